#pragma once

#include "ui/session/session.h"

namespace spandrel::ui::inline session {

/// The page that is being worked on: the one that was last chosen, or that the selection last lay on.
class CurrentPage : public QObject {
    Q_OBJECT

public:
    /// It is made on first use, and lives as long as the session.
    static CurrentPage& of(Session& session);

    /// Its place in the list. If it has been deleted, that of the page which now stands there.
    std::size_t index() const;
    Page page() const { return m_session.document().pages()[index()]; }
    void choose(PageKey key);

    // Each of these is one undo step, and the page that it makes is current afterwards. They throw Failure.

    void add(const Page& page);
    /// Of the same size, beside it.
    void add();
    void duplicate();
    /// The art that is left behind is selected.
    void remove();
    /// Steps in a row with the same label merge, as in Session::commit().
    void change(const QString& label, const Page& page);
    void reorder(std::size_t index);

signals:
    void changed();

private:
    explicit CurrentPage(Session& session);

    Session& m_session;
    PageKey m_key;
    std::size_t m_lastIndex = 0;
};

} // namespace spandrel::ui::inline session
