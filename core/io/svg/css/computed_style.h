#pragma once

#include "core/color/blend_mode.h"
#include "core/color/gamma.h"
#include "core/io/svg/css/text_style.h"
#include "core/io/svg/css/variables.h"
#include "core/io/syntax/length.h"

namespace spandrel::io::svg::css {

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

enum class ReferenceBox : std::uint8_t { View, Fill, Stroke };

struct InheritedStyle : InheritedTextStyle {
    const Variables* variables = nullptr;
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
    /// What `vw` and `vh` count in.
    Point pageSize = assumedViewport;
    /// A bit for each unsupported property that is in force; see lost_properties.h.
    std::uint32_t lostProperties = 0;
    FillRule fillRule = FillRule::NonZero;
    FillRule clipRule = FillRule::NonZero;
    LineCap lineCap = LineCap::Butt;
    LineJoin lineJoin = LineJoin::Miter;
    PaintOrder paintOrder = {PaintStep::Fill, PaintStep::Stroke, PaintStep::Markers};
    BlendSpace mixingSpace = BlendSpace::Srgb;
    BlendSpace filterSpace = BlendSpace::Linear;
    bool visible = true;
    bool smoothShapes = true;
    bool smoothImages = true;
};

/// Values that need more than the element to be understood stay text; `none` is empty.
struct OwnStyle : OwnTextStyle {
    std::string_view transform;
    std::string_view transformOrigin;
    std::string_view translate;
    std::string_view rotate;
    std::string_view scale;
    std::string_view clipPath;
    std::string_view clip;
    std::string_view mask;
    std::string_view filter;
    /// A value that was not understood, and that may well be right.
    std::string_view lostValue;
    ColorValue stopColor = Color::black();
    ColorValue floodColor = Color::black();
    ColorValue lightingColor = Color::white();
    ColorValue background = Color::transparent();
    float opacity = 1;
    float stopOpacity = 1;
    float floodOpacity = 1;
    BlendMode blend = BlendMode::Normal;
    ReferenceBox transformBox = ReferenceBox::View;
    bool displayed = true;
    bool isolated = false;
    bool overflows = true;
    /// `mask-mode`: nothing leaves it to the mask.
    std::optional<bool> masksByAlpha;
    bool alphaMask = false;
    bool nonScalingStroke = false;
};

struct ComputedStyle : InheritedStyle, OwnStyle {
    ComputedStyle() = default;
    /// Applies the element's presentation attributes and declarations. A value that is wrong counts as absent.
    ComputedStyle(const xml::Element& element, const ComputedStyle& parent);

    /// With the values of its variables.
    std::string_view expanded(std::string_view text) const
    {
        return variables != nullptr && usesVariables(text) ? variables->expanded(text) : text;
    }
    Color resolved(const ColorValue& value, float fade = 1) const;
    /// Percentages are shares of `whole`.
    double pixels(const syntax::Length& length, double whole) const;
};

} // namespace spandrel::io::svg::css
