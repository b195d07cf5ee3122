#include "ui/exporting/fields.h"

#include "ui/widgets/number_field.h"
#include "ui/widgets/plain_text.h"

#include <QMetaProperty>

namespace spandrel::ui::exporting {
namespace {

widgets::NumberField* numberField(const char* name, const widgets::NumberRange& range, double value)
{
    auto* field = new widgets::NumberField(range);
    field->setObjectName(name);
    field->setValue(value);
    return field;
}

} // namespace

QDoubleSpinBox* wholeField(const char* name, int least, int most, int value, const QString& suffix)
{
    return numberField(name, {static_cast<double>(least), static_cast<double>(most), 0, suffix}, value);
}

QDoubleSpinBox* decimalField(const char* name, double least, double most, double value, const QString& suffix)
{
    return numberField(name, {least, most, 3, suffix}, value);
}

QDoubleSpinBox* lengthField(const char* name, double least, double value, const Document& drawing)
{
    widgets::NumberField* field = numberField(name, widgets::lengths(least, Document::largestSide, 3), value);
    field->showUnitsOf(drawing);
    return field;
}

QCheckBox* switchField(const char* name, const QString& text)
{
    auto* field = new QCheckBox(text);
    field->setAccessibleName(widgets::bareText(text));
    field->setObjectName(name);
    return field;
}

QComboBox* choiceField(const char* name, const QStringList& choices)
{
    auto* field = new QComboBox;
    field->setObjectName(name);
    field->addItems(choices);
    return field;
}

QVariantMap valuesOfFields(const QWidget& parent)
{
    QVariantMap values;
    for (const QWidget* field : parent.findChildren<QWidget*>())
        if (const QMetaProperty value = field->metaObject()->userProperty();
            value.isValid() && !field->objectName().isEmpty() && !field->objectName().startsWith(u"qt_"))
            values[field->objectName()] = value.read(field);
    return values;
}

void setFields(const QWidget& parent, const QVariantMap& values)
{
    for (const auto& [name, value] : values.asKeyValueRange())
        if (auto* field = parent.findChild<QWidget*>(name))
            field->metaObject()->userProperty().write(field, value);
}

void showRow(QFormLayout& form, QWidget* field, bool visible)
{
    if (QWidget* label = form.labelForField(field))
        label->setVisible(visible);
    field->setVisible(visible);
}

} // namespace spandrel::ui::exporting
