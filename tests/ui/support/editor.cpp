#include "tests/ui/support/editor.h"

#include "ui/canvas/canvas_snapping.h"
#include "ui/canvas/tool.h"

#include <QAbstractButton>
#include <QApplication>
#include <QComboBox>
#include <QDoubleSpinBox>
#include <QTest>
#include <QUndoStack>

namespace spandrel::testing {

using namespace ui;

void CanvasDriver::send(QEvent::Type type, Point at, Qt::MouseButton button, Qt::KeyboardModifiers modifiers)
{
    // Made here because QTest's own mouse events cannot lie between pixels.
    const QPointF local = m_canvas.toView(at);
    QMouseEvent event(type, local, m_canvas.viewport()->mapToGlobal(local), button, m_buttons, modifiers);
    event.setTimestamp(m_clock);
    QApplication::sendEvent(m_canvas.viewport(), &event);
}

void CanvasDriver::hover(Point at, Qt::KeyboardModifiers modifiers) { move(at, modifiers); }

void CanvasDriver::press(Point at, Qt::KeyboardModifiers modifiers, Qt::MouseButton button)
{
    move(at, modifiers);
    m_buttons |= button;
    send(QEvent::MouseButtonPress, at, button, modifiers);
}

void CanvasDriver::move(Point to, Qt::KeyboardModifiers modifiers)
{
    send(QEvent::MouseMove, to, Qt::NoButton, modifiers);
}

void CanvasDriver::release(Point at, Qt::KeyboardModifiers modifiers, Qt::MouseButton button)
{
    m_buttons.setFlag(button, false);
    send(QEvent::MouseButtonRelease, at, button, modifiers);
}

void CanvasDriver::click(Point at, Qt::KeyboardModifiers modifiers)
{
    press(at, modifiers);
    release(at, modifiers);
}

void CanvasDriver::doubleClick(Point at, Qt::KeyboardModifiers modifiers)
{
    click(at, modifiers);
    m_buttons |= Qt::LeftButton;
    send(QEvent::MouseButtonDblClick, at, Qt::LeftButton, modifiers);
    release(at, modifiers);
}

void CanvasDriver::drag(Point from, Point to, Qt::KeyboardModifiers modifiers)
{
    dragThrough({from, lerp(from, to, 0.5), to}, modifiers);
}

void CanvasDriver::dragThrough(const std::vector<Point>& points, Qt::KeyboardModifiers modifiers)
{
    press(points.front(), modifiers);
    for (const Point point : std::span(points).subspan(1))
        move(point, modifiers);
    release(points.back(), modifiers);
}

void CanvasDriver::stylus(QEvent::Type type, Point at, double pressure)
{
    static const QPointingDevice pen("pen", 1, QInputDevice::DeviceType::Stylus, QPointingDevice::PointerType::Pen,
                                     QInputDevice::Capability::Position | QInputDevice::Capability::Pressure, 1, 3);
    const Qt::MouseButton button = type == QEvent::TabletMove ? Qt::NoButton : Qt::LeftButton;
    if (type != QEvent::TabletMove)
        m_buttons.setFlag(button, type == QEvent::TabletPress);
    const QPointF local = m_canvas.toView(at);
    QTabletEvent event(type, &pen, local, m_canvas.viewport()->mapToGlobal(local), pressure, 0, 0, 0, 0, 0, {}, button,
                       m_buttons);
    event.setTimestamp(m_clock);
    event.ignore();
    QApplication::sendEvent(m_canvas.viewport(), &event);
    if (!event.isAccepted())
        send(type == QEvent::TabletMove    ? QEvent::MouseMove
             : type == QEvent::TabletPress ? QEvent::MouseButtonPress
                                           : QEvent::MouseButtonRelease,
             at, button, {});
}

void CanvasDriver::key(Qt::Key key, Qt::KeyboardModifiers modifiers) { QTest::keyClick(&m_canvas, key, modifiers); }

void CanvasDriver::type(const QString& text)
{
    for (const char32_t code : text.toUcs4()) {
        const Qt::Key key = code == '\n' ? Qt::Key_Return : static_cast<Qt::Key>(QChar::toUpper(code));
        QTest::sendKeyEvent(QTest::Click, &m_canvas, key, QString::fromUcs4(&code, 1), Qt::NoModifier);
    }
}

bool CanvasDriver::waitForTool()
{
    return QTest::qWaitFor([&] { return !m_canvas.tool().isBusy(); }, 10'000);
}

std::vector<NodePtr> CanvasDriver::objects() const
{
    std::vector<NodePtr> all;
    for (const NodePtr& layer : m_canvas.session().settledDocument().layers())
        all.insert(all.end(), layer->group()->children.begin(), layer->group()->children.end());
    return all;
}

QColor CanvasDriver::pixel(int x, int y) const
{
    return renderImage(m_canvas.session().settledDocument(), {{}, {x, y, x + 1, y + 1}}).pixelColor(0, 0);
}

QImage CanvasDriver::screen()
{
    m_canvas.finishRendering();
    return m_canvas.viewport()->grab().toImage();
}

Editor::Editor(const Document& document, const QString& tool) : EditorParts(document), CanvasDriver(canvas)
{
    QObject::connect(&session, &Session::message, &canvas, [this](const QString& text) { m_message = text; });
    canvas.snapping().enabled = false;
    canvas.resize(480, 400);
    canvas.show();
    canvas.setZoom(1);
    canvas.centreOn(document.page().centre());
    canvas.setTool(tool);
}

int Editor::undoSteps() const { return session.undoStack().index(); }

QWidget* Editor::option(const QString& label) const
{
    for (QWidget* widget : options.findChildren<QWidget*>())
        if (widget->accessibleName() == label)
            return widget;
    throw std::invalid_argument("no option " + label.toStdString());
}

void Editor::setOption(const QString& label, double value)
{
    QWidget* widget = option(label);
    if (auto* number = qobject_cast<QDoubleSpinBox*>(widget)) {
        number->selectAll();
        QTest::keyClicks(number, number->locale().toString(value).remove(number->locale().groupSeparator()));
        QTest::keyClick(number, Qt::Key_Return);
    } else if (auto* choice = qobject_cast<QComboBox*>(widget)) {
        emit choice->activated(static_cast<int>(value));
    } else if (auto* toggle = qobject_cast<QAbstractButton*>(widget); toggle->isChecked() != (value != 0)) {
        toggle->click();
    }
}

void Editor::clickOption(const QString& label) { qobject_cast<QAbstractButton*>(option(label))->click(); }

} // namespace spandrel::testing
