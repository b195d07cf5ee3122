#include "core/scene/evaluate.h"
#include "ui/canvas/canvas_private.h"
#include "ui/canvas/overlay.h"
#include "ui/canvas/view_settings.h"
#include "ui/session/session.h"

#include <QGuiApplication>
#include <QKeyEvent>
#include <QPainter>

namespace spandrel::ui::inline canvas {

Canvas::Canvas(Session& session, QWidget* parent)
    : QAbstractScrollArea(parent), d(std::make_unique<Private>(*this, session))
{
    setAccessibleName(tr("Canvas"));
    setFrameShape(QFrame::NoFrame);
    setFocusPolicy(Qt::StrongFocus);
    // The page does not mirror with the user's language.
    setLayoutDirection(Qt::LeftToRight);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOn);
    setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOn);
    viewport()->setMouseTracking(true);
    viewport()->setTabletTracking(true);
    viewport()->setAttribute(Qt::WA_OpaquePaintEvent);
    viewport()->grabGesture(Qt::PinchGesture);

    d->frame.emplace(
        session.shown(), [this] { viewport()->update(); },
        [this](const QString& why) { d->session.showMessage(tr("The drawing cannot be shown in full: %1").arg(why)); });
    d->host.emplace(*this);
    d->pointer.emplace(*this, *d->host);
    d->symmetryBar.emplace(*this, *d->host);
    d->topRuler.emplace(Qt::Horizontal, *this, *d->host);
    d->leftRuler.emplace(Qt::Vertical, *this, *d->host);
    setTool(allTools().front().id);
    restoreViewSettings(*this);
    setShown(Aid::Grid, session.document().showsGrid);
    d->placeRulers();

    connect(&session, &Session::shownChanged, this, [this] { d->showDrawing(); });
    connect(&session, &Session::documentChanged, this, [this] {
        setShown(Aid::Grid, d->session.document().showsGrid);
        if (d->keepsPageFitted)
            fitPage();
        d->updateScrollBars();
    });
    for (const auto change : {&Session::documentChanged, &Session::selectionChanged, &Session::containerChanged})
        connect(&session, change, this, &Canvas::refresh);
}

Canvas::~Canvas()
{
    d->session.disconnect(this);
    // Events still come while the parts go, and must find none.
    d.reset();
}

Session& Canvas::session() const { return d->session; }

Tool& Canvas::tool() const { return d->host->tool(); }

QString Canvas::toolId() const { return d->host->id(); }

void Canvas::setTool(const QString& id)
{
    if (d->host->setTool(id))
        emit toolChanged();
}

QString Canvas::hint() const { return d->pointer->viewHint().value_or(d->host->acting().hint()); }

void Canvas::refresh()
{
    if (!d || toolId().isEmpty())
        return;
    if (d->host->isButtonDown())
        d->keepsPageFitted = false;
    d->session.setGestureActive(d->host->isInGesture());
    const QCursor cursor = d->pointer->viewCursor().value_or(d->host->acting().cursor());
    if (viewport()->cursor() != cursor)
        viewport()->setCursor(cursor);
    viewport()->update();

    const bool takesText = tool().inputQuery(Qt::ImEnabled).toBool();
    if (std::exchange(d->takesText, takesText) != takesText)
        setAttribute(Qt::WA_InputMethodEnabled, takesText);
    if (takesText && hasFocus())
        QGuiApplication::inputMethod()->update(Qt::ImQueryInput);
    if (const QString text = hint(); std::exchange(d->lastHint, text) != text)
        emit hintChanged(text);
    emit refreshed();
}

bool Canvas::shows(Aid aid) const { return d->aids.at(static_cast<std::size_t>(aid)); }

void Canvas::setShown(Aid aid, bool shown)
{
    if (std::exchange(d->aids.at(static_cast<std::size_t>(aid)), shown) == shown)
        return;
    if (aid == Aid::Outlines) {
        d->outlines = {};
        d->showDrawing();
    }
    d->placeRulers();
    d->showView();
}

CanvasSnapping& Canvas::snapping() const { return d->snapping; }

CanvasSymmetry& Canvas::symmetry() const { return d->symmetry; }

void Canvas::addOverlay(QObject* owner, std::function<void(Overlay&)> paint)
{
    std::erase_if(d->overlays, [](const auto& entry) { return entry.first.isNull(); });
    d->overlays.emplace_back(owner, std::move(paint));
}

void Canvas::finishRendering()
{
    d->measure();
    d->frame->tiles().finish();
}

