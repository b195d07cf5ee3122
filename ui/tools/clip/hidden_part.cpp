#include "ui/tools/clip/hidden_part.h"

#include "core/document/qt_conversions.h"
#include "core/edit/clipping/regions.h"
#include "core/scene/render.h"
#include "ui/canvas/canvas.h"
#include "ui/canvas/overlay.h"
#include "ui/session/session.h"

#include <QPainter>

namespace spandrel::ui::tools::clip {
namespace {

constexpr double hiddenOpacity = 0.3;

} // namespace

bool HiddenPart::Picture::showsTheSame(const Picture& other) const
{
    return node == other.node && parentToPage == other.parentToPage && pageToDevice == other.pageToDevice &&
           area == other.area;
}

void HiddenPart::startRendering(const Picture& wanted)
{
    m_job.start([this, wanted, document = m_canvas.session().shown()](const std::atomic<bool>*) {
        Picture result = wanted;
        try {
            const NodePtr whole = edited(wanted.node, [](Node& copy) { copy.clips.clear(); });
            const View view{wanted.pageToDevice * wanted.parentToPage, wanted.area};
            result.image = renderImage(displayList(evaluate(document, whole), document.rendering, view).items,
                                       document.rendering, wanted.area);
        } catch (const std::exception&) {
            // The canvas reports what cannot be rendered.
            result.image = {};
        }
        return [this, result] {
            m_picture = result;
            m_canvas.viewport()->update();
        };
    });
}

void HiddenPart::paint(Overlay& overlay, NodeKey owner)
{
    const auto committed = locate(m_canvas.session().document(), owner);
    const auto shown = locate(m_canvas.session().shown(), owner);
    if (!committed || !shown || !shown->visible)
        return;
    const double ratio = m_canvas.devicePixelRatioF();
    const QSize size = m_canvas.viewport()->size() * ratio;
    const auto inView = [&](const Located& place) {
        return Picture{place.node,
                       place.parentToPage,
                       Transform::scaling(ratio, ratio) * overlay.pageToView(),
                       {0, 0, size.width(), size.height()}};
    };
    if (!m_job.isRunning() && !m_picture.showsTheSame(inView(*committed)))
        startRendering(inView(*committed));
    if (!m_picture.node || m_picture.node->key != owner)
        return;
    if (!m_outlined.showsTheSame(inView(*shown))) {
        m_outlined = inView(*shown);
        const Path view = Path::rectangle(fromQt(QRectF(m_canvas.viewport()->rect())).grown(1));
        Path hidden = edit::clipping::withinClips({view}, *evaluate(m_canvas.session().shown(), shown->node),
                                                  overlay.pageToView() * shown->toPage())
                          .path;
        hidden.append(view);
        m_hidden = toQt(hidden, FillRule::EvenOdd);
    }

    QPainter& painter = overlay.painter();
    painter.save();
    painter.setClipPath(m_hidden, Qt::IntersectClip);
    painter.setOpacity(hiddenOpacity);
    // After a pan or a zoom the last picture stands in until the new one is ready.
    painter.setTransform(toQt(overlay.pageToView() * m_picture.pageToDevice.inverted().value_or(Transform{})), true);
    painter.drawImage(QPoint(), m_picture.image);
    painter.restore();
}

} // namespace spandrel::ui::tools::clip
