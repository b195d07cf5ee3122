#pragma once

#include "core/document/document.h"

namespace spandrel::inline document {

/// The first choice of each font in the drawing, its symbols and its attachments, in alphabetical order.
QStringList familiesIn(const Document& document);
/// One for each of those that is not installed, saying what stands in for it.
QStringList missingFontWarnings(const Document& document);
/// Every font whose first choice is `from` gets `to` as its only family.
Document withFamilyReplaced(const Document& document, const QString& from, const QString& to);

} // namespace spandrel::inline document
