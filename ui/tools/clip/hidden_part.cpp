#include "ui/tools/clip/hidden_part.h"

#include "core/document/qt_conversions.h"
#include "core/document/render.h"
#include "core/edit/clipping/regions.h"
#include "ui/canvas/canvas.h"
#include "ui/canvas/overlay.h"
#include "ui/session/session.h"

#include <QPainter>
#include <QtConcurrentRun>

namespace spandrel {
namespace {

constexpr double hiddenOpacity = 0.3;

} // namespace

bool HiddenPart::Picture::showsTheSame(const Picture& other) const
{
    return node == other.node && parentToPage == other.parentToPage && pageToDevice == other.pageToDevice &&
           area == other.area;
}

HiddenPart::HiddenPart(Canvas& canvas) : m_canvas(canvas)
{
    QObject::connect(&m_job, &QFutureWatcherBase::finished, &m_job, [this] {
        m_picture = m_job.result();
        m_rendering = false;
        m_canvas.viewport()->update();
    });
}

void HiddenPart::paint(Overlay& overlay, NodeKey owner)
{
    const Session& session = m_canvas.session();
    const auto committed = locate(session.document(), owner);
    const auto shown = locate(session.shown(), owner);
    if (!committed || !shown || !shown->visible)
        return;

    const double ratio = m_canvas.devicePixelRatioF();
    const QSize size = m_canvas.viewport()->size() * ratio;
    const Picture wanted{committed->node,
                         committed->parentToPage,
                         Transform::scaling(ratio, ratio) * overlay.pageToView(),
                         {0, 0, size.width(), size.height()}};
    if (!m_picture.showsTheSame(wanted) && !std::exchange(m_rendering, true)) {
        m_job.setFuture(QtConcurrent::run([picture = wanted, settings = session.document().rendering] {
            Picture result = picture;
            try {
                const NodePtr whole = edited(picture.node, [](Node& copy) { copy.clips.clear(); });
                const View view{picture.pageToDevice * picture.parentToPage, picture.area};
                result.image = renderImage(displayList(whole, settings, view).items, settings, picture.area);
            } catch (const std::exception&) {
                // The canvas reports what cannot be rendered.
                result.image = {};
            }
            return result;
        }));
    }
    if (!m_picture.node || m_picture.node->key != owner)
        return;

    const Path view = Path::rectangle(fromQt(QRectF(m_canvas.viewport()->rect())).grown(1));
    Path hidden = withinClips({view}, *shown->node, overlay.pageToView() * shown->toPage()).path;
    hidden.append(view);
    QPainter& painter = overlay.painter();
    painter.save();
    painter.setClipPath(toQt(hidden, FillRule::EvenOdd), Qt::IntersectClip);
    painter.setOpacity(hiddenOpacity);
    // After a pan or a zoom the last picture stands in until the new one is ready.
    painter.setTransform(toQt(overlay.pageToView() * m_picture.pageToDevice.inverted().value_or(Transform{})), true);
    painter.drawImage(QPoint(), m_picture.image);
    painter.restore();
}

} // namespace spandrel
