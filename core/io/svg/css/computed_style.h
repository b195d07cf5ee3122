#pragma once

#include "core/color/blend_mode.h"
#include "core/color/gamma.h"
#include "core/document/text.h"
#include "core/io/svg/xml/element.h"
#include "core/io/syntax/length.h"

namespace spandrel::io::svg::css {

/// The size of text that states none, as in Inkscape and librsvg.
inline constexpr double initialFontSize = 12;
/// What percentages count in while a page has no size.
inline constexpr Point assumedViewport{100, 100};

/// Nothing stands for `currentColor`.
using ColorValue = std::optional<Color>;

struct PaintValue {
    enum class Kind : std::uint8_t { None, Plain, ContextFill, ContextStroke };

    /// With a server, these two are the fallback.
    Kind kind = Kind::None;
    ColorValue color = {};
    std::string_view server = {};
};

enum class PaintStep : std::uint8_t { Fill, Stroke, Markers };
using PaintOrder = std::array<PaintStep, 3>;

enum class Spacing : std::uint8_t { Collapse, KeepSpaces, KeepLines };
enum class LetterCase : std::uint8_t { AsWritten, Upper, Lower, Capitalized };
enum class Baseline : std::uint8_t { Alphabetic, Middle, Central, Hanging, Mathematical, Top, Bottom };
enum class ReferenceBox : std::uint8_t { View, Fill, Stroke };

struct Decorations {
    bool underline = false;
    bool overline = false;
    bool strikeOut = false;
};

struct InheritedStyle {
    PaintValue fill = {PaintValue::Kind::Plain, Color::black()};
    PaintValue stroke;
    Color color;
    float fillOpacity = 1;
    float strokeOpacity = 1;
    syntax::Length strokeWidth = {1};
    syntax::Length dashOffset;
    std::string_view dashArray;
    double miterLimit = 4;
    std::string_view markerStart;
    std::string_view markerMid;
    std::string_view markerEnd;
    std::string_view fontFamily = "serif";
    double fontSize = initialFontSize;
    double rootFontSize = initialFontSize;
    /// What `vw` and `vh` count in.
    Point pageSize = assumedViewport;
    syntax::Length letterSpacing;
    syntax::Length wordSpacing;
    /// A percentage counts the size of the font that uses it. Zero is `normal`.
    syntax::Length lineHeight;
    int fontWeight = 400;
    /// A bit for each unsupported property that is in force; see lost_properties.h.
    std::uint32_t lostProperties = 0;
    FillRule fillRule = FillRule::NonZero;
    FillRule clipRule = FillRule::NonZero;
    LineCap lineCap = LineCap::Butt;
    LineJoin lineJoin = LineJoin::Miter;
    PaintOrder paintOrder = {PaintStep::Fill, PaintStep::Stroke, PaintStep::Markers};
    BlendSpace mixingSpace = BlendSpace::Srgb;
    BlendSpace filterSpace = BlendSpace::Linear;
    TextAnchor textAnchor = TextAnchor::Start;
    TextAnchor textAlign = TextAnchor::Start;
    Spacing spacing = Spacing::Collapse;
    LetterCase letterCase = LetterCase::AsWritten;
    Baseline baseline = Baseline::Alphabetic;
    bool visible = true;
    bool smoothShapes = true;
    bool smoothText = true;
    bool smoothImages = true;
    bool italic = false;
    bool smallCaps = false;
    bool rightToLeft = false;
    bool vertical = false;
};

/// Values that need more than the element to be understood stay text; `none` is empty.
struct OwnStyle {
    std::string_view transform;
    std::string_view transformOrigin;
    std::string_view clipPath;
    std::string_view clip;
    std::string_view mask;
    std::string_view filter;
    std::string_view shapeInside;
    /// A value with a function that was not understood.
    std::string_view lostValue;
    syntax::Length inlineSize;
    syntax::Length baselineShift;
    ColorValue stopColor = Color::black();
    ColorValue floodColor = Color::black();
    ColorValue background = Color::transparent();
    float opacity = 1;
    float stopOpacity = 1;
    float floodOpacity = 1;
    BlendMode blend = BlendMode::Normal;
    ReferenceBox transformBox = ReferenceBox::View;
    Decorations decorations;
    bool displayed = true;
    bool isolated = false;
    bool overflows = false;
    bool alphaMask = false;
    bool nonScalingStroke = false;
};

struct ComputedStyle : InheritedStyle, OwnStyle {
    ComputedStyle() = default;
    /// Applies the element's presentation attributes and declarations. A value that is wrong counts as absent.
    ComputedStyle(const xml::Element& element, const ComputedStyle& parent);

    Color resolved(const ColorValue& value, float fade = 1) const;
    Font font() const;
    /// Percentages are shares of `whole`.
    double pixels(const syntax::Length& length, double whole) const;
};

} // namespace spandrel::io::svg::css
