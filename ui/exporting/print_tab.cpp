#include "ui/exporting/print_tab.h"

#include "ui/exporting/fields.h"

#include <QCheckBox>

namespace spandrel::ui::exporting {

PrintTab::PrintTab(const Document& document)
    : m_ownBleed(document.bleed), m_ownMarks(document.cropMarks), m_form(new QFormLayout(this)),
      m_content(
          choiceField("content", {tr("The art"), tr("Lines to cut"), tr("Lines to cut, a sheet for each colour")})),
      m_bleed(lengthField("bleed", 0, 0, document)), m_marks(switchField("marks", tr("Crop &marks"))),
      m_hasContour(switchField("hasContour", tr("Sticker &contour"))),
      m_contour(lengthField("contour", 0, 2 * document.resolution / 25.4, document)),
      m_noSeams(switchField("noSeams", tr("&No seams in other viewers")))
{
    m_content->setToolTip(tr("A cutting file holds only the edges that show, each once."));
    m_bleed->setToolTip(tr("Takes in the art this far past the page's edge, for the printer to trim off."));
    m_hasContour->setToolTip(tr("Adds one smooth line round the art. In a PDF it has the spot colour CutContour."));
    m_noSeams->setToolTip(tr("Shapes that touch run a little under each other."));
    m_form->addRow(tr("C&ontent:"), m_content);
    m_form->addRow(tr("B&leed:"), m_bleed);
    m_form->addRow(QString(), m_marks);
    m_form->addRow(QString(), m_hasContour);
    m_form->addRow(tr("&Distance:"), m_contour);
    m_form->addRow(QString(), m_noSeams);

    connect(m_bleed, &QDoubleSpinBox::valueChanged, this, [this](double pixels) { m_chosenBleed = pixels; });
    connect(m_marks, &QCheckBox::toggled, this, [this](bool on) { m_chosenMarks = on; });
    connect(this, &PrintTab::changed, this, &PrintTab::showRelevantRows);
    connect(m_content, &QComboBox::currentIndexChanged, this, &PrintTab::changed);
    for (QDoubleSpinBox* field : {m_bleed, m_contour})
        connect(field, &QDoubleSpinBox::valueChanged, this, &PrintTab::changed);
    for (QCheckBox* field : {m_marks, m_hasContour, m_noSeams})
        connect(field, &QCheckBox::toggled, this, &PrintTab::changed);
    showRelevantRows();
}

void PrintTab::setTarget(io::FileFormat format, bool isWholePage)
{
    m_format = format;
    m_isWholePage = isWholePage;
    showRelevantRows();
}

bool PrintTab::isVector() const { return !io::isRaster(m_format) && m_format != io::FileFormat::Native; }

PrintTab::Content PrintTab::content() const
{
    return isVector() ? static_cast<Content>(m_content->currentIndex()) : Content::Art;
}

void PrintTab::applyTo(io::ExportOptions& options) const
{
    options.cut = content() != Content::Art;
    options.byColor = content() == Content::LinesByColor;
    if (m_hasContour->isChecked())
        options.contour = m_contour->value();
    if (options.cut || m_format == io::FileFormat::Dxf)
        return;
    options.bleed = m_chosenBleed;
    options.marks = m_chosenMarks;
    options.trapSeams = isVector() && m_noSeams->isChecked();
}

QVariantMap PrintTab::choices() const
{
    QVariantMap values = valuesOfFields(*this);
    // The first choice has another text for DXF.
    if (m_content->currentIndex() == 0)
        values.remove(m_content->objectName());
    if (!m_chosenBleed)
        values.remove(m_bleed->objectName());
    if (!m_chosenMarks)
        values.remove(m_marks->objectName());
    return values;
}

void PrintTab::showRelevantRows()
{
    const bool isDxf = m_format == io::FileFormat::Dxf;
    const bool hasArt = content() == Content::Art && !isDxf;
    const bool takesOwn = m_isWholePage && (m_format == io::FileFormat::Pdf || m_format == io::FileFormat::Native);
    const std::array quiet{QSignalBlocker(m_bleed), QSignalBlocker(m_marks)};
    if (!m_chosenBleed)
        m_bleed->setValue(takesOwn ? m_ownBleed : 0);
    if (!m_chosenMarks)
        m_marks->setChecked(takesOwn && m_ownMarks);
    // DXF holds no art, so its first choice is what it has without being asked.
    m_content->setItemText(0, !isDxf                      ? tr("The art")
                              : m_hasContour->isChecked() ? tr("Only the contour")
                                                          : tr("Lines to cut"));
    showRow(*m_form, m_content, isVector());
    showRow(*m_form, m_bleed, hasArt);
    showRow(*m_form, m_marks, hasArt);
    showRow(*m_form, m_contour, m_hasContour->isChecked());
    showRow(*m_form, m_noSeams, hasArt && isVector());
}

} // namespace spandrel::ui::exporting