bool Canvas::event(QEvent* event)
{
    if (!d || !d->leftRuler || toolId().isEmpty())
        return QAbstractScrollArea::event(event);
    switch (event->type()) {
    case QEvent::ShortcutOverride:
        if (!d->host->wantsKey(*static_cast<QKeyEvent*>(event)))
            break;
        event->accept();
        return true;
    case QEvent::KeyPress:
    case QEvent::KeyRelease: {
        const auto& key = *static_cast<QKeyEvent*>(event);
        if (key.key() == Qt::Key_Shift || key.key() == Qt::Key_Space)
            d->pointer->setShiftHeld(key.key() == Qt::Key_Shift ? event->type() == QEvent::KeyPress
                                                                : key.modifiers().testFlag(Qt::ShiftModifier));
        if (d->host->key(key))
            return true;
        if (key.key() != Qt::Key_Space)
            break;
        if (!key.isAutoRepeat())
            d->pointer->setSpaceHeld(event->type() == QEvent::KeyPress);
        return true;
    }
    case QEvent::InputMethod: d->host->input(*static_cast<QInputMethodEvent*>(event)); return true;
    case QEvent::FocusOut: d->pointer->setSpaceHeld(false); break;
    case QEvent::Hide:
        if (d->host->isButtonDown())
            d->host->cancel();
        break;
    case QEvent::ContextMenu:
        if (static_cast<QContextMenuEvent*>(event)->reason() != QContextMenuEvent::Keyboard)
            break;
        emit contextMenuRequested(viewport()->mapToGlobal(viewport()->rect().center()));
        return true;
    case QEvent::PaletteChange: d->showView(); break;
    default: break;
    }
    return QAbstractScrollArea::event(event);
}

bool Canvas::viewportEvent(QEvent* event)
{
    if (!d || !d->leftRuler || toolId().isEmpty())
        return false;
    if (event->type() == QEvent::Paint) {
        d->paint();
        return true;
    }
    if (event->type() == QEvent::Resize || event->type() == QEvent::Show) {
        d->placeRulers();
        d->measure();
    }
    return d->pointer->handle(*event) || QAbstractScrollArea::viewportEvent(event);
}

QVariant Canvas::inputMethodQuery(Qt::InputMethodQuery query) const
{
    const QVariant answer = d ? tool().inputQuery(query) : QVariant();
    if (answer.typeId() == QMetaType::QRectF)
        return answer.toRectF().translated(viewport()->pos());
    return answer.isValid() ? answer : QAbstractScrollArea::inputMethodQuery(query);
}

void Canvas::Private::placeRulers()
{
    const bool shown = canvas.shows(Aid::Rulers);
    const int margin = shown ? Ruler::thickness : 0;
    if (canvas.viewportMargins().left() != margin)
        canvas.setViewportMargins(margin, margin, 0, 0);
    const QRect view = canvas.viewport()->geometry();
    topRuler->setGeometry(view.left(), 0, view.width(), Ruler::thickness);
    leftRuler->setGeometry(0, view.top(), Ruler::thickness, view.height());
    topRuler->setVisible(shown);
    leftRuler->setVisible(shown);
}

void Canvas::Private::showDrawing()
{
    frame->setDocument(canvas.shows(Aid::Outlines) ? outlines.of(session.painted()) : session.painted());
    canvas.viewport()->update();
}

void Canvas::Private::paint()
{
    // Qt sends no event when the window moves to a screen with another scale factor.
    measure();
    QPainter painter(canvas.viewport());
    painter.drawImage(0, 0, frame->image());
    painter.setRenderHint(QPainter::Antialiasing);
    Overlay overlay(painter, camera.pageToView());
    if (canvas.shows(Aid::Guides))
        GuideTool::paintGuides(overlay, session.shown().guides, camera.visibleArea());
    symmetry.paint(overlay);
    paintSelection(overlay);
    for (const auto& [owner, paintOne] : overlays)
        if (owner)
            paintOne(overlay);
    host->acting().paintOverlay(overlay);
    snapping.paint(overlay);
}

void Canvas::Private::paintSelection(Overlay& overlay) const
{
    // More outlines than this would hide the drawing, and slow each frame.
    constexpr std::size_t mostOutlines = 300;
    if (session.container() != session.currentLayer())
        if (const auto group = locate(session.shown(), session.container()))
            overlay.outline(session.shown(), *group, Overlay::Line::Dashed);
    if (!host->acting().showsSelection())
        return;
    const std::vector<Located> objects = locateAll(session.shown(), session.selection());
    Rect all;
    for (const Located& object : objects) {
        all = all.united(pageBounds(session.shown(), object));
        if (objects.size() <= mostOutlines)
            overlay.outline(session.shown(), object);
    }
    if (objects.size() > mostOutlines && !all.isEmpty())
        overlay.outline(Path::rectangle(all), Overlay::Line::Dashed);
}

} // namespace spandrel::ui::inline canvas
