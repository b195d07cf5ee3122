#pragma once

#include "core/io/export_options.h"
#include "core/scene/render.h"

namespace spandrel::io::image {

/// Throws Failure, naming the format, if it cannot hold a picture of this size or in this pixel format.
void checkFormatHolds(FileFormat format, QSizeF size, const PixelOptions& pixels);

/// The pixels of an export, made a band at a time so that a picture of any size needs little memory.
class Picture {
public:
    /// Rows from `top` on. The image is valid only during the call.
    using BandVisitor = std::function<void(const QImage& band, int top)>;

    /// `page` comes from exportedPage(), and `options` outlives the picture. Throws as checkFormatHolds() does.
    Picture(Document page, FileFormat format, const ExportOptions& options);

    QSize size() const { return m_size; }
    /// The resolution along x and y, as image files state it.
    QSize dotsPerMetre() const;

    /// From the top, in the options' pixel format. Without one, the bands are Format_RGB32 if all are opaque.
    void forEachBand(const BandVisitor& visit);
    /// Whether forEachBand() takes the bands to be opaque, and starts again from the top when it meets one that is not.
    bool mayStartAgain() const;
    /// All the bands as one image, with the resolution.
    QImage whole();

    /// Renders the whole picture once, keeps nothing of it, and returns the milliseconds that took.
    double timeRender();
    /// Of the latest pass, without the time spent converting or visiting its bands.
    double renderMilliseconds() const { return m_renderMilliseconds; }

private:
    /// Stops, and returns false, when `visit` does.
    bool renderBands(const std::function<bool(const QImage& band, int top)>& visit, double progressFrom,
                     double progressTo);
    raster::DisplayList displayListWithBackdrop() const;

    Document m_page;
    const ExportOptions& m_options;
    bool m_keepsAlpha;
    QSize m_size;
    View m_view;
    /// How many pixels, along each side, each pixel of the view becomes.
    int m_enlargement = 1;
    double m_renderMilliseconds = 0;
};

} // namespace spandrel::io::image
