#pragma once

#include "core/io/svg/xml/element.h"

#include <QStringList>

namespace spandrel::io::svg::convert {

/// How well the best of the comma-separated language tags suits someone who reads `spoken`, best first. The lower the
/// better; nothing if none does.
std::optional<qsizetype> languageRank(std::string_view tags, const QStringList& spoken);
/// The same for `systemLanguage` and the user.
std::optional<qsizetype> languageRank(const xml::Element& element);

/// Whether `systemLanguage` lets it be shown.
bool isInUsersLanguage(const xml::Element& element);
/// Whether that and the `required` attributes do.
bool passesConditions(const xml::Element& element);

} // namespace spandrel::io::svg::convert
