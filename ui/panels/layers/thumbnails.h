#pragma once

#include "core/scene/evaluate.h"
#include "ui/work/background_job.h"

#include <QCache>
#include <QImage>
#include <QTimer>

namespace spandrel::ui::panels::layers {

/// Small pictures of nodes, rendered on another thread for the rows that are painted.
class Thumbnails : public QObject {
public:
    /// `view` is repainted when pictures arrive.
    explicit Thumbnails(QWidget& view);

    /// The latest picture, perhaps an old or a null one; if so a new one is asked for.
    QImage of(const Document& document, const NodePtr& node, int side);

private:
    struct Picture {
        Document document;
        NodePtr node;
        ItemPtr item;
        int side = 0;
        QImage image = {};
    };

    void start();
    void take(const std::vector<Picture>& pictures);

    QWidget& m_view;
    QCache<NodeKey, Picture> m_cache;
    std::vector<Picture> m_wanted;
    QTimer m_pause;
    work::BackgroundJob m_job;
};

} // namespace spandrel::ui::panels::layers
