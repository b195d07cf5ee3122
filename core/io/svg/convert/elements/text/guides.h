#pragma once

#include "core/io/svg/convert/elements/text/letters.h"
#include "core/io/svg/convert/text_links.h"

namespace spandrel::io::svg::convert::elements::text {

struct ReadGuides {
    std::vector<TextGuide> guides;
    std::vector<GuideOrigin> origins;
};

/// The shapes of `shape-inside` or of a `flowRegion`.
ReadGuides shapesToFill(const xml::Element& text, const Scope& scope);
/// None if it has no path.
ReadGuides pathToFollow(const xml::Element& textPath, const Scope& scope);

/// Sets the text's flow by its element's style. With no shapes it wraps at its `inline-size`.
void wrap(Text& text, std::span<const TextSpan* const> spans, const ReadGuides& shapes, const Scope& scope);
void putOnPath(Text& text, const xml::Element& textPath, const ReadGuides& path, const Scope& scope);

/// Zero if it has none.
double inlineSizeOf(const Scope& scope);

} // namespace spandrel::io::svg::convert::elements::text
