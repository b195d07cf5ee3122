#pragma once

#include "core/document/document.h"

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
/// two versions of the drawing. The tiles of earlier zooms stand in for those that have not come yet.
class TileCache {
public:
    struct Listener {
        /// Gets a page area whose pixels have changed.
        std::function<void(const Rect&)> updated;
        std::function<void(const QString&)> failed;
    };

    TileCache(Document document, Listener listener);
    ~TileCache();

    void setDocument(const Document& document);
    /// `scale` is the number of rendered pixels for each page pixel.
    void setView(double scale, const Rect& pageArea);
    void paint(QPainter& painter, const Transform& pageToDevice, QRegion region) const;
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
        double scale = 1;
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
