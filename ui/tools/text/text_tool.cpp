#include "ui/tools/text/text_tool.h"

#include "core/document/qt_conversions.h"
#include "core/edit/hit_test.h"
#include "ui/canvas/canvas.h"
#include "ui/session/selection.h"
#include "ui/session/session.h"

#include <QGuiApplication>
#include <QInputMethodEvent>
#include <QStyleHints>

namespace spandrel::ui::tools::text {
namespace {

const bool textRegistered = registerTool<TextTool>({"text", QT_TRANSLATE_NOOP("Tools", "Text"), "tool-text", "T"});

bool isEditableText(const Located& place) { return place.node->text() != nullptr && !place.node->text()->runs.empty(); }

} // namespace

TextTool::TextTool(Canvas& canvas) : Tool(canvas)
{
    // Letters are written in the ink of the lines: a pale fill with an outline would not read.
    m_pattern.style = {.fill = session().lineStyle().stroke};
    m_pattern.font.size = 24;
    connect(&m_blink, &QTimer::timeout, this, [this, &canvas] {
        m_caretShown = !m_caretShown;
        canvas.viewport()->update();
    });
    const auto follow = [this] {
        if (!m_editor)
            return;
        if (!m_editor->followSession())
            stopEditing();
        changed();
    };
    connect(&session(), &Session::documentChanged, this, follow);
    connect(&session(), &Session::selectionChanged, this, follow);
    // A fill that is chosen while the tool is in hand is meant for the next letters.
    connect(&session(), &Session::styleChanged, this, [this, &canvas, known = session().style().fill]() mutable {
        const Paint& fill = session().style().fill;
        const bool isNew = std::exchange(known, fill) != fill;
        if (const auto* color = std::get_if<Color>(&fill); color != nullptr && isNew && &canvas.tool() == this) {
            edit::setFlatColor(m_pattern.style, edit::PaintRole::Fill, *color);
            if (m_editor && !m_editor->isInDrawing())
                recolor(*color);
            changed();
        }
    });
}

void TextTool::activate()
{
    if (const auto place = onlySelected(session()); place && isEditableText(*place))
        startEditing(*place);
}

void TextTool::startEditing(const Located& place)
{
    stopEditing();
    session().select({place.node->key});
    m_editor.emplace(session(), place);
    showCaret();
}

void TextTool::stopEditing()
{
    cancel();
    m_editor.reset();
    m_blink.stop();
    session().endMerging();
}

void TextTool::showCaret()
{
    m_caretShown = true;
    if (const int period = QGuiApplication::styleHints()->cursorFlashTime(); period > 1)
        m_blink.start(period / 2);
}

std::optional<Located> TextTool::textAt(Point point) const
{
    const auto leaf = edit::leafAt(session().document(), point, onPage(3));
    return leaf && isEditableText(*leaf) ? leaf : std::nullopt;
}

void TextTool::hover(const Pointer& pointer) { m_overText = textAt(pointer.position).has_value(); }

void TextTool::press(const Pointer& pointer)
{
    if (isBusy())
        QGuiApplication::inputMethod()->commit();
    cancel();
    const bool inCurrent = m_editor && m_editor->isAt(pointer.position, onPage(3));
    if (const auto other = inCurrent ? std::nullopt : textAt(pointer.position)) {
        startEditing(*other);
    } else if (!inCurrent) {
        session().requireEditableContainer();
        // The caret comes up around the pointer, as its I-beam suggests, not on top of it.
        const Point baseline = snapped(pointer) + Point{0, std::round(m_pattern.font.size * 0.35)};
        startEditing({.node = makeNode({.content = Text{{m_pattern}}, .transform = Transform::translation(baseline)})});
    }
    m_editor->moveCaret(m_editor->positionAt(pointer.position), inCurrent && pointer.shift);
    m_selecting = true;
    showCaret();
}

void TextTool::drag(const Pointer& pointer)
{
    if (m_editor && m_selecting && pointer.dragged)
        m_editor->moveCaret(m_editor->positionAt(pointer.position), true);
}

void TextTool::doubleClick(const Pointer& pointer)
{
    press(pointer);
    m_editor->selectWordAt(m_editor->caret());
    m_selecting = false;
}

void TextTool::cancel()
{
    m_selecting = false;
    if (!isBusy())
        return;
    m_editor->compose({}, 0);
    QGuiApplication::inputMethod()->reset();
}

bool TextTool::wantsKey(const QKeyEvent& event) const
{
    return m_editor && (event.key() == Qt::Key_Escape || TextEditor::wantsKey(event));
}

void TextTool::keyPress(const QKeyEvent& event)
{
    const bool wasComposing = isBusy();
    cancel();
    if (event.key() != Qt::Key_Escape) {
        m_editor->keyPress(event);
        showCaret();
    } else if (!wasComposing) {
        stopEditing();
    }
}

QVariant TextTool::inputQuery(Qt::InputMethodQuery query) const
{
    if (!m_editor)
        return {};
    switch (query) {
    case Qt::ImEnabled: return true;
    case Qt::ImHints: return static_cast<int>(Qt::ImhMultiLine);
    case Qt::ImSurroundingText: return m_editor->characters();
    case Qt::ImCursorPosition: return m_editor->caret();
    case Qt::ImAnchorPosition: return m_editor->anchor();
    case Qt::ImCurrentSelection: return m_editor->characters().mid(m_editor->from(), m_editor->to() - m_editor->from());
    case Qt::ImCursorRectangle: {
        const auto [top, bottom] = m_editor->caretLine();
        return toQt(canvas().pageToView().mapBounds(Rect::between(top, bottom)).grown(0.5));
    }
    default: return {};
    }
}

void TextTool::input(const QInputMethodEvent& event)
{
    if (!m_editor)
        return;
    if (event.replacementLength() > 0) {
        const int start = m_editor->caret() + event.replacementStart();
        m_editor->moveCaret(start, false);
        m_editor->moveCaret(start + event.replacementLength(), true);
    }
    if (!event.commitString().isEmpty() || event.replacementLength() > 0)
        m_editor->insert(event.commitString());
    auto caret = static_cast<int>(event.preeditString().size());
    for (const QInputMethodEvent::Attribute& attribute : event.attributes())
        if (attribute.type == QInputMethodEvent::Cursor)
            caret = attribute.start;
    m_editor->compose(event.preeditString(), caret);
    showCaret();
}

void TextTool::paintOverlay(Overlay& overlay) const
{
    if (m_editor)
        m_editor->paint(overlay, m_caretShown);
}

QString TextTool::hint() const
{
    if (m_editor)
        return tr(
            "Type; Enter starts a line and Esc finishes · Shift: select with the arrows or a click · Ctrl: by words");
    return m_overText ? tr("Click to edit this text")
                      : tr("Click where the text is to start, then type · Ctrl: no snapping");
}

} // namespace spandrel::ui::tools::text
