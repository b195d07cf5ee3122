#pragma once

#include "core/document/node.h"

#include <QCache>
#include <QFutureWatcher>
#include <QImage>
#include <QTimer>
#include <atomic>

namespace spandrel {

/// Small pictures of nodes, rendered on another thread for the rows that are painted.
class Thumbnails : public QObject {
public:
    /// `view` is repainted when pictures arrive.
    explicit Thumbnails(QWidget& view);
    ~Thumbnails() override;

    /// The latest picture, perhaps an old or a null one; if so a new one is asked for.
    QImage of(const NodePtr& node, int side);

private:
    struct Picture {
        std::weak_ptr<const Node> node;
        NodeKey key = 0;
        int side = 0;
        QImage image;
    };

    void start();

    QCache<NodeKey, Picture> m_cache;
    std::vector<std::pair<NodePtr, int>> m_wanted;
    QTimer m_pause;
    QFutureWatcher<std::vector<Picture>> m_job;
    std::shared_ptr<std::atomic<bool>> m_cancelled = std::make_shared<std::atomic<bool>>(false);
};

} // namespace spandrel
