#include "ui/tools/text/text_tool.h"

#include "core/document/qt_conversions.h"
#include "core/document/text_guides.h"
#include "core/edit/drawing/text_frames.h"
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

} // namespace

TextTool::TextTool(Canvas& canvas) : Tool(canvas)
{
    // Letters are written in the ink of the lines: a pale fill with an outline would not read.
    TextRun& run = m_pattern.runs.front();
    run.style = {.fill = session().lineStyle().stroke};
    // On paper it is 18 points.
    run.font.size = session().document().unit == Unit::Pixels ? 24 : session().document().resolution / 4;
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
            edit::setFlatColor(m_pattern.runs.front().style, edit::PaintRole::Fill, *color);
            if (m_editor && !m_editor->isInDrawing())
                recolor(*color);
            changed();
        }
    });
}

void TextTool::activate()
{
    if (const auto place = onlySelected(session()); place && TextEditor::canEdit(*place))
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
    m_handle.reset();
    m_guideInView.reset();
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
    return leaf && TextEditor::canEdit(*leaf) ? leaf : std::nullopt;
}

std::optional<std::pair<Located, bool>> TextTool::guideAt(Point point) const
{
    for (const Located& leaf : edit::leavesAt(session().document(), point, reach(), edit::NearLeaves::InPlace)) {
        if (leaf.node->shape() == nullptr)
            continue;
        const TextTrack outline(leaf.node->shape()->path.transformed(leaf.toPage()), false);
        return std::pair(leaf, distance(outline.at(outline.nearest(point)).position, point) <= reach());
    }
    return std::nullopt;
}

TextHandles TextTool::handlesOf(const Text& text) const
{
    return {text, edit::ownToPage(m_editor->place()), onPage(1)};
}

void TextTool::hover(const Pointer& pointer)
{
    m_handle = m_editor ? handlesOf(m_editor->text()).at(pointer.position, onPage(6)) : std::nullopt;
    m_overText = textAt(pointer.position).has_value();
    m_guideInView = pointer.shift && !m_overText ? guideAt(pointer.position) : std::nullopt;
}

void TextTool::startNewText(const Pointer& pointer)
{
    session().requireEditableContainer();
    Text text = m_pattern;
    TextRun& run = text.runs.front();
    run.script = ScriptPosition::Normal;
    run.baselineShift = 0;
    run.x = run.y = std::nullopt;
    m_boxCorner = snapped(pointer);
    // The caret comes up around the pointer, as its I-beam suggests, not on top of it.
    const Point baseline = m_boxCorner + Point{0, text.isVertical() ? 0 : std::round(run.font.size * 0.35)};
    Located place{.node = makeNode({.content = text, .transform = Transform::translation(baseline)})};
    const auto guide = pointer.shift ? guideAt(pointer.position) : std::nullopt;
    if (guide && guide->second) {
        edit::drawing::putOnPath(text, guideFrom(guide->first, place), m_boxCorner - baseline);
    } else if (guide) {
        edit::drawing::flowInShapes(text, {guideFrom(guide->first, place)});
    }
    place.node = edited(place.node, [&](Node& copy) { copy.content = text; });
    startEditing(place);
    m_gesture = guide ? Gesture::None : Gesture::DrawingBox;
}

void TextTool::press(const Pointer& pointer)
{
    if (isBusy())
        QGuiApplication::inputMethod()->commit();
    cancel();
    hover(pointer);
    m_guideInView.reset();
    if (m_handle) {
        m_gesture = Gesture::DraggingHandle;
        return;
    }
    const bool inCurrent = m_editor && m_editor->isAt(pointer.position, onPage(3));
    if (const auto other = inCurrent ? std::nullopt : textAt(pointer.position))
        startEditing(*other);
    else if (!inCurrent)
        return startNewText(pointer);
    m_editor->moveCaret(m_editor->positionAt(pointer.position), inCurrent && pointer.shift);
    m_gesture = Gesture::Selecting;
    showCaret();
}

void TextTool::drag(const Pointer& pointer)
{
    if (!m_editor || !pointer.dragged)
        return;
    if (m_gesture == Gesture::Selecting) {
        m_editor->moveCaret(m_editor->positionAt(pointer.position), true);
    } else if (m_gesture == Gesture::DraggingHandle && m_handle) {
        m_dragged = handlesOf(m_editor->text()).dragged(*m_handle, pointer.position, pointer.ctrl ? 0 : onPage(5));
        m_editor->preview(*m_dragged);
    } else if (m_gesture == Gesture::DrawingBox) {
        const Rect box = Rect::between(m_boxCorner, snapped(pointer));
        m_dragged = m_editor->text();
        edit::drawing::setEmptyBox(*m_dragged, box.moved(-m_editor->place().toPage().map({})));
        // A slip of the hand in a click is no box.
        if (m_dragged->boxWidth < m_dragged->runs.front().font.size)
            m_dragged.reset();
    }
}

void TextTool::release(const Pointer& pointer)
{
    std::optional<Text> changed = std::exchange(m_dragged, std::nullopt);
    if (std::exchange(m_gesture, Gesture::None) == Gesture::DraggingHandle && m_editor && !pointer.dragged &&
        m_handle == TextHandles::Kind::PathSide)
        edit::drawing::flipOnPath(changed.emplace(m_editor->text()));
    if (m_editor && changed)
        m_editor->change(changed->isOnPath() ? tr("Move Text on Path") : tr("Resize Text Box"),
                         [&](Text& text) { text = *changed; });
}

void TextTool::doubleClick(const Pointer& pointer)
{
    press(pointer);
    if (m_gesture != Gesture::Selecting)
        return;
    m_editor->selectWordAt(m_editor->caret());
    m_gesture = Gesture::None;
}

void TextTool::cancel()
{
    m_gesture = Gesture::None;
    m_dragged.reset();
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
    const bool wasInGesture = isBusy() || m_dragged;
    cancel();
    session().cancelPreview();
    if (event.key() != Qt::Key_Escape) {
        m_editor->keyPress(event);
        showCaret();
    } else if (!wasInGesture) {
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
    if (m_guideInView) {
        const Path outline = edit::outlineOnPage(session().shown(), m_guideInView->first);
        m_guideInView->second ? overlay.highlight(outline, 0, Overlay::accent()) : overlay.tint(outline);
    }
    if (!m_editor)
        return;
    const Text& shown = m_dragged ? *m_dragged : m_editor->text();
    m_editor->paintFrame(overlay, shown);
    if (!m_dragged)
        m_editor->paint(overlay, m_caretShown);
    handlesOf(shown).paint(overlay, m_handle);
}

QString TextTool::hint() const
{
    if (m_handle && m_editor)
        return m_handle == TextHandles::Kind::PathStart ? tr("Drag to move the text along its path · Ctrl: no snapping")
               : m_handle == TextHandles::Kind::PathSide ? tr("Click, or drag across the path, to change sides")
                                                         : tr("Drag to resize the box");
    if (m_guideInView)
        return m_guideInView->second ? tr("Click to write along this outline") : tr("Click to write inside this shape");
    if (m_editor)
        return tr(
            "Type; Enter starts a line and Esc finishes · Shift: select with the arrows or a click · Ctrl: by words");
    return m_overText ? tr("Click to edit this text")
                      : tr("Click and type, or drag for a box that wraps · Shift: along or inside a shape · Ctrl: no "
                           "snapping");
}

} // namespace spandrel::ui::tools::text
