#include "core/edit/drawing/text_editing.h"
#include "core/io/native/native_format.h"
#include "ui/canvas/keys.h"
#include "ui/tools/text/text_editor.h"

#include <QClipboard>
#include <QGuiApplication>
#include <QKeyEvent>
#include <QMimeData>
#include <QTextBoundaryFinder>

namespace spandrel::ui::tools::text {
namespace {

/// Where AltGr is Ctrl and Alt together, those two still type.
bool typesCharacters(const QKeyEvent& event)
{
    const bool ctrl = event.modifiers().testFlag(Qt::ControlModifier);
    const bool alt = event.modifiers().testFlag(Qt::AltModifier);
    return !event.text().isEmpty() && event.text().front().category() != QChar::Other_Control && ctrl == alt &&
           !event.modifiers().testFlag(Qt::MetaModifier);
}

/// With plain line feeds, and without the control characters that no file format takes.
QString pastedText()
{
    // Copied objects are also offered as SVG's source, which nobody means to type.
    if (const QMimeData* data = QGuiApplication::clipboard()->mimeData();
        data != nullptr && data->hasFormat(io::native::nativeMimeType))
        return {};
    QString text = QGuiApplication::clipboard()->text();
    text.replace(QStringLiteral("\r\n"), QStringLiteral("\n")).replace(u'\r', u'\n').replace(u'\t', u' ');
    text.replace(QChar::ParagraphSeparator, u'\n').replace(QChar::LineSeparator, u'\n');
    return text.removeIf([](QChar c) { return c != u'\n' && c.category() == QChar::Other_Control; });
}

} // namespace

bool TextEditor::wantsKey(const QKeyEvent& event)
{
    const auto matches = [&](QKeySequence::StandardKey key) { return event.matches(key); };
    const bool movesCaret = event.key() >= Qt::Key_Home && event.key() <= Qt::Key_PageDown;
    return typesCharacters(event) || isEnter(event) || isErase(event) || movesCaret ||
           std::ranges::any_of(std::array{QKeySequence::SelectAll, QKeySequence::Copy, QKeySequence::Cut,
                                          QKeySequence::Paste, QKeySequence::Bold, QKeySequence::Italic,
                                          QKeySequence::Underline},
                               matches);
}

int TextEditor::arrowInLines(int key) const
{
    if (key < Qt::Key_Left || key > Qt::Key_Down)
        return key;
    // Left, up, right and down are in this order, so a step through them is a quarter turn.
    int arrow = (key - Qt::Key_Left + (text().isVertical() ? 3 : 0)) % 4;
    const bool isAlongLine = arrow % 2 == 0;
    const std::span<const TextLine> lines = m_geometry.layout().lines();
    const bool rightToLeft = (std::ranges::upper_bound(lines, m_caret, {}, &TextLine::first) - 1)->rightToLeft;
    if (isAlongLine ? rightToLeft : text().writingMode == WritingMode::VerticalLeftToRight)
        arrow = (arrow + 2) % 4;
    return Qt::Key_Left + arrow;
}

int TextEditor::stepFromCaret(bool forwards, bool byWord) const
{
    if (!byWord)
        return forwards ? m_geometry.next(m_caret) : m_geometry.previous(m_caret);
    const QString all = characters();
    QTextBoundaryFinder words(QTextBoundaryFinder::Word, all);
    words.setPosition(m_caret);
    while ((forwards ? words.toNextBoundary() : words.toPreviousBoundary()) >= 0)
        if (words.boundaryReasons().testFlag(forwards ? QTextBoundaryFinder::EndOfItem
                                                      : QTextBoundaryFinder::StartOfItem))
            return static_cast<int>(words.position());
    return forwards ? static_cast<int>(all.size()) : 0;
}

void TextEditor::selectWordAt(int position)
{
    moveCaret(m_geometry.next(position), false);
    moveCaret(stepFromCaret(false, true), false);
    moveCaret(stepFromCaret(true, true), true);
}

std::optional<int> TextEditor::destinationOf(const QKeyEvent& event) const
{
    const bool ctrl = event.modifiers().testFlag(Qt::ControlModifier);
    const auto last = static_cast<int>(characters().size());
    const int key = arrowInLines(event.key());
    switch (key) {
    case Qt::Key_Left:
    case Qt::Key_Right: {
        const bool forwards = key == Qt::Key_Right;
        if (m_caret != m_anchor && !ctrl && !event.modifiers().testFlag(Qt::ShiftModifier))
            return forwards ? to() : from();
        return stepFromCaret(forwards, ctrl);
    }
    case Qt::Key_Up: return m_geometry.onOtherLine(m_caret, -1);
    case Qt::Key_Down: return m_geometry.onOtherLine(m_caret, 1);
    case Qt::Key_Home: return ctrl ? 0 : m_geometry.lineStart(m_caret);
    case Qt::Key_End: return ctrl ? last : m_geometry.lineEnd(m_caret);
    case Qt::Key_PageUp: return 0;
    case Qt::Key_PageDown: return last;
    default: return std::nullopt;
    }
}

void TextEditor::keyPress(const QKeyEvent& event)
{
    const Font font = edit::drawing::runAt(text(), to()).font;
    if (event.matches(QKeySequence::SelectAll)) {
        moveCaret(0, false);
        moveCaret(static_cast<int>(characters().size()), true);
    } else if (event.matches(QKeySequence::Copy) || event.matches(QKeySequence::Cut)) {
        if (m_caret != m_anchor)
            QGuiApplication::clipboard()->setText(characters().mid(from(), to() - from()));
        if (event.matches(QKeySequence::Cut))
            insert({});
    } else if (event.matches(QKeySequence::Paste)) {
        if (const QString pasted = pastedText(); !pasted.isEmpty())
            insert(pasted);
    } else if (event.matches(QKeySequence::Bold)) {
        format(tr("Bold"), [&](TextRun& run) { run.font.weight = font.weight < 600 ? 700 : 400; });
    } else if (event.matches(QKeySequence::Italic)) {
        format(tr("Italic"), [&](TextRun& run) { run.font.italic = !font.italic; });
    } else if (event.matches(QKeySequence::Underline)) {
        format(tr("Underline"), [&](TextRun& run) { run.font.underline = !font.underline; });
    } else if (isErase(event)) {
        if (m_caret == m_anchor)
            m_caret = stepFromCaret(event.key() == Qt::Key_Delete, event.modifiers().testFlag(Qt::ControlModifier));
        insert({});
    } else if (const auto destination = destinationOf(event)) {
        moveCaret(*destination, event.modifiers().testFlag(Qt::ShiftModifier));
    } else {
        insert(isEnter(event) ? QStringLiteral("\n") : event.text());
    }
}

} // namespace spandrel::ui::tools::text
