#pragma once

#include "core/document/tree.h"

namespace spandrel::edit {

enum class PaintRole : std::uint8_t { Fill, Stroke };

inline Paint& paintIn(Style& style, PaintRole role) { return role == PaintRole::Fill ? style.fill : style.stroke; }
inline const Paint& paintIn(const Style& style, PaintRole role)
{
    return role == PaintRole::Fill ? style.fill : style.stroke;
}

/// What a change of style may need to know about the shape or text that gets it.
struct StyleOwner {
    /// In its own coordinates, where gradients lie.
    Rect box = {0, 0, 1, 1};
    /// Page pixels for each of its own units, so that a width can be given as it shows.
    double scale = 1;
};

struct OwnedStyle {
    Style style;
    StyleOwner owner;
};

/// That of a shape, or of a text's first run. Null for other nodes.
const Style* leadingStyle(const Node& node);

using StyleChange = std::function<void(Style&, const StyleOwner&)>;

/// Changes every shape and text among the nodes or inside them, and for a linked copy its original.
/// Nodes whose style stays the same are shared.
Document withRestyled(const Document& document, const KeySet& keys, const StyleChange& change);
/// That of the lowest shape or text among the nodes or inside them.
std::optional<OwnedStyle> firstStyle(const Document& document, const KeySet& keys);

/// A flat paint's colour or a gradient's first, with the style's opacity for that role multiplied in.
std::optional<Color> mainColor(const Style& style, PaintRole role);
/// The colour's alpha replaces the style's opacity for that role.
void setFlatColor(Style& style, PaintRole role, Color color);
/// A gradient of the kind across `box`. It keeps a gradient's stops, and otherwise fades `color` away.
Paint asGradient(const Paint& paint, Gradient::Kind kind, Color color, const Rect& box);

/// The visible, unlocked shapes and texts that are painted like any of the nodes.
KeySet paintedAlike(const Document& document, const KeySet& keys, PaintRole role);

} // namespace spandrel::edit
