#include "ui/exporting/rendering_tab.h"

#include "ui/exporting/fields.h"
#include "ui/panels/rendering/choices.h"

#include <QFormLayout>

namespace spandrel::ui::exporting {

RenderingTab::RenderingTab(const raster::RenderSettings& own) : m_ownMode(own.antialias), m_form(new QFormLayout(this))
{
    const QString unchanged = tr("As in the drawing");
    const auto field = [&](const char* name, const panels::rendering::RenderChoices& choices) {
        QComboBox* box = choiceField(name, {unchanged});
        for (const panels::rendering::RenderChoice& choice : choices) {
            box->addItem(choice.title);
            box->setItemData(box->count() - 1, choice.advice, Qt::ToolTipRole);
        }
        return box;
    };
    m_mode = field("antialias", panels::rendering::modeChoices());
    m_samples = wholeField("samples", 0, raster::RenderSettings::maximumSamples, 0);
    m_samples->setSpecialValueText(unchanged);
    m_filter = field("filter", panels::rendering::filterChoices());
    m_curve = field("gamma", panels::rendering::gammaChoices());
    m_exponent = decimalField("exponent", Gamma::smallestExponent, Gamma::largestExponent, 2.2);
    m_exponent->setSingleStep(0.1);
    m_blendSpace = field("blendSpace", panels::rendering::blendSpaceChoices());
    m_threads = wholeField("threads", 0, raster::Execution().threadCount(), 0);
    m_threads->setSpecialValueText(tr("Every core"));

    m_form->addRow(tr("&Antialiasing:"), m_mode);
    m_form->addRow(tr("&Samples a side:"), m_samples);
    m_form->addRow(tr("Fi&lter:"), m_filter);
    m_form->addRow(tr("&Gamma:"), m_curve);
    m_form->addRow(tr("Exponent:"), m_exponent);
    m_form->addRow(tr("Blen&d space:"), m_blendSpace);
    m_form->addRow(tr("T&hreads:"), m_threads);

    for (QComboBox* field : {m_mode, m_filter, m_curve, m_blendSpace})
        connect(field, &QComboBox::currentIndexChanged, this, &RenderingTab::changed);
    connect(m_samples, &QDoubleSpinBox::valueChanged, this, &RenderingTab::changed);
    connect(m_exponent, &QDoubleSpinBox::valueChanged, this, &RenderingTab::changed);
    connect(this, &RenderingTab::changed, this, &RenderingTab::showRelevantRows);
    showRelevantRows();
}

void RenderingTab::applyTo(io::ExportOptions& options) const
{
    options.rendering = {.antialias = chosenIn<raster::Antialias>(m_mode),
                         .filter = chosenIn<raster::SampleFilter>(m_filter),
                         .blendSpace = chosenIn<BlendSpace>(m_blendSpace)};
    if (qRound(m_samples->value()) > 0)
        options.rendering.samples = qRound(m_samples->value());
    if (const auto curve = chosenIn<Curve>(m_curve))
        options.rendering.gamma =
            curve == Curve::Srgb ? Gamma::srgb() : Gamma{curve == Curve::One ? 1 : m_exponent->value()};
    options.execution.threads = qRound(m_threads->value());
}

void RenderingTab::showRelevantRows()
{
    const bool samples = raster::takesSamples(chosenIn<raster::Antialias>(m_mode).value_or(m_ownMode));
    showRow(*m_form, m_samples, samples);
    showRow(*m_form, m_filter, samples);
    showRow(*m_form, m_exponent, chosenIn<Curve>(m_curve) == Curve::Power);
}

} // namespace spandrel::ui::exporting
