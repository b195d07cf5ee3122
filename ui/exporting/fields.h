#pragma once

#include "core/document/document.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDoubleSpinBox>
#include <QFormLayout>

namespace spandrel::ui::exporting {

// The export dialog's inputs. Each is known by its object name, to tests and to what remembers its value.

QDoubleSpinBox* wholeField(const char* name, int least, int most, int value, const QString& suffix = {});
/// Shows up to three decimals, without trailing zeros.
QDoubleSpinBox* decimalField(const char* name, double least, double most, double value, const QString& suffix = {});
/// Its value is in page pixels, and it shows the drawing's unit.
QDoubleSpinBox* lengthField(const char* name, double least, double value, const Document& drawing);
QCheckBox* switchField(const char* name, const QString& text);
QComboBox* choiceField(const char* name, const QStringList& choices);

/// For a field whose first choice leaves the matter open, and whose others follow the enumeration.
template <typename Enum> std::optional<Enum> chosenIn(const QComboBox* field)
{
    return field->currentIndex() > 0 ? std::optional(static_cast<Enum>(field->currentIndex() - 1)) : std::nullopt;
}

/// The values of the named fields inside a widget, and the way back.
QVariantMap valuesOfFields(const QWidget& parent);
void setFields(const QWidget& parent, const QVariantMap& values);

/// In place of QFormLayout::setRowVisible(), after which Qt 6.4 can write past the end of its layout data.
void showRow(QFormLayout& form, QWidget* field, bool visible);

} // namespace spandrel::ui::exporting
