#include "ui/tools/text/text_editor.h"

#include "core/edit/clipping/regions.h"
#include "core/edit/drawing/text_editing.h"
#include "core/edit/drawing/text_frames.h"
#include "core/edit/hit_test.h"
#include "ui/canvas/overlay.h"
#include "ui/session/session.h"

#include <QScopedValueRollback>

namespace spandrel::ui::tools::text {

TextEditor::TextEditor(Session& session, const Located& place) : m_session(session), m_place(place), m_geometry(text())
{
    moveCaret(static_cast<int>(characters().size()), false);
}

void TextEditor::adopt(const Located& place)
{
    const bool same = place.node == m_place.node;
    m_place = place;
    m_composed.reset();
    if (same)
        return;
    m_geometry = TextGeometry(text());
    const auto last = static_cast<int>(characters().size());
    m_caret = std::min(m_caret, last);
    m_anchor = std::min(m_anchor, last);
}

/// The caret stays where the text was, so that typing goes on and never turns into shortcuts.
void TextEditor::detach(Text emptied)
{
    edit::drawing::replaceText(emptied, 0, static_cast<int>(plainText(emptied).size()), {});
    adopt({.node = edited(m_place.node, [&](Node& copy) {
               copy.content = std::move(emptied);
               copy.transform = m_place.toPage();
           })});
}

bool TextEditor::followSession()
{
    if (m_writing)
        return true;
    const auto place = locate(m_session.document(), key());
    if (!place) {
        if (isInDrawing())
            detach(text());
        return m_session.selection().empty();
    }
    if (!canEdit(*place) || place->locked || !place->visible)
        return false;
    adopt(*place);
    return m_session.selection() == KeySet{key()};
}

void TextEditor::moveCaret(int position, bool selecting)
{
    m_caret = std::clamp(position, 0, static_cast<int>(characters().size()));
    if (!selecting)
        m_anchor = m_caret;
    m_session.endMerging();
}

int TextEditor::positionAt(Point point) const
{
    const auto fromPage = edit::ownToPage(m_place).inverted();
    return fromPage ? m_geometry.positionAt(fromPage->mapBeforeHorizon(point)) : m_caret;
}

bool TextEditor::isAt(Point point, double reach) const
{
    // A ring of letters may have another text inside it.
    const auto isNear = [&](const CharacterCell& cell) {
        return onPage(Path::polygon(cell.corners())).bounds().grown(reach).contains(point);
    };
    if (text().isOnPath())
        return std::ranges::any_of(m_geometry.cells(), isNear);
    return isInDrawing() && pageBounds(m_session.shown(), m_place).grown(reach).contains(point);
}

Document TextEditor::withText(const Text& text) const
{
    if (plainText(text).isEmpty())
        return withRemoved(m_session.document(), {key()});
    const auto change = [&](Node& node) { node.content = text; };
    if (!isInDrawing())
        return m_session.withAdded({edited(m_place.node, change)});
    return withEdited(m_session.document(), {key()}, [&](Node& node, const Located&) { change(node); });
}

void TextEditor::write(const QString& label, const Text& text, const QString& mergeId)
{
    const QScopedValueRollback writing(m_writing, true);
    m_session.commitAndSelect(label, withText(text), {key()}, mergeId);
    if (const auto place = locate(m_session.document(), key()))
        adopt(*place);
    else
        detach(text);
}

void TextEditor::insert(const QString& characters)
{
    if (characters.isEmpty() && m_caret == m_anchor)
        return;
    const int end = from() + static_cast<int>(characters.size());
    Text changed = text();
    edit::drawing::replaceText(changed, from(), to(), characters);
    write(tr("Type Text"), changed, QStringLiteral("typing"));
    m_caret = m_anchor = end;
}

void TextEditor::change(const QString& label, const std::function<void(Text&)>& changeText, const QString& mergeId)
{
    Text changed = text();
    edit::drawing::reformat(changed, changeText);
    write(label, changed, mergeId);
}

void TextEditor::format(const QString& label, const std::function<void(TextRun&)>& changeRun, const QString& mergeId)
{
    const auto changeRuns = [&](Text& changed) {
        if (m_caret == m_anchor)
            std::ranges::for_each(changed.runs, changeRun);
        else
            edit::drawing::changeRuns(changed, from(), to(), changeRun);
    };
    change(label, changeRuns, mergeId);
}

void TextEditor::compose(const QString& preedit, int at)
{
    m_composed.reset();
    if (preedit.isEmpty()) {
        m_session.cancelPreview();
        return;
    }
    Text shown = text();
    edit::drawing::replaceText(shown, from(), to(), preedit);
    preview(shown);
    m_composed = Composition{TextGeometry(shown), static_cast<int>(preedit.size()), at};
}

TextGeometry::Caret TextEditor::caretLine() const
{
    const auto [top, bottom] =
        m_composed ? m_composed->geometry.caret(from() + m_composed->caret) : m_geometry.caret(m_caret);
    const Homography toPage = edit::ownToPage(m_place);
    return {toPage.mapBeforeHorizon(top), toPage.mapBeforeHorizon(bottom)};
}

Path TextEditor::onPage(const Path& own) const
{
    return edit::clipping::placedPath(own, warpOf(*m_place.node), m_place.toPage());
}

void TextEditor::paintFrame(Overlay& overlay, const Text& shown) const
{
    const TextLayout layout = &shown == &text() ? m_geometry.layout() : TextLayout(shown);
    for (const TextGuide& guide : shown.guides)
        overlay.outline(onPage(guide.path), Overlay::Line::Dashed);
    if (shown.flow == TextFlow::Box || (shown.guides.empty() && isInDrawing()))
        overlay.outline(onPage(Path::rectangle(layout.frame())),
                        shown.wraps() ? Overlay::Line::Dashed : Overlay::Line::Faint);
    if (layout.hiddenCount() > 0)
        overlay.label(onPage(Path::rectangle(layout.frame())).bounds().bottomRight(),
                      tr("Letters with no room: %L1").arg(layout.hiddenCount()));
}

void TextEditor::paint(Overlay& overlay, bool withCaret) const
{
    if (m_composed) {
        Path underline;
        for (const CharacterCell& cell : m_composed->geometry.cells().subspan(
                 static_cast<std::size_t>(from()), static_cast<std::size_t>(m_composed->length)))
            underline.append(Path::polygon(std::array{cell.start + cell.down, cell.end + cell.down}, false));
        overlay.outline(onPage(underline));
    } else if (isInDrawing()) {
        overlay.tint(onPage(m_geometry.selection(from(), to())));
    }
    if (!withCaret || (m_caret != m_anchor && !m_composed))
        return;
    // Black beside white shows on any colour.
    const auto [top, bottom] = caretLine();
    const Point aside = normalized(perpendicular(top - bottom)) / overlay.pageToView().meanScale();
    overlay.line(top + aside, bottom + aside, Overlay::Line::Solid, Qt::white);
    overlay.line(top, bottom, Overlay::Line::Solid, Qt::black);
}

} // namespace spandrel::ui::tools::text
