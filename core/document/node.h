#pragma once

#include "core/color/bitmap.h"
#include "core/color/blend_mode.h"
#include "core/color/gamma.h"
#include "core/document/match.h"
#include "core/document/node_list.h"
#include "core/document/text.h"
#include "core/geometry/homography.h"

#include <QByteArray>

namespace spandrel::inline document {

/// The usual resolution, as in CSS.
inline constexpr double pixelsPerInch = 96;

struct Annotations;

struct Group {
    NodeList children;
    bool isLayer = false;
    /// A layer of ink: its art bounds the fills that are made on other layers.
    bool isReference = false;
    /// It shows only where the layer below it paints, or the one that that layer is clipped to.
    bool clipsToBelow = false;
};

struct ImageData {
    /// The file as it came, which is what gets saved.
    QByteArray encoded;
    QString mimeType;
    /// Decoded, and upright.
    Bitmap bitmap;
    /// Pixels to the inch, as the file says.
    double resolution = pixelsPerInch;
    /// The bitmap is what the file stores, neither turned nor converted, so any viewer shows the file alike.
    bool isAsEncoded = true;
    /// For shownData().
    Memo ink = {};
};

struct Image {
    std::shared_ptr<const ImageData> data;
    /// The bitmap is stretched over this box.
    Rect frame;
    bool smooth = true;
    /// Its paper is transparent, and only its ink shows.
    bool inkOnly = false;
};

/// A linked copy. It shows its original, with the original's own transform, as SVG's `use` does.
struct Copy {
    NodeKey original = 0;
    /// It moves when the original is moved, as a mirror image should. Otherwise it follows all but that.
    bool followsMoves = false;
};

struct Clip {
    /// The filled area of a shape or a text, whatever its paint, or the union of a group's visible children.
    /// The region's own clips count. It lies in the clipped node's own coordinates.
    NodePtr region;
    bool inverted = false;
    bool enabled = true;
};

struct Mask {
    enum class Kind : std::uint8_t { Luminance, Alpha };

    /// In the masked node's own coordinates. Null: no mask.
    NodePtr content;
    Kind kind = Kind::Luminance;
};

/// Takes the corners of `source` to `corners`, both in a leaf's own coordinates.
struct Perspective {
    Rect source;
    Quad corners;
};

/// See effects.h.
struct EffectStack;

NodeKey newNodeKey();

/// An object, a group or a layer. To edit one, copy it, change the copy and pass that to makeNode().
struct Node {
    std::variant<Shape, Group, Text, Image, Copy> content;
    /// From the node's own coordinates to its parent's.
    Transform transform = {};
    NodeKey key = newNodeKey();
    /// For files and the command line. It may be empty; see withUniqueIds().
    QString id = {};
    /// What the user calls it. It may be empty.
    QString name = {};
    float opacity = 1;
    BlendMode blend = BlendMode::Normal;
    /// The children's blend modes see only each other.
    bool isolated = false;
    bool visible = true;
    bool locked = false;
    /// Off in a group, it is off for all inside.
    bool antialias = true;
    /// What shows lies inside all of them.
    std::vector<Clip> clips = {};
    Mask mask = {};
    std::shared_ptr<const EffectStack> filter = {};
    std::shared_ptr<const Perspective> perspective = {};
    std::shared_ptr<const Annotations> annotations = {};
    /// Set by makeNode().
    References references = {};
    Memo evaluated = {};

    const Shape* shape() const { return std::get_if<Shape>(&content); }
    const Group* group() const { return std::get_if<Group>(&content); }
    const Text* text() const { return std::get_if<Text>(&content); }
    const Image* image() const { return std::get_if<Image>(&content); }
    const Copy* copy() const { return std::get_if<Copy>(&content); }
    bool isLayer() const { return group() != nullptr && group()->isLayer; }
    bool isClippedLayer() const { return isLayer() && group()->clipsToBelow; }
};

/// Gives a form its path, notes the references and freezes the node. How it looks is for scene::evaluate() to say.
NodePtr makeNode(Node node);
NodePtr makeShape(Path path, Style style);
NodePtr makeGroup(std::span<const NodePtr> children);
NodePtr makeLayer(const QString& name, std::span<const NodePtr> children = {});

/// A copy of the node after `change(Node&)`; it keeps the key.
template <typename Change> NodePtr edited(const NodePtr& node, Change change)
{
    Node copy = *node;
    change(copy);
    return makeNode(std::move(copy));
}

/// The group with other children; itself if they are the same.
NodePtr withChildren(const NodePtr& group, NodeList children);
/// The group with each child changed. Null removes a child, and a group that loses them all, unless it is a layer.
NodePtr withEachChild(const NodePtr& group, const std::function<NodePtr(const NodePtr&)>& change);
/// The leaf as the one shape, or as a group of several, which then each take its perspective.
NodePtr withShapes(const NodePtr& leaf, std::vector<Shape> shapes);

/// Transforms the content within the node, and leaves its clips and its mask where they are.
void transformContent(Node& node, const Transform& by);

/// Whether the node does more to its content than transform it.
bool changesItsContentsLook(const Node& node);

/// Nodes with new keys and no ids throughout, which can stand in the same document as these. A linked copy whose
/// original is among them, or inside them, is linked to the new one.
std::vector<NodePtr> duplicated(std::span<const NodePtr> nodes);
NodePtr duplicated(const NodePtr& node);

/// A leaf's perspective as a map of its own coordinates, if it has one.
std::optional<Homography> warpOf(const Node& node);

/// For messages: its name, or else its id.
QString labelOf(const Node& node);

} // namespace spandrel::inline document
