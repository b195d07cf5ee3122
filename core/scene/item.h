#pragma once

#include "core/document/node.h"
#include "core/document/text_layout.h"
#include "core/scene/items.h"

namespace spandrel::inline scene {

/// What a shape or a text paints, back to front.
struct Shapes {
    /// What evaluating adds to the node's own data. A plain shape needs none.
    struct Derived {
        /// A text's glyph outlines, or a shape in its swatches' present colours.
        std::vector<Shape> shapes = {};
        /// For writers that keep text as text, with the box around its characters' cells.
        const Text* text = nullptr;
        Rect cellBounds = {};
        std::vector<std::pair<const Pattern*, ItemPtr>> tiles = {};
        /// Set for a long text, which is drawn and compared line by line. `all` is then empty.
        std::shared_ptr<const TextLayout> longText = {};
    };

    std::span<const Shape> all;
    std::shared_ptr<const Derived> derived = {};

    /// The content of one of the shapes' patterns. Null if it has none.
    const Item* tileOf(const Pattern& pattern) const;
    bool operator==(const Shapes& other) const { return all.data() == other.all.data() && derived == other.derived; }
};

/// A clip or a mask, in the coordinates of the item that it limits.
struct Matte {
    enum class Kind : std::uint8_t { Clip, InvertedClip, LuminanceMask, AlphaMask };

    Kind kind = Kind::Clip;
    ItemPtr content;

    bool isClip() const { return kind == Kind::Clip || kind == Kind::InvertedClip; }
    bool operator==(const Matte&) const = default;
};

/// How an item's content is placed and composited. A change to any of it repaints the whole item.
struct Appearance {
    Transform transform = {};
    float opacity = 1;
    BlendMode blend = BlendMode::Normal;
    bool isolated = false;
    bool visible = true;
    bool antialias = true;
    const EffectStack* filter = nullptr;
    const Perspective* perspective = nullptr;

    bool operator==(const Appearance&) const = default;
};

/// What a node comes to: shapes, an image or a group of items. It refers to nothing outside itself.
struct Item {
    std::variant<Shapes, const Image*, Items> content;
    Appearance appearance = {};
    std::vector<Matte> mattes = {};
    /// The node that it came from.
    NodeKey source = 0;
    /// A box, in the parent's coordinates, around all that the item could paint and all of its geometry.
    /// Mattes and `visible` do not shrink it; a hairline may stand half a device pixel outside.
    Rect bounds = {};
    Weight weight = {};

    const Items* children() const { return std::get_if<Items>(&content); }
    const Image* image() const;
    /// Empty for a group or an image.
    std::span<const Shape> shapes() const;
    /// Null unless it came from one.
    const Shape* shape() const;
    const Text* text() const;
    /// Null unless it is one; shapes() then has to put all its lines together.
    const TextLayout* longText() const;
    /// A leaf's perspective as a map of its own coordinates, if it has one.
    std::optional<Homography> warp() const;

    bool operator==(const Item&) const = default;
};

/// Item::bounds in the item's own coordinates.
Rect ownBounds(const Item& item);
/// A leaf's box before its perspective: that of a shape's path, an image's frame or a text's cells.
Rect leafBox(const Item& leaf);
/// The tight box of the item's visible geometry, without strokes, after `fromOwn`.
/// The item's own transform is not applied: pass it in for the parent's coordinates.
Rect geometryBounds(const Item& item, const Transform& fromOwn = {});
/// The same, without what clips and masks on the item and inside it hide: what the user takes for its box.
Rect clippedBounds(const Item& item, const Transform& fromOwn);

} // namespace spandrel::inline scene
