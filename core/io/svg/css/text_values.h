#pragma once

#include "core/io/svg/css/property_values.h"

namespace spandrel::io::svg::css::values {

std::optional<double> fontSize(std::string_view text, const ComputedStyle& parent);
std::optional<int> fontWeight(std::string_view text, const ComputedStyle& parent);
std::optional<syntax::Length> letterSpacing(std::string_view text);
std::optional<syntax::Length> lineHeight(std::string_view text);
std::optional<syntax::Length> baselineShift(std::string_view text);
std::optional<Baseline> baseline(std::string_view text);
std::optional<TextAnchor> textAlign(std::string_view text);
std::optional<Spacing> spacing(std::string_view text);
std::optional<LetterCase> letterCase(std::string_view text);
std::optional<Decorations> decorations(std::string_view text);

} // namespace spandrel::io::svg::css::values
