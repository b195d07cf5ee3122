#pragma once

#include "core/edit/clipping/clips.h"
#include "core/edit/clipping/trim.h"
#include "ui/session/session.h"

#include <QCoreApplication>

namespace spandrel::ui::tools::clip {

/// What the menus and the Clip tool can do to some clips, each as one undo step. They throw Failure.
class ClipCommands {
    Q_DECLARE_TR_FUNCTIONS(ClipCommands)

public:
    ClipCommands(Session& session, std::vector<edit::clipping::ClipRef> clips)
        : m_session(session), m_clips(std::move(clips))
    {
    }
    /// The nearest clips of the selection, or of the current layer if nothing is selected.
    explicit ClipCommands(Session& session);

    const std::vector<edit::clipping::ClipRef>& clips() const { return m_clips; }
    KeySet owners() const;
    bool isEmpty() const { return m_clips.empty(); }

    /// These three tell of the first clip, and are false if there is none.
    bool isInverted() const;
    bool isOn() const;
    bool isEvenOdd() const;
    void setInverted(bool inverted) const;
    void setOn(bool on) const;
    void setEvenOdd(bool evenOdd) const;

    void release() const;
    void remove() const;
    /// `window` is the parent of the dialog that shows if it takes long.
    void trim(QWidget* window) const;

    /// One or two sentences on how a trim went.
    static QString summaryOf(const edit::clipping::Trimmed& trimmed);

private:
    std::optional<Clip> first() const;
    void change(const QString& label, const std::function<void(Clip&)>& change) const;

    Session& m_session;
    std::vector<edit::clipping::ClipRef> m_clips;
};

} // namespace spandrel::ui::tools::clip
