#include "ui/tools/text/text_target.h"

#include "core/edit/drawing/text_editing.h"
#include "core/edit/drawing/text_frames.h"

namespace spandrel::ui::tools::text {
namespace {

double textScale(const Located& place)
{
    const double scale = place.toPage().meanScale();
    return scale > 0 ? scale : 1;
}

} // namespace

TextTarget::TextTarget(Session& session, TextEditor* editor, Text* pattern)
    : m_session(session), m_editor(editor), m_pattern(pattern), m_shown(pattern)
{
    const auto selected = std::ranges::find_if(session.selected(), &TextEditor::canEdit);
    if (const Located* place = editor != nullptr                      ? &editor->place()
                               : selected != session.selected().end() ? &*selected
                                                                      : nullptr) {
        m_shown = place->node->text();
        m_scale = textScale(*place);
    }
}

const Text& TextTarget::text() const
{
    static const Text none{{TextRun{}}};
    return m_shown != nullptr ? *m_shown : none;
}

const TextRun& TextTarget::run() const
{
    return edit::drawing::runAt(text(), m_editor != nullptr ? m_editor->to() : 0);
}

void TextTarget::formatRuns(const QString& label, const std::function<void(TextRun&, double)>& change) const
{
    if (m_pattern != nullptr)
        change(m_pattern->runs.front(), 1);
    if (m_editor != nullptr)
        return m_editor->format(
            label, [&](TextRun& run) { change(run, m_scale); }, label);
    formatSelectedTexts(label, [&](Text& text, double scale) {
        for (TextRun& run : text.runs)
            change(run, scale);
    });
}

void TextTarget::formatText(const QString& label, const std::function<void(Text&, double)>& change) const
{
    if (m_pattern != nullptr)
        change(*m_pattern, 1);
    if (m_editor != nullptr)
        return m_editor->change(
            label, [&](Text& text) { change(text, m_scale); }, label);
    formatSelectedTexts(label, change);
}

void TextTarget::formatSelectedTexts(const QString& label, const std::function<void(Text&, double)>& change) const
{
    KeySet texts;
    for (const Located& place : m_session.selected())
        if (TextEditor::canEdit(place) && !place.locked)
            texts.insert(place.node->key);
    const auto changeOne = [&](Node& node, const Located& place) {
        edit::drawing::reformat(std::get<Text>(node.content), [&](Text& text) { change(text, textScale(place)); });
    };
    m_session.commit(label, withEdited(m_session.document(), texts, changeOne), label);
}

} // namespace spandrel::ui::tools::text
