#include "ui/tools/clip/clip_commands.h"

#include "ui/session/session.h"
#include "ui/work/waiting.h"

#include <QLocale>

namespace spandrel::ui::tools::clip {

ClipCommands::ClipCommands(Session& session) : m_session(session)
{
    const Document& document = session.document();
    m_clips = session.selection().empty()
                  ? edit::clipping::nearestClips(document, locateAll(document, {session.container()}))
                  : edit::clipping::nearestClips(document, session.selected());
}

std::optional<Clip> ClipCommands::first() const
{
    const auto owner = isEmpty() ? std::nullopt : locate(m_session.document(), m_clips.front().owner);
    if (!owner || m_clips.front().index >= owner->node->clips.size())
        return std::nullopt;
    return owner->node->clips[m_clips.front().index];
}

bool ClipCommands::isInverted() const { return first().value_or(Clip{}).inverted; }

bool ClipCommands::isOn() const { return first().value_or(Clip{.enabled = false}).enabled; }

bool ClipCommands::isEvenOdd() const
{
    const auto clip = first();
    return clip && edit::clipping::fillRuleOf(*clip) == FillRule::EvenOdd;
}

void ClipCommands::change(const QString& label, const std::function<void(Clip&)>& change) const
{
    m_session.commit(label, edit::clipping::withClipsChanged(m_session.document(), m_clips, change));
}

void ClipCommands::setInverted(bool inverted) const
{
    change(tr("Invert Clip"), [&](Clip& clip) { clip.inverted = inverted; });
}

void ClipCommands::setOn(bool on) const
{
    change(on ? tr("Switch Clip On") : tr("Switch Clip Off"), [&](Clip& clip) { clip.enabled = on; });
}

void ClipCommands::setEvenOdd(bool evenOdd) const
{
    change(tr("Change Clip's Fill Rule"),
           [&](Clip& clip) { edit::clipping::setFillRule(clip, evenOdd ? FillRule::EvenOdd : FillRule::NonZero); });
}

void ClipCommands::release() const
{
    const edit::Restructured result = edit::clipping::withClipsReleased(m_session.document(), m_clips);
    m_session.commitAndSelect(tr("Release Clip"), result.document, result.made);
}

void ClipCommands::remove() const
{
    m_session.commit(tr("Remove Clip"), edit::clipping::withClipsRemoved(m_session.document(), m_clips));
}

KeySet ClipCommands::owners() const
{
    KeySet keys;
    for (const edit::clipping::ClipRef& clip : m_clips)
        keys.insert(clip.owner);
    return keys;
}

void ClipCommands::trim(QWidget* window) const
{
    const auto result =
        work::computedInBackground(window, tr("Trimming…"), [document = m_session.settledDocument(), keys = owners()] {
            return edit::clipping::trimmedToClips(document, keys);
        });
    if (!result)
        return;
    m_session.commit(tr("Trim to Region"), result->document);
    m_session.showMessage(summaryOf(*result));
}

QString ClipCommands::summaryOf(const edit::clipping::Trimmed& trimmed)
{
    QString how = trimmed.clippers.isEmpty()
                      ? tr("Trimmed to the region.")
                      : tr("Trimmed with %1.").arg(QLocale().createSeparatedList(trimmed.clippers));
    if (trimmed.stillClipped == 0)
        return how;
    return tr("%1 Objects that cannot be cut, such as images, stay clipped: %2.")
        .arg(how, QString::number(trimmed.stillClipped));
}

} // namespace spandrel::ui::tools::clip
