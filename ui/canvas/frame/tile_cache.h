#pragma once

#include "core/document/document.h"
#include "ui/canvas/camera.h"

#include <QFutureWatcher>
#include <QImage>
#include <QRegion>
#include <list>
#include <map>

class QPainter;

namespace spandrel::ui::inline canvas::frame {

/// The drawing's pixels around the view, in tiles that a worker keeps up to date.
///
/// One batch is under way at a time. It holds all the damage in view and lands as a whole, so the screen never mixes
/// two versions of the drawing. The tiles of earlier zooms and turns stand in for those that have not come yet.
class TileCache {
public:
    struct Listener {
        /// Gets an area whose pixels have changed, and the way from there to the page.
        std::function<void(const Rect&, const Transform&)> updated;
        std::function<void(const QString&)> failed;
    };

    /// How the page lies on the rendered pixels.
    struct Projection {
        /// Rendered pixels for each page pixel.
        double scale = 1;
        Orientation orientation = {};

        Transform fromPage() const { return orientation.toView(scale); }
        Transform toPage() const { return fromPage().inverted().value_or(Transform{}); }
        bool operator==(const Projection&) const = default;
    };

    TileCache(Document document, Listener listener);
    ~TileCache();

    void setDocument(const Document& document);
    /// The area is in rendered pixels.
    void setView(const Projection& projection, const Rect& area);
    void paint(QPainter& painter, const Camera& camera, QRegion region) const;
    /// Waits until all in view is up to date.
    void finish();
    /// How many have been rendered so far.
    std::int64_t renderedPixels() const { return m_renderedPixels; }

private:
    struct Tile {
        /// Null until it has been rendered once.
        QImage image;
        QRect damage;
    };
    struct Level {
        Projection projection;
        /// By row and column.
        std::map<std::pair<int, int>, Tile> tiles = {};
    };
    struct Batch;

    void damage(const Rect& pageArea);
    void forgetFarTiles(int margin);
    std::vector<QRect> takeWork();
    void startBatch();
    void abandonBatch();
    void landBatch();
    bool hasAllInView() const;
    QImage resampled(std::list<Level>::const_iterator first, const Camera& camera, const QRect& area) const;

    Document m_document;
    Listener m_listener;
    /// The current zoom first.
    std::list<Level> m_levels;
    /// The rows and columns in view.
    QRect m_wanted;
    std::shared_ptr<Batch> m_batch;
    QFutureWatcher<void> m_watcher;
    std::int64_t m_renderedPixels = 0;
};

} // namespace spandrel::ui::inline canvas::frame
