#include "core/edit/clipping/booleans.h"

#include "core/document/failure.h"
#include "core/edit/clipping/regions.h"
#include "core/edit/clipping/reshape.h"
#include "core/edit/copies.h"
#include "core/geometry/fit/curve_fit.h"

#include <QCoreApplication>
#include <unordered_map>

namespace spandrel::edit::clipping {
namespace {

struct Booleans {
    Q_DECLARE_TR_FUNCTIONS(Booleans)
};

/// The look of an area that a shape stands for: a line gives its stroke's paint.
Style areaStyle(const Shape& shape)
{
    Style style = withPath(shape, {}).style;
    return isOpenLine(shape) ? Style{.fill = style.stroke, .fillOpacity = style.strokeOpacity} : style;
}

/// That of the item's lowest visible shape, as it looks in the item's own coordinates.
std::optional<Style> operandStyle(const Item& item)
{
    if (item.children() == nullptr)
        return item.shapes().empty() ? std::nullopt : std::optional(areaStyle(item.shapes().front()));
    std::optional<Style> style;
    item.children()->any([&](const Item& child) {
        const Appearance& own = child.appearance;
        style = own.visible ? operandStyle(child) : std::nullopt;
        if (!style)
            return false;
        style->fill = transformed(style->fill, own.transform);
        style->stroke = transformed(style->stroke, own.transform);
        style->fillOpacity *= own.opacity;
        style->strokeOpacity *= own.opacity;
        scalePen(style->pen, own.transform.meanScale());
        return true;
    });
    return style;
}

/// The operand whose place, look and coordinates the result takes. Working in those keeps its curves, its gradient
/// and its stroke exactly as they are.
class LeadingOperand {
public:
    LeadingOperand(const Document& document, const Located& place)
        : m_place(place), m_style(operandStyle(*evaluate(document, place.node)).value_or(Style{}))
    {
        const auto fromPage = place.toPage().inverted();
        if (!fromPage)
            throw Failure(Booleans::tr("The first object is squeezed flat, so it has no area."));
        m_fromPage = *fromPage;
    }

    Transform from(const Located& other) const
    {
        return other.toPage() == m_place.toPage() ? Transform{} : m_fromPage * other.toPage();
    }

