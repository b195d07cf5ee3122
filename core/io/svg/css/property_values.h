#pragma once

#include "core/io/svg/css/computed_style.h"

/// Parsers of trimmed property values. Each gives nothing for a value that is wrong.
namespace spandrel::io::svg::css::values {

/// Whether the keyword is one of `words`, which spaces separate.
bool isListed(std::string_view text, std::string_view words);

/// The value whose list, separated by spaces, holds the keyword.
template <typename Value>
std::optional<Value> choice(std::string_view text, std::initializer_list<std::pair<std::string_view, Value>> lists)
{
    for (const auto& [words, value] : lists)
        if (isListed(text, words))
            return value;
    return std::nullopt;
}

/// The index of the keyword.
std::optional<std::size_t> keyword(std::string_view text, std::span<const std::string_view> words);
/// True for a keyword of the first list, false for one of the second. Spaces separate them.
std::optional<bool> either(std::string_view text, std::string_view yes, std::string_view no);

/// For `shape-rendering` and `text-rendering`.
std::optional<bool> isSmooth(std::string_view text);
std::optional<std::string_view> textOrNone(std::string_view text);
std::optional<std::string_view> urlOrNone(std::string_view text);

/// These keep the text, which means something only beside an element. `none` is empty.
std::optional<std::string_view> functionsOrNone(std::string_view text);
std::optional<std::string_view> clipPath(std::string_view text);
std::optional<std::string_view> transformOrigin(std::string_view text);
std::optional<std::string_view> translation(std::string_view text);
std::optional<std::string_view> rotation(std::string_view text);
std::optional<std::string_view> scaling(std::string_view text);

std::optional<ColorValue> colorOrCurrent(std::string_view text);
std::optional<PaintValue> paint(std::string_view text);
std::optional<float> opacity(std::string_view text);
std::optional<syntax::Length> size(std::string_view text);
std::optional<double> miterLimit(std::string_view text);
std::optional<LineJoin> lineJoin(std::string_view text);
std::optional<std::string_view> dashArray(std::string_view text);
std::optional<PaintOrder> paintOrder(std::string_view text);
std::optional<BlendSpace> colorSpace(std::string_view text);
std::optional<ReferenceBox> referenceBox(std::string_view text);

} // namespace spandrel::io::svg::css::values
