#pragma once

#include "core/color/color.h"

#include <QStringList>

namespace spandrel::ui::inspector::rich_text {

// Pieces of the Pixel Inspector's readouts. Arguments are rich text already.

/// To three decimals, without trailing zeros.
QString number(double value);
/// The name of one of an algorithm's variables.
QString symbol(const char* name);
/// A small square of the colour.
QString swatch(Color color);
QString paragraph(const QString& text);
/// Numbers under their headings.
QString table(const QStringList& headings, const QList<QStringList>& rows);

} // namespace spandrel::ui::inspector::rich_text
