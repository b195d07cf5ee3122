#include "ui/exporting/colors_tab.h"

#include "ui/exporting/fields.h"

#include <QFormLayout>

namespace spandrel::ui::exporting {

ColorsTab::ColorsTab()
    : m_form(new QFormLayout(this)),
      m_pixelFormat(choiceField("pixelFormat", {tr("Automatic"), tr("RGBA, 8 bits a channel"),
                                                tr("RGBA, 16 bits a channel"), tr("RGB, 8 bits a channel"),
                                                tr("RGB555"), tr("Indexed"), tr("Grey"), tr("Black and white")})),
      m_colors(wholeField("colors", 2, 256, io::PixelOptions().colors)), m_levels(wholeField("levels", 1, 256, 1)),
      m_darkest(decimalField("darkest", 0.001, 0.9, io::PixelOptions().darkest)),
      m_dither(choiceField("dither", {tr("None"), tr("Ordered"), tr("Error diffusion")})),
      m_quality(wholeField("quality", 1, 100, io::ExportOptions().quality)),
      m_embeddedResolution(wholeField("embeddedResolution", 10, 2400, io::ExportOptions::embeddedDpi, tr(" dpi")))
{
    m_levels->setSpecialValueText(tr("Off"));
    m_levels->setToolTip(tr("So many greys, each brighter than the last by the same ratio."));
    m_darkest->setSingleStep(0.005);
    m_darkest->setToolTip(tr("The intensity of the darkest grey, as a share of white's."));
    m_quality->setToolTip(tr("WebP at 100 is lossless."));
    m_embeddedResolution->setToolTip(tr("What the format cannot express is embedded as a picture."));
    m_form->addRow(tr("&Pixel format:"), m_pixelFormat);
    m_form->addRow(tr("Most colours:"), m_colors);
    m_form->addRow(tr("Grey &levels:"), m_levels);
    m_form->addRow(tr("Darkest level:"), m_darkest);
    m_form->addRow(tr("&Dither:"), m_dither);
    m_form->addRow(tr("&Quality:"), m_quality);
    m_form->addRow(tr("Embedded pictures:"), m_embeddedResolution);

    for (QComboBox* field : {m_pixelFormat, m_dither})
        connect(field, &QComboBox::currentIndexChanged, this, &ColorsTab::changed);
    for (QDoubleSpinBox* field : {m_colors, m_levels})
        connect(field, &QDoubleSpinBox::valueChanged, this, &ColorsTab::changed);
    connect(m_darkest, &QDoubleSpinBox::valueChanged, this, &ColorsTab::changed);
    connect(this, &ColorsTab::changed, this, &ColorsTab::showRelevantRows);
    showRelevantRows();
}

void ColorsTab::setFormat(io::FileFormat format)
{
    m_format = format;
    showRelevantRows();
}

void ColorsTab::applyTo(io::ExportOptions& options) const
{
    if (!io::isRaster(m_format)) {
        if (m_embeddedResolution->value() != io::ExportOptions::embeddedDpi)
            options.dpi = m_embeddedResolution->value();
        return;
    }
    options.quality = qRound(m_quality->value());
    io::PixelOptions& pixels = options.pixels;
    pixels = {.format = chosenIn<io::PixelFormat>(m_pixelFormat),
              .darkest = m_darkest->value(),
              .colors = qRound(m_colors->value()),
              .dither = static_cast<io::Dither>(m_dither->currentIndex())};
    if (pixels.takesLevels() && qRound(m_levels->value()) > 1)
        pixels.levels = qRound(m_levels->value());
}

void ColorsTab::showRelevantRows()
{
    io::ExportOptions options;
    applyTo(options);
    const io::PixelOptions& pixels = options.pixels;
    showRow(*m_form, m_pixelFormat, io::isRaster(m_format));
    showRow(*m_form, m_colors, pixels.needsPalette());
    showRow(*m_form, m_levels, pixels.takesLevels());
    showRow(*m_form, m_darkest, pixels.levels.has_value());
    showRow(*m_form, m_dither, pixels.reducesColors());
    showRow(*m_form, m_quality, m_format == io::FileFormat::Jpeg || m_format == io::FileFormat::Webp);
    showRow(*m_form, m_embeddedResolution, io::isSvg(m_format) || m_format == io::FileFormat::Pdf);
}

} // namespace spandrel::ui::exporting
