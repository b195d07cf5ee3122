#include "ui/exporting/page_fields.h"

#include "core/io/export_plan.h"
#include "ui/exporting/fields.h"

#include <QLineEdit>

namespace spandrel::ui::exporting {

PageFields::PageFields(QFormLayout& form, Document document, std::size_t current)
    : QObject(&form), m_form(form), m_document(std::move(document)), m_current(current),
      m_choice(choiceField("pages", {tr("This page"), tr("All pages"), tr("Some pages")})), m_list(new QLineEdit)
{
    m_list->setObjectName("pageList");
    m_list->setPlaceholderText(tr("Such as 1, 3-5"));
    m_list->setText(QString::number(current + 1));
    form.addRow(tr("Pa&ges:"), m_choice);
    form.addRow(tr("Numbers:"), m_list);
    connect(m_choice, &QComboBox::currentIndexChanged, this, [this] {
        m_isChosen = true;
        showRows();
        emit changed();
    });
    connect(m_list, &QLineEdit::textChanged, this, &PageFields::changed);
}

PageFields::Choice PageFields::choice() const { return static_cast<Choice>(m_choice->currentIndex()); }

void PageFields::setFormat(io::FileFormat format)
{
    const QSignalBlocker quiet(m_choice);
    if (!m_isChosen)
        m_choice->setCurrentIndex(static_cast<int>(io::isRaster(format) ? Choice::Current : Choice::All));
}

void PageFields::setRelevant(bool relevant)
{
    m_isShown = relevant && !m_document.morePages.empty();
    showRows();
}

void PageFields::showRows()
{
    showRow(m_form, m_choice, m_isShown);
    showRow(m_form, m_list, m_isShown && choice() == Choice::Listed);
}

void PageFields::applyTo(io::ExportOptions& options) const
{
    if (!m_isShown)
        return;
    options.everyPage = choice() == Choice::All;
    if (choice() == Choice::Current)
        options.pages = {static_cast<int>(m_current)};
    if (choice() == Choice::Listed)
        options.pages = io::parsePageList(m_list->text(), m_document).value_or(std::vector<int>());
}

QString PageFields::problem() const
{
    const bool isWrong = m_isShown && choice() == Choice::Listed && !io::parsePageList(m_list->text(), m_document);
    return isWrong ? tr("Give the pages by their numbers or names, such as 1, 3-5.") : QString();
}

void PageFields::dropDerived(QVariantMap& values) const
{
    if (!m_isChosen)
        values.remove(m_choice->objectName());
}

} // namespace spandrel::ui::exporting
