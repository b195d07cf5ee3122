#pragma once

#include "core/color/blend_mode.h"
#include "core/document/node_list.h"
#include "core/fill/map/rings.h"

namespace spandrel::fill::map {

/// What a bucket sees of a paint or of a stack of paints. A gradient or an image has no edges inside it, so it counts
/// as one colour: its mean.
struct VisibleColor {
    /// 0xAARRGGBB.
    std::uint32_t argb = 0;
    /// How far any channel strays from `argb`.
    int spread = 0;
    /// Tells apart the paints that vary; zero if none does.
    std::uint64_t texture = 0;

    bool operator==(const VisibleColor&) const = default;
};

/// A layer, a group or an object that is faded or blended as a whole.
struct BlendGroup {
    std::shared_ptr<const BlendGroup> outer;
    NodeKey node = 0;
    float opacity = 1;
    BlendMode blend = BlendMode::Normal;
    bool isLayer = false;
};

/// Which winding numbers are inside. Positive suits the raw outline of an offset.
enum class Winding : std::uint8_t { NonZero, EvenOdd, Positive };

/// An image of line art is two paints. Its paper counts as clear, because a fill that lies under it is made to show.
enum class ScanPart : std::uint8_t { None, Paper, Ink };

/// What one fill or one stroke covers, after its clips.
struct PaintedArea {
    /// They may cross and run either way. A map takes them out once it has filed them.
    Rings rings = {};
    Winding winding = Winding::NonZero;
    /// The object. Zero for the page's background.
    NodeKey source = 0;
    NodeKey layer = 0;
    /// Around all of it, also where `rings` leave a part out.
    Rect bounds = {};

    VisibleColor color = {};
    /// Apart from `color`, and not rounded: one tile may have it here and the next in a group, and both must agree.
    float opacity = 1;
    /// The paint itself lets nothing through, though `group` may.
    bool opaque = false;
    /// An image, or blurred or masked: what runs under it might show.
    bool soft = false;
    bool isStroke = false;
    bool isBucketFill = false;
    /// A rectangle that covers the whole page.
    bool isPaper = false;
    /// The inside of a shape whose own outline is darker, so that is the ink and this is not.
    bool hasDarkerOutline = false;
    ScanPart scanPart = ScanPart::None;
    /// Of a stroke.
    double halfWidth = 0;
    /// The innermost.
    std::shared_ptr<const BlendGroup> group = {};

    bool occludes() const { return opaque && group == nullptr; }
    /// The same fill or stroke of the same object, perhaps as another tile has it.
    bool isSameAs(const PaintedArea& other) const { return source == other.source && isStroke == other.isStroke; }
};

/// The paints that show at a point, front to back.
using Stack = std::span<const PaintedArea* const>;

} // namespace spandrel::fill::map