    /// The pieces replace this operand, and the other operands go.
    Restructured replacedBy(const Document& document, const KeySet& operands, const std::vector<Path>& pieces) const
    {
        std::vector<NodePtr> nodes;
        KeySet made;
        for (const Path& piece : pieces) {
            if (piece.isEmpty())
                continue;
            const NodePtr node = edited(m_place.node, [&](Node& copy) {
                copy.content = Shape{piece, m_style};
                copy.clips.clear();
                copy.perspective.reset();
            });
            nodes.push_back(nodes.empty() ? node : duplicated(node));
            made.insert(nodes.back()->key);
        }
        const auto replace = [&](const Located& place) {
            return place.node == m_place.node ? nodes : std::vector<NodePtr>{};
        };
        return {rewritten(document, operands, replace), made};
    }

private:
    Located m_place;
    Style m_style;
    Transform m_fromPage;
};

std::vector<Located> operandPlaces(const Document& document, const KeySet& keys)
{
    std::vector<Located> places = editableNodes(document, keys);
    if (std::ranges::any_of(places, [](const Located& place) { return place.node->isLayer(); }))
        throw Failure(Booleans::tr("A layer cannot be combined. Choose the objects on it."));
    if (places.size() < keys.size())
        throw Failure(Booleans::tr("A group cannot be combined with an object inside it."));
    return places;
}

using ShapeChange = std::function<Reshaped(const Shape&, const Transform& toPage)>;

NodePtr withEachShape(const NodePtr& node, const Transform& parentToPage, const ShapeChange& change)
{
    const Transform toPage = parentToPage * node->transform;
    if (node->locked || !toPage.inverted())
        return node;
    if (node->group() != nullptr)
        return withEachChild(node, [&](const NodePtr& child) { return withEachShape(child, toPage, change); });
    return reshapedLeaf(node, [&](const Shape& shape) { return change(shape, toPage); });
}

Restructured withShapesChanged(const Document& document, const KeySet& keys, const ShapeChange& change,
                               const QString& whyNot)
{
    editableNodes(document, keys);
    KeySet made;
    const Document unlinked = withUnlinked(document, keys);
    const Document result = rewritten(unlinked, keys, [&](const Located& place) {
        const NodePtr node = withEachShape(place.node, place.parentToPage, change);
        if (node)
            made.insert(node->key);
        return listOf(node);
    });
    if (result == unlinked)
        throw Failure(whyNot);
    return {result, made};
}

} // namespace

Restructured withCombined(const Document& document, std::span<const NodeKey> operands, overlay::BooleanOp op)
{
    const KeySet keys(operands.begin(), operands.end());
    std::unordered_map<NodeKey, Located> places;
    for (const Located& place : operandPlaces(document, keys))
        places.emplace(place.node->key, place);
    if (operands.size() < 2 && op != overlay::BooleanOp::Union)
        throw Failure(Booleans::tr("This needs at least two objects."));

    const LeadingOperand leading(document, places.at(operands.front()));
    std::vector<overlay::FilledPath> areas;
    areas.reserve(operands.size());
    for (const NodeKey key : operands)
        areas.push_back(operandOf(*evaluate(document, places.at(key).node), leading.from(places.at(key))));
    return leading.replacedBy(document, keys, {overlay::combine(areas, op)});
}

Restructured withDivided(const Document& document, const KeySet& keys)
{
    const std::vector<Located> places = operandPlaces(document, keys);
    if (places.size() < 2)
        throw Failure(Booleans::tr("Select the object to divide and, above it, the shapes or lines that cut it."));
    const LeadingOperand leading(document, places.front());
    std::vector<Path> cutters;
    for (const Located& place : std::span(places).subspan(1)) {
        cutters.push_back(outlinesOf(*evaluate(document, place.node), leading.from(place)));
        if (cutters.back().isEmpty())
            throw Failure(Booleans::tr("An image or an empty object has no outline to cut with."));
    }
    const overlay::FilledPath subject = operandOf(*evaluate(document, places.front().node), {});
    const std::vector<Path> pieces = overlay::divide(subject, cutters);
    if (pieces.size() <= overlay::divide(subject, {}).size())
        throw Failure(Booleans::tr("No outline cuts right through the lowest object."));
    return leading.replacedBy(document, keys, pieces);
}

Restructured withStrokesAsPaths(const Document& document, const KeySet& keys)
{
    const auto change = [](const Shape& shape, const Transform& toPage) -> Reshaped {
        if (!hasStroke(shape.style))
            return std::nullopt;
        std::vector<Shape> shapes{strokeAsShape(withPath(shape, shape.path), toPage)};
        if (showsFill(shape)) {
            Shape fill = shape;
            fill.style.stroke = NoPaint{};
            shapes.insert(shape.style.strokeBehindFill ? shapes.end() : shapes.begin(), std::move(fill));
        }
        return shapes;
    };
    return withShapesChanged(document, keys, change, Booleans::tr("Nothing in the selection has a stroke."));
}

Restructured withOffset(const Document& document, const KeySet& keys, double distance, LineJoin join)
{
    if (distance == 0 || !(std::abs(distance) <= Document::largestSide))
        throw Failure(Booleans::tr("The distance must not be zero, nor more than a million pixels."));
    const auto change = [&](const Shape& shape, const Transform& toPage) -> Reshaped {
        const overlay::FilledPath area =
            isOpenLine(shape) ? overlay::FilledPath{strokeAsShape(shape, toPage).path.transformed(toPage)}
                              : overlay::FilledPath{shape.path.transformed(toPage), shape.style.fillRule};
        return std::vector<Shape>{
            {overlay::offsetPath(area, distance, join).transformed(*toPage.inverted()), areaStyle(shape)}};
    };
    Restructured result =
        withShapesChanged(document, keys, change, Booleans::tr("The selection has no shape or text to offset."));
    if (result.made.empty())
        throw Failure(Booleans::tr("Nothing would be left. Choose a smaller distance."));
    return result;
}

Restructured withSimplified(const Document& document, const KeySet& keys, double tolerance)
{
    if (!(tolerance > 0))
        throw Failure(Booleans::tr("The tolerance must be more than zero."));
    const auto change = [&](const Shape& shape, const Transform& toPage) -> Reshaped {
        if (pathOf(shape.form))
            return std::nullopt;
        Path path = fit::simplified(shape.path, {tolerance / toPage.largestScale()});
        if (path.anchors().size() >= shape.path.anchors().size())
            return std::nullopt;
        return std::vector{withPath(shape, std::move(path))};
    };
    return withShapesChanged(document, keys, change,
                             Booleans::tr("No path in the selection can do with fewer nodes at this tolerance."));
}

} // namespace spandrel::edit::clipping
