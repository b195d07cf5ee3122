#pragma once

#include "core/document/node.h"
#include "core/raster/filter.h"

namespace spandrel::inline document {

/// As the CSS filter functions of these names, in this order.
struct ColorAdjustment {
    double brightness = 1;
    double contrast = 1;
    double saturation = 1;
    /// In degrees.
    double hue = 0;
    double sepia = 0;
    double invert = 0;
    double opacity = 1;

    bool operator==(const ColorAdjustment&) const = default;
};

/// Lengths are in the coordinates of the object that has the effect.
struct Effect {
    enum class Kind : std::uint8_t { Blur, DropShadow, InnerShadow, Glow, Outline, ColorAdjustment, Grain, Graph };

    Kind kind = Kind::Blur;
    /// Of a blur, a shadow or a glow: the Gaussian's standard deviation along x and y.
    Point deviation = {};
    /// Of a shadow.
    Point offset = {};
    /// Of a shadow, a glow or an outline.
    Color color = {};
    /// How far a shadow or a glow spreads before it is blurred, the width of an outline, or the size of a grain.
    double size = 0;
    /// Of grain, from 0 to 1.
    double strength = 0;
    /// Where a blur mixes colours.
    BlendSpace space = BlendSpace::Srgb;
    /// A drop shadow shows through its object as it would in linear light, whatever the drawing's blend space.
    bool mergesInLight = false;
    ColorAdjustment adjustment = {};
    /// Any other filter, with the pictures that its primitives show. Those refer to no swatch and no original.
    raster::FilterGraph graph = {};
    std::vector<NodePtr> images = {};
    bool enabled = true;

    /// One of the kind as it starts out in the editor.
    static Effect fresh(Kind kind);
    raster::FilterGraph toGraph() const;
    /// With the lengths of its settings in other coordinates. A graph is left as it is.
    Effect mapped(const Transform& by) const;

    bool operator==(const Effect&) const = default;
};

/// Effects, each applied to the result of the one before.
struct EffectStack {
    static constexpr std::size_t mostEffects = 80;

    std::vector<Effect> effects;
    /// Cuts off both the object and the result, as SVG's filter region does.
    std::optional<Rect> region = {};
    Memo compiled = {};

    /// The graphs of the effects that are switched on.
    const raster::Filter& filter() const;
    /// The pictures of those graphs, in their order.
    std::vector<NodePtr> images() const;
    /// The box that the result can reach, given the box of the object.
    Rect reach(const Rect& object) const { return filter().reach(object); }
    bool readsBackdrop() const { return filter().readsBackdrop(); }
    /// Whether it is within mostEffects, and its graphs together within the limit on primitives.
    bool isWithinLimits() const;

    /// All in one graph of standard primitives, for SVG. `area` is its region if the stack has none.
    raster::FilterGraph portableGraph(const Rect& area) const;

    bool operator==(const EffectStack& other) const { return effects == other.effects && region == other.region; }
};

using EffectStackPtr = std::shared_ptr<const EffectStack>;

/// In other coordinates; see raster::transformed(). Null stays null.
EffectStackPtr withEffectsTransformed(const EffectStackPtr& stack, const Transform& by);
/// The same stack if `change` leaves each of its pictures as it is.
EffectStackPtr withImagesMapped(const EffectStackPtr& stack, const std::function<NodePtr(const NodePtr&)>& change);

/// What a stack adds to an object that it otherwise leaves untouched. Null where it adds nothing.
struct EffectLayers {
    EffectStackPtr behind;
    EffectStackPtr inFront;
    /// Cuts off the object itself.
    std::optional<Rect> region;
};

/// Nothing if the stack changes the object itself.
std::optional<EffectLayers> layersAroundSource(const EffectStack& stack);

} // namespace spandrel::inline document
