#include "ui/exporting/fields.h"

#include "ui/widgets/number_field.h"

#include <QMetaProperty>

namespace spandrel::ui::exporting {
namespace {

template <typename Field, typename Number>
Field* setUpField(Field* field, const char* name, Number least, Number most, Number value, const QString& suffix)
{
    field->setObjectName(name);
    field->setRange(least, most);
    field->setValue(value);
    field->setSuffix(suffix);
    return field;
}

} // namespace

QSpinBox* wholeField(const char* name, int least, int most, int value, const QString& suffix)
{
    return setUpField(new QSpinBox, name, least, most, value, suffix);
}

QDoubleSpinBox* decimalField(const char* name, double least, double most, double value, const QString& suffix)
{
    return setUpField(new widgets::NumberField({.decimals = 3}), name, least, most, value, suffix);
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
