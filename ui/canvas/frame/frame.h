#pragma once

#include "ui/canvas/camera.h"
#include "ui/canvas/frame/page_edges.h"
#include "ui/canvas/frame/tile_cache.h"

#include <QPalette>

namespace spandrel::ui::inline canvas::frame {

/// All that lies under the overlay, as one image in device pixels: desk, page, drawing and grids.
/// Only the parts that changed are put together again, so moving a handle costs one copy to the screen.
class Frame {
public:
    struct Options {
        Camera camera;
        QPalette palette;
        bool grid = false;
        bool pixelPreview = false;
        bool dimsOutside = false;

        bool operator==(const Options&) const = default;
    };

    Frame(const Document& document, std::function<void()> changed, std::function<void(const QString&)> failed);

    void setDocument(const Document& document);
    void setOptions(const Options& options);
    const QImage& image();
    TileCache& tiles() { return m_tiles; }

private:
    /// Zoomed out, the export has more pixels than the screen can show.
    bool showsExportPixels() const { return m_options.pixelPreview && m_options.camera.deviceScale() >= 1; }
    void invalidate(const Rect& area, const Transform& toPage = {});

    std::function<void()> m_changed;
    Options m_options;
    PageLayout m_layout;
    TileCache m_tiles;
    QImage m_image;
    QRegion m_stale;
};

} // namespace spandrel::ui::inline canvas::frame
