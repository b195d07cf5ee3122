#include "ui/tools/bucket/bucket_tool.h"

#include "core/document/failure.h"
#include "core/document/pages.h"
#include "core/document/qt_conversions.h"
#include "core/edit/open_fills.h"
#include "ui/canvas/canvas_symmetry.h"
#include "ui/tools/bucket/bucket_options.h"
#include "ui/tools/bucket/bucket_settings.h"
#include "ui/tools/bucket/marks.h"
#include "ui/tools/common/style_options.h"

#include <QKeyEvent>

namespace spandrel::ui::tools::bucket {
namespace {

const bool floodBucketRegistered =
    registerTool<BucketTool>({"flood", QT_TRANSLATE_NOOP("Tools", "Flood Bucket"), "bucket-flood", "K"});

QString noPaint() { return BucketTool::tr("There is no fill colour. Choose one in the palette."); }

/// The click left its point as it looked, though the paint is of another colour.
bool isOutOfSight(const Document& before, const Document& after, const Pouring::Gesture& click)
{
    const Color* paint = std::get_if<Color>(&click.style.fill);
    const Color seen = fill::colorSeenAt(after, click.points.front());
    return paint != nullptr && toQt(*paint) != toQt(seen) && seen == fill::colorSeenAt(before, click.points.front());
}

} // namespace

BucketTool::BucketTool(Canvas& canvas) : Tool(canvas)
{
    canvas.viewport()->installEventFilter(this);
    connect(&session(), &Session::documentChanged, this, &BucketTool::followDrawing);
    connect(&session(), &Session::containerChanged, this, &BucketTool::aim);
    m_pouring.clicked = [this](const Document& before, const Pouring::Gesture& click) {
        m_leak.examine(before, click);
        if (isOutOfSight(before, session().document(), click))
            session().showMessage(
                tr("The colour went in, but does not show here. Is there solid art on a layer above?"));
    };
}

void BucketTool::activate()
{
    m_active = true;
    // Choosing the next colour must not repaint whatever was selected.
    session().select({});
    // Picking a line to move it makes the ink current, but that is not where the user was colouring.
    const auto layer = locate(session().document(), session().currentLayer());
    if (layer && layer->node->group()->isReference && layer->node->key != session().chosenLayer())
        session().setContainer(session().chosenLayer());
    followDrawing();
}

void BucketTool::deactivate()
{
    m_active = false;
    m_openFills.clear();
    pointAt({});
}

void BucketTool::hover(const Pointer& pointer)
{
    pointAt(picks(pointer) ? std::nullopt : std::optional(pointer.position));
}

void BucketTool::press(const Pointer& pointer)
{
    if (picks(pointer))
        return pick(fill::colorSeenAt(session().document(), pointer.position));
    if (!paints(session().style().fill))
        throw Failure(noPaint());
    session().select({});
    m_leak.withdraw();
    const fill::BucketSettings now = settings();
    m_pouring.begin({.points = {pointer.position},
                     .settings = now,
                     .style = session().style(),
                     .spacing = now.mode == fill::BucketMode::Pixel ? std::max(0.5, onPage(1)) : onPage(1),
                     .lasso = m_lasso != pointer.shift,
                     .plan = m_highlight.planFor(session().document(), pointer.position, now)});
    pointAt({});
}

void BucketTool::drag(const Pointer& pointer)
{
    if (pointer.dragged)
        m_pouring.drag(pointer.position);
}

void BucketTool::release(const Pointer& pointer)
{
    m_pouring.release();
    hover(pointer);
}

void BucketTool::cancel()
{
    m_pouring.cancel();
    m_leak.withdraw();
}

bool BucketTool::wantsKey(const QKeyEvent& event) const
{
    return m_leak.isOpen() && (event.key() == Qt::Key_Return || event.key() == Qt::Key_Enter);
}

void BucketTool::keyPress(const QKeyEvent& /*event*/) { m_leak.accept(); }

void BucketTool::paintOverlay(Overlay& overlay) const
{
    markOpenFills(overlay, m_openFills);
    m_highlight.paint(overlay);
    m_pouring.paint(overlay);
    m_leak.paint(overlay);
    if (const fill::FillPlan* plan = m_highlight.shown();
        plan != nullptr && m_pointer && session().document().layers().size() > 1)
        overlay.label(*m_pointer, promise(*plan));
}

QCursor BucketTool::cursor() const { return isBusy() && !m_pouring.isLassoing() ? Qt::BusyCursor : Qt::CrossCursor; }

QString BucketTool::hint() const
{
    if (m_pouring.isLassoing())
        return tr("Release to fill the regions that lie wholly inside the loop, Esc to cancel");
    if (isBusy())
        return tr("Filling; drag on to fill more regions, Esc to cancel");
    if (!paints(session().style().fill))
        return noPaint();
    const fill::FillPlan* plan = m_highlight.shown();
    const QString rest = m_highlight.remark().isEmpty() ? usage() : m_highlight.remark();
    return plan != nullptr ? tr("%1 · %2").arg(promise(*plan), rest) : rest;
}

QString BucketTool::usage() const
{
    return m_lasso
               ? tr("Click a region, or draw a loop round several · Shift: drag across them · Alt: pick up a colour")
               : tr("Click a region, or drag across several · Shift: lasso · Alt: pick up a colour");
}

QString BucketTool::promise(const fill::FillPlan& plan) const
{
    const NodeList& layers = session().document().layers();
    const auto layer =
        std::find_if(layers.begin(), layers.end(), [&](const NodePtr& at) { return at->key == plan.layer; });
    const QString name = layer == layers.end() || (*layer)->name.isEmpty() ? tr("Layer") : (*layer)->name;
    return (plan.recoloured != 0 ? tr("Recolour on “%1”") : tr("Fill on “%1”")).arg(name);
}

void BucketTool::addOptions(OptionsBar& bar)
{
    common::addColorOption(bar, session(), tr("Fill"), edit::PaintRole::Fill, false);
    bar.addToggle(
        tr("Lasso Fill"), [this] { return m_lasso; }, [this](bool on) { m_lasso = on; },
        QStringLiteral("select-lasso"));
    addRegionCommands(bar, canvas());
    bar.addSeparator();
    addBucketOptions(bar, session());
}

void BucketTool::pick(Color color)
{
    if (color.alpha <= 0)
        throw Failure(tr("There is no colour there."));
    Style style = session().style();
    style.fill = color;
    style.fillOpacity = 1;
    session().setStyle(style);
}

bool BucketTool::eventFilter(QObject* /*watched*/, QEvent* event)
{
    if (event->type() == QEvent::Leave && m_pointer) {
        pointAt({});
        changed();
    }
    return false;
}

fill::BucketSettings BucketTool::settings() const
{
    fill::BucketSettings now = bucketSettings(session());
    now.options.boundary = boundary();
    now.repeats = canvas().symmetry().placements();
    return now;
}

void BucketTool::pointAt(std::optional<Point> point)
{
    m_pointer = point;
    aim();
}

void BucketTool::followDrawing()
{
    if (m_active)
        m_openFills = edit::openFills(session().document());
    aim();
}

void BucketTool::aim()
{
    if (m_pointer && !isBusy() && paints(session().style().fill) && isOnAnyPage(session().document(), *m_pointer))
        m_highlight.aim(session().document(), *m_pointer, settings());
    else
        m_highlight.clear();
}

} // namespace spandrel::ui::tools::bucket
