#include "core/edit/drawing/resize.h"

#include "core/document/links.h"
#include "core/document/text_characters.h"
#include "core/edit/drawing/text_frames.h"
#include "core/edit/transform.h"
#include "core/scene/evaluate.h"

namespace spandrel::edit::drawing {
namespace {

Rect commonBox(const Document& document, std::span<const Located> objects, const Transform& fromPage)
{
    Rect box;
    for (const Located& object : objects)
        box = box.united(objectBounds(document, object, fromPage));
    return box;
}

bool keepsAxes(const Transform& t) { return std::abs(t.b) + std::abs(t.c) < 1e-9 * (std::abs(t.a) + std::abs(t.d)); }

/// False, with the shape unchanged, if its form cannot take the stretch.
bool stretchGeometry(Shape& shape, const Transform& by)
{
    if (std::holds_alternative<FreePath>(shape.form)) {
        shape.path = shape.path.transformed(by);
        return true;
    }
    if (!keepsAxes(by))
        return false;
    if (auto* rectangle = std::get_if<RectangleForm>(&shape.form)) {
        rectangle->box = by.mapBounds(rectangle->box);
        return true;
    }
    if (auto* ellipse = std::get_if<EllipseForm>(&shape.form)) {
        ellipse->centre = by.map(ellipse->centre);
        ellipse->radii = {ellipse->radii.x * std::abs(by.a), ellipse->radii.y * std::abs(by.d)};
        if (by.a < 0 && !ellipse->isWhole())
            ellipse->startAngle = std::numbers::pi - ellipse->startAngle - ellipse->sweep;
        if (by.d < 0 && !ellipse->isWhole())
            ellipse->startAngle = -ellipse->startAngle - ellipse->sweep;
        return true;
    }
    auto* star = std::get_if<StarForm>(&shape.form);
    if (star == nullptr || by.a <= 0 || std::abs(by.a - by.d) > 1e-9 * by.a)
        return false;
    star->centre = by.map(star->centre);
    star->radius *= by.a;
    return true;
}

/// False, with the node unchanged, unless it is a text box that the stretch gives another shape.
bool resizeTextBox(Node& node, const Transform& wanted)
{
    auto* text = std::get_if<Text>(&node.content);
    const auto back = node.transform.inverted();
    if (text == nullptr || text->flow != TextFlow::Box || text->runs.empty() || !back || node.perspective)
        return false;
    const Transform frame = lineFrameOf(*text);
    const Transform by = frame.inverted().value_or(Transform{}) * *back * wanted * frame;
    if (!keepsAxes(by) || by.a <= 0 || by.d <= 0 || std::abs(by.a - by.d) < 1e-9 * by.a)
        return false;
    const Rect box = by.mapBounds(frameOf(*text));
    setBoxSides(*text, box.left, box.right);
    return true;
}

void stretchNode(Node& node, const Transform& wanted, bool mayReshape)
{
    auto* shape = std::get_if<Shape>(&node.content);
    const auto back = node.transform.inverted();
    if (shape == nullptr || !back || node.perspective || node.filter) {
        node.transform = wanted;
        return;
    }
    const Transform by = *back * wanted;
    Style& style = shape->style;
    if (!mayReshape || !stretchGeometry(*shape, by)) {
        scalePen(style.pen, 1 / by.meanScale());
        node.transform = wanted;
        return;
    }
    style.fill = transformed(style.fill, by);
    style.stroke = transformed(style.stroke, by);
    const auto follow = [&](Node& attached) { attached.transform = by * attached.transform; };
    for (Clip& clip : node.clips)
        clip.region = edited(clip.region, follow);
    if (node.mask.content)
        node.mask.content = edited(node.mask.content, follow);
}

} // namespace

Point SelectionBox::at(Point share) const
{
    return toPage().map(box.topLeft() + Point{share.x * box.width(), share.y * box.height()});
}

Transform SelectionBox::stretch(Point factors, Point still) const
{
    return (toPage() * Transform::scaling(factors.x, factors.y) * fromPage()).about(at(still));
}

SelectionBox selectionBox(const Document& document, std::span<const Located> objects)
{
    SelectionBox result;
    if (objects.size() == 1) {
        const Transform t = objects.front().toPage();
        // A mirrored object is not upside down.
        const double side = t.determinant() < 0 && t.a < 0 ? -1 : 1;
        const double angle = std::atan2(t.b * side, t.a * side);
        result.angle = std::abs(angle) < 1e-12 ? 0 : angle;
    }
    result.box = commonBox(document, objects, result.fromPage());
    return result;
}

Rect uprightBox(const Document& document, std::span<const Located> objects) { return commonBox(document, objects, {}); }

Document withStretched(const Document& document, const KeySet& keys, const Transform& onPage)
{
    if (onPage.isIdentity() || !onPage.inverted())
        return document;
    // A copy that is stretched along with its original would be stretched twice by a change of their geometry.
    KeySet copied;
    for (const Located& place : locateAll(document, keys))
        for (const NodePtr& copy : copiesIn(place.node))
            copied.insert(copy->copy()->original);
    return withEdited(document, keys, [&](Node& node, const Located& place) {
        const Transform wanted = ownTransformAfter(place, onPage);
        if (keys.size() > 1 || !resizeTextBox(node, wanted))
            stretchNode(node, wanted, !copied.contains(node.key));
    });
}

} // namespace spandrel::edit::drawing
