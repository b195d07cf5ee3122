#pragma once

#include "core/document/tree.h"
#include "ui/canvas/canvas.h"
#include "ui/canvas/overlay.h"
#include "ui/work/background_job.h"

#include <QImage>
#include <QPainterPath>

namespace spandrel::ui::tools::clip {

/// Shows, dimmed, what a node's clips hide. The unclipped node is rendered once, off the UI thread, so dragging a
/// clip only changes which part of that picture shows.
class HiddenPart {
public:
    explicit HiddenPart(Canvas& canvas) : m_canvas(canvas) {}

    void paint(Overlay& overlay, NodeKey owner);
    void clear() { m_picture = m_outlined = {}; }

private:
    struct Picture {
        NodePtr node;
        Transform parentToPage;
        Transform pageToDevice;
        PixelRect area;
        QImage image = {};

        bool showsTheSame(const Picture& other) const;
    };

    void startRendering(const Picture& wanted);

    Canvas& m_canvas;
    Picture m_picture;
    /// What is hidden, in the view, and for which node and view that was worked out.
    QPainterPath m_hidden;
    Picture m_outlined;
    work::BackgroundJob m_job;
};

} // namespace spandrel::ui::tools::clip
