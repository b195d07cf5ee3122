#pragma once

#include "core/io/svg/convert/scope.h"

#include <deque>

namespace spandrel::io::svg::convert::elements::text {

/// An element inside a text, or the text itself.
struct TextSpan {
    const xml::Element* element = nullptr;
    css::ComputedStyle style;
    const TextSpan* parent = nullptr;
    /// A run with no characters and no paint.
    TextRun look = {};
    float opacity = 1;
    /// Its font has no small capitals of its own.
    bool fakesSmallCaps = false;
    /// The `textPath` that it is or lies in.
    const TextSpan* onPath = nullptr;
    /// The outermost span round it, or itself, that has a filter, a mask or a clip. The text itself does not count.
    const TextSpan* withEffects = nullptr;
    /// For each TextDecoration, the span that asks for it, whose paint it has.
    std::array<const TextSpan*, 3> decoratedBy = {};
    /// Its letters, with those of the spans inside it.
    std::size_t first = 0;
    std::size_t end = 0;
};

/// A character that SVG's lists of positions can address.
struct Letter {
    char32_t code = 0;
    const TextSpan* span = nullptr;
    std::optional<double> x = {};
    std::optional<double> y = {};
    Point shift = {};
    double angle = 0;
    /// What `textLength` adds to the letter spacing, and multiplies the glyph's width by.
    double extraSpacing = 0;
    double stretch = 1;
    /// Added to its span's baseline shift.
    double raise = 0;
};

/// The content of a `text` or `flowRoot` element, with white space settled and positions handed out.
struct Letters {
    /// `wraps`: the positions inside it are only a fallback, and do not count.
    Letters(const xml::Element& element, const Scope& scope, bool wraps);
    Q_DISABLE_COPY_MOVE(Letters)
    ~Letters() = default;

    /// In document order, so each comes before those inside it.
    std::deque<TextSpan> spans;
    std::vector<Letter> all;
};

/// The scope with the span's style.
Scope scopeOf(const TextSpan& span, Scope scope);

} // namespace spandrel::io::svg::convert::elements::text
