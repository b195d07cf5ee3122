#include "ui/exporting/size_fields.h"

#include "core/io/export_page.h"
#include "core/io/export_plan.h"
#include "ui/exporting/fields.h"

#include <QCheckBox>
#include <QFormLayout>
#include <QLineEdit>

namespace spandrel::ui::exporting {

SizeFields::SizeFields(QFormLayout& form, const Document& drawing)
    : QObject(&form), m_form(form), m_width(wholeField("width", 1, 10'000'000, 1, tr(" px"))),
      m_height(wholeField("height", 1, 10'000'000, 1, tr(" px"))),
      m_paperWidth(lengthField("paperWidth", 1, 1, drawing)), m_paperHeight(lengthField("paperHeight", 1, 1, drawing)),
      m_proportional(new QCheckBox(tr("Keep proportions"))),
      m_scale(decimalField("scale", 0.001, 100'000, 1, QStringLiteral(" ×"))),
      m_resolution(decimalField("resolution", 0.1, 9'600'000, pixelsPerInch, tr(" dpi"))), m_widths(new QLineEdit)
{
    m_page.unit = drawing.unit;
    m_proportional->setObjectName("proportional");
    m_proportional->setChecked(true);
    m_resolution->setSingleStep(6);
    form.addRow(tr("&Scale:"), m_scale);
    form.addRow(tr("&Resolution:"), m_resolution);
    form.addRow(tr("Wi&dth:"), m_width);
    form.addRow(tr("&Height:"), m_height);
    form.addRow(tr("Wi&dth:"), m_paperWidth);
    form.addRow(tr("&Height:"), m_paperHeight);
    form.addRow(QString(), m_proportional);
    m_widths->setObjectName("sizes");
    m_widths->setPlaceholderText(tr("Such as 16, 32, 256"));
    m_widths->setToolTip(tr("A file for each of these widths, in pixels."));
    form.addRow(tr("Se&veral widths:"), m_widths);
    connect(m_widths, &QLineEdit::textChanged, this, [this](const QString& list) {
        for (QWidget* field : std::initializer_list<QWidget*>{m_scale, m_resolution, m_width, m_height, m_paperWidth,
                                                              m_paperHeight, m_proportional})
            field->setEnabled(list.trimmed().isEmpty());
        emit changed();
    });
    for (QDoubleSpinBox* field : {m_width, m_height, m_paperWidth, m_paperHeight, m_scale, m_resolution})
        connect(field, &QDoubleSpinBox::valueChanged, this, [this, field] { follow(field); });
    connect(m_proportional, &QCheckBox::toggled, this, [this] { follow(m_size.width ? m_width : nullptr); });
}

void SizeFields::setPage(const Document& page)
{
    m_page.width = page.width;
    m_page.height = page.height;
    m_page.resolution = page.resolution;
    follow(nullptr);
}

void SizeFields::setRaster(bool raster)
{
    showRow(m_form, m_resolution, raster);
    const bool onPaper = !raster && m_page.unit != Unit::Pixels;
    for (QWidget* field : std::initializer_list<QWidget*>{m_width, m_height, m_proportional})
        showRow(m_form, field, !onPaper);
    for (QWidget* field : {m_paperWidth, m_paperHeight})
        showRow(m_form, field, onPaper);
}

void SizeFields::applyTo(io::ExportOptions& options) const
{
    options.sizes = io::parseSizeList(m_widths->text()).value_or(std::vector<int>());
    if (!options.sizes.empty())
        return;
    options.width = m_size.width;
    options.height = m_size.height;
    options.scale = m_size.scale;
}

QString SizeFields::problem() const
{
    const bool isWrong = !m_widths->text().trimmed().isEmpty() && !io::parseSizeList(m_widths->text());
    return isWrong ? tr("Give the widths as whole pixels, such as 16, 32, 256.") : QString();
}

void SizeFields::dropDerived(QVariantMap& values) const
{
    for (const QWidget* field : {m_scale, m_paperWidth, m_paperHeight})
        values.remove(field->objectName());
    if (m_size.width || m_size.height)
        values.remove(m_resolution->objectName());
    if (!m_size.width)
        values.remove(m_width->objectName());
    if (!m_size.height)
        values.remove(m_height->objectName());
}

void SizeFields::follow(const QWidget* edited)
{
    if (edited == m_scale)
        m_size = {.scale = m_scale->value()};
    else if (edited == m_resolution)
        m_size = {.scale = m_resolution->value() / m_page.resolution};
    else if (edited == m_paperWidth)
        m_size = {.scale = m_paperWidth->value() / m_page.width};
    else if (edited == m_paperHeight)
        m_size = {.scale = m_paperHeight->value() / m_page.height};
    else if (edited != nullptr && !m_proportional->isChecked())
        m_size = {.width = qRound(m_width->value()), .height = qRound(m_height->value())};
    else if (edited == m_width)
        m_size = {.width = qRound(m_width->value())};
    else if (edited == m_height)
        m_size = {.height = qRound(m_height->value())};

    const QSizeF size = io::exportedSize(m_page, m_size).boundedTo({1e9, 1e9});
    const auto show = [&](auto* field, auto value) {
        const QSignalBlocker quiet(field);
        if (field != edited)
            field->setValue(value);
    };
    show(m_width, qRound(size.width()));
    show(m_height, qRound(size.height()));
    show(m_paperWidth, size.width());
    show(m_paperHeight, size.height());
    show(m_scale, size.width() / m_page.width);
    show(m_resolution, size.width() / m_page.width * m_page.resolution);
    emit changed();
}

} // namespace spandrel::ui::exporting
