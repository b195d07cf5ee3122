#pragma once

#include "core/io/svg/css/property_values.h"

namespace spandrel::io::svg::css::values {

std::optional<double> fontSize(std::string_view text, const ComputedStyle& parent);
std::optional<int> fontWeight(std::string_view text, const ComputedStyle& parent);
std::optional<syntax::Length> letterSpacing(std::string_view text);
std::optional<syntax::Length> lineHeight(std::string_view text);
std::optional<BaselineShift> baselineShift(std::string_view text);
std::optional<Baseline> baseline(std::string_view text);
std::optional<TextAlign> textAlign(std::string_view text);
std::optional<double> fontWidth(std::string_view text, const ComputedStyle& parent);
std::optional<double> fontSizeAdjust(std::string_view text);
std::optional<WritingMode> writingMode(std::string_view text);
std::optional<std::uint8_t> quarterTurns(std::string_view text);
std::optional<GlyphOrientation> verticalOrientation(std::string_view text);
std::optional<Bidi> bidi(std::string_view text);
/// The text itself, or empty for `normal` and `auto`.
std::optional<std::string_view> textOrNormal(std::string_view text);
std::optional<Spacing> spacing(std::string_view text);
std::optional<LetterCase> letterCase(std::string_view text);
std::optional<Decorations> decorations(std::string_view text);

} // namespace spandrel::io::svg::css::values
