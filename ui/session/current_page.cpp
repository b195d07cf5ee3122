#include "ui/session/current_page.h"

#include "core/document/pages.h"
#include "core/edit/page_editing.h"
#include "core/scene/evaluate.h"

namespace spandrel::ui::inline session {

CurrentPage& CurrentPage::of(Session& session)
{
    auto* made = session.findChild<CurrentPage*>({}, Qt::FindDirectChildrenOnly);
    return made != nullptr ? *made : *new CurrentPage(session);
}

CurrentPage::CurrentPage(Session& session) : QObject(&session), m_session(session), m_key(session.document().pageKey)
{
    connect(&session, &Session::documentChanged, this, [this] { choose(page().key); });
    connect(&session, &Session::selectionChanged, this, [this] {
        const Document& document = m_session.document();
        if (document.morePages.empty() || m_session.selected().empty() || m_session.selected().back().node->isLayer())
            return;
        if (const Rect box = pageBounds(document, m_session.selected().back()); !box.isEmpty())
            choose(pageUnder(document, box).key);
    });
}

std::size_t CurrentPage::index() const
{
    const Document& document = m_session.document();
    return indexOfPage(document, m_key).value_or(std::min(m_lastIndex, document.morePages.size()));
}

void CurrentPage::choose(PageKey key)
{
    const bool isOther = std::exchange(m_key, key) != key;
    m_lastIndex = index();
    if (isOther)
        emit changed();
}

void CurrentPage::add(const Page& page)
{
    m_session.commit(tr("Add Page"), edit::withPageAdded(m_session.document(), page, this->page().key));
    choose(page.key);
}

void CurrentPage::add() { add(edit::pageAfter(m_session.document(), page())); }

void CurrentPage::duplicate()
{
    Page copy = edit::pageAfter(m_session.document(), page());
    if (!page().name.isEmpty())
        copy.name = tr("%1 copy").arg(page().name);
    m_session.commit(tr("Duplicate Page"), edit::withPageDuplicated(m_session.document(), copy, page().key));
    choose(copy.key);
}

void CurrentPage::remove()
{
    const Document before = m_session.document();
    const Document after = edit::withPageRemoved(before, page().key);
    KeySet left;
    for (const Located& place : locateAll(before, edit::artOnPage(before, page().key)))
        if (place.visible && !place.locked)
            left.insert(place.node->key);
    m_session.commitAndSelect(tr("Delete Page"), after, left);
    if (after.exports.size() < before.exports.size())
        m_session.showMessage(tr("The exports that were kept for that page alone have gone with it."));
    else if (!left.empty())
        m_session.showMessage(tr("The page's art is still there, and is selected."));
}

void CurrentPage::change(const QString& label, const Page& page)
{
    m_session.commit(label, edit::withPageChanged(m_session.document(), page), label);
}

void CurrentPage::reorder(std::size_t index)
{
    m_session.commit(tr("Reorder Pages"), edit::withPageReordered(m_session.document(), page().key, index));
}

} // namespace spandrel::ui::inline session
