#include "ui/panels/pages/page_list.h"

#include "core/document/pages.h"
#include "ui/widgets/units.h"

#include <QScopedValueRollback>

namespace spandrel::ui::panels::pages {

PageList::PageList(Canvas& canvas) : m_session(canvas.session()), m_current(CurrentPage::of(m_session))
{
    setAccessibleName(tr("Pages"));
    setUniformItemSizes(true);
    setDragDropMode(InternalMove);
    setEditTriggers(DoubleClicked | EditKeyPressed);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    connect(this, &QListWidget::currentItemChanged, this, [this, &canvas](const QListWidgetItem* item) {
        if (m_refreshing || item == nullptr)
            return;
        m_current.choose(item->data(Qt::UserRole).toInt());
        if (!canvas.isInView(m_current.page().box().centre()))
            canvas.fitPage();
    });
    connect(this, &QListWidget::itemChanged, this, [this](const QListWidgetItem* item) {
        if (!m_refreshing)
            rename(*item);
    });
    // Later, because the drop is not over yet.
    connect(
        model(), &QAbstractItemModel::rowsMoved, this,
        [this] { m_session.attempt([&] { m_current.reorder(static_cast<std::size_t>(currentRow())); }); },
        Qt::QueuedConnection);
}

void PageList::rename(const QListWidgetItem& item)
{
    const auto index = static_cast<std::size_t>(row(&item));
    Page page = m_session.document().pages().at(index);
    // A page that is called by its number goes on following it.
    page.name = item.text() != pageTitle({}, index) ? item.text().simplified() : QString();
    m_session.attempt([&] { m_current.change(tr("Rename Page"), page); });
    m_session.endMerging();
    refresh();
}

void PageList::refresh()
{
    constexpr int mostRowsShown = 6;
    const QScopedValueRollback refreshing(m_refreshing, true);
    const std::vector<Page> all = m_session.document().pages();
    while (count() > std::ssize(all))
        delete takeItem(count() - 1);
    for (std::size_t i = 0; i < all.size(); ++i) {
        QListWidgetItem* entry = static_cast<int>(i) < count() ? item(static_cast<int>(i)) : new QListWidgetItem(this);
        entry->setFlags(entry->flags() | Qt::ItemIsEditable);
        entry->setText(pageTitle(all[i], i));
        entry->setToolTip(widgets::sizeText({all[i].width, all[i].height}, m_session.document()));
        entry->setData(Qt::UserRole, all[i].key);
    }
    setCurrentRow(static_cast<int>(m_current.index()));
    setFixedHeight(std::clamp(count(), 2, mostRowsShown) * sizeHintForRow(0) + 2 * frameWidth() + 2);
}

} // namespace spandrel::ui::panels::pages
