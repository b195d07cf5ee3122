#include "ui/exporting/picture_tab.h"

#include "core/io/export_page.h"
#include "ui/exporting/fields.h"
#include "ui/exporting/page_fields.h"
#include "ui/exporting/size_fields.h"
#include "ui/widgets/color_button.h"

#include <QFileDialog>
#include <QFormLayout>
#include <QGridLayout>
#include <QStandardItemModel>

namespace spandrel::ui::exporting {

PictureTab::PictureTab(Document document, KeySet selection, std::size_t currentPage)
    : m_document(std::move(document)), m_selection(std::move(selection)), m_form(new QFormLayout(this)),
      m_subject(choiceField("subject", {tr("The page"), tr("All that is drawn"), tr("The selection"),
                                        tr("Part of the page"), tr("Other files…")})),
      m_areaRow(new QWidget), m_each(switchField("each", tr("A file for e&ach object"))),
      m_backdrop(choiceField("backdrop", {tr("The page's"), tr("Transparent"), tr("Colour")})),
      m_color(new widgets::ColorButton(tr("Background")))
{
    qobject_cast<QStandardItemModel*>(m_subject->model())
        ->item(static_cast<int>(Subject::Selection))
        ->setEnabled(!m_selection.empty());
    m_form->addRow(tr("&What:"), m_subject);
    addAreaRow(m_document.pages().at(currentPage));
    m_pages = new PageFields(*m_form, m_document, currentPage);
    m_form->addRow(QString(), m_each);
    m_size = new SizeFields(*m_form, m_document);

    m_color->setColor(Color::white());
    m_backdrop->setAccessibleName(tr("Background"));
    auto* backdropRow = new QHBoxLayout;
    backdropRow->addWidget(m_backdrop, 1);
    backdropRow->addWidget(m_color);
    m_form->addRow(tr("Background:"), backdropRow);

    connect(m_subject, &QComboBox::currentIndexChanged, this, &PictureTab::followSubject);
    connect(m_subject, &QComboBox::activated, this, &PictureTab::chooseOtherFiles);
    connect(m_pages, &PageFields::changed, this, &PictureTab::followSubject);
    connect(m_each, &QCheckBox::toggled, this, &PictureTab::changed);
    connect(m_size, &SizeFields::changed, this, &PictureTab::changed);
    connect(m_backdrop, &QComboBox::currentIndexChanged, this, &PictureTab::changed);
    connect(m_color, &widgets::ColorButton::colorPicked, this, [this] {
        m_backdrop->setCurrentIndex(static_cast<int>(Backdrop::Color));
        emit changed();
    });
    followSubject();
}

void PictureTab::addAreaRow(const Page& page)
{
    constexpr double far = Document::largestSide;
    m_area = {lengthField("areaX", -far, page.origin.x, m_document),
              lengthField("areaY", -far, page.origin.y, m_document),
              lengthField("areaWidth", 0.001, page.width, m_document),
              lengthField("areaHeight", 0.001, page.height, m_document)};
    const QStringList prefixes{tr("X "), tr("Y "), tr("W "), tr("H ")};
    const QStringList names{tr("Left of the area"), tr("Top of the area"), tr("Width of the area"),
                            tr("Height of the area")};
    auto* grid = new QGridLayout(m_areaRow);
    grid->setContentsMargins({});
    int index = 0;
    for (QDoubleSpinBox* field : m_area) {
        field->setPrefix(prefixes[index]);
        field->setAccessibleName(names[index]);
        grid->addWidget(field, index / 2, index % 2);
        connect(field, &QDoubleSpinBox::valueChanged, this, &PictureTab::followSubject);
        ++index;
    }
    m_form->addRow(tr("Area:"), m_areaRow);
}

PictureTab::Subject PictureTab::subject() const { return static_cast<Subject>(m_subject->currentIndex()); }

void PictureTab::setFormat(io::FileFormat format)
{
    m_size->setRaster(io::isRaster(format));
    m_pages->setFormat(format);
    followSubject();
}

QString PictureTab::problem() const { return m_pages->problem().isEmpty() ? m_size->problem() : m_pages->problem(); }

void PictureTab::applyTo(io::ExportOptions& options) const
{
    options.crop = subject() == Subject::Drawing || subject() == Subject::Selection;
    if (subject() == Subject::Selection)
        options.objects = m_selection;
    options.eachObject = options.objects.size() > 1 && m_each->isChecked();
    m_pages->applyTo(options);
    if (subject() == Subject::Area)
        options.area = Rect::fromSize(m_area[0]->value(), m_area[1]->value(), m_area[2]->value(), m_area[3]->value());
    if (const auto backdrop = static_cast<Backdrop>(m_backdrop->currentIndex()); backdrop != Backdrop::Page)
        options.background = backdrop == Backdrop::Color ? m_color->color() : Color::transparent();
    m_size->applyTo(options);
}

QVariantMap PictureTab::choices() const
{
    QVariantMap values = valuesOfFields(*this);
    m_size->dropDerived(values);
    m_pages->dropDerived(values);
    if (subject() == Subject::Selection || subject() == Subject::OtherFiles)
        values.remove(m_subject->objectName());
    return values;
}

QStringList PictureTab::otherFiles() const { return subject() == Subject::OtherFiles ? m_otherFiles : QStringList(); }

void PictureTab::setOtherFiles(const QStringList& paths)
{
    m_otherFiles = paths;
    m_subject->setCurrentIndex(static_cast<int>(paths.isEmpty() ? Subject::Page : Subject::OtherFiles));
    emit changed();
}

void PictureTab::chooseOtherFiles()
{
    if (subject() != Subject::OtherFiles)
        return;
    const QStringList paths = QFileDialog::getOpenFileNames(this, tr("Files to Export"), m_otherFiles.value(0));
    setOtherFiles(paths.isEmpty() ? m_otherFiles : paths);
}

void PictureTab::followSubject()
{
    showRow(*m_form, m_areaRow, subject() == Subject::Area);
    showRow(*m_form, m_each, subject() == Subject::Selection && m_selection.size() > 1);
    m_pages->setRelevant(subject() == Subject::Page);
    io::ExportOptions options;
    applyTo(options);
    try {
        m_size->setPage(io::exportedPage(m_document, options));
    } catch (const std::exception&) {
        // The preview meets the same fault, and shows it.
        emit changed();
    }
}

} // namespace spandrel::ui::exporting
