#include "core/io/pdf_import/cairo_svg.h"

#include "core/document/links.h"
#include "core/document/parts.h"
#include "core/geometry/inside.h"
#include "core/io/svg/svg_reader.h"
#include "core/scene/evaluate.h"

#include <QCoreApplication>
#include <QRegularExpression>

namespace spandrel::io::pdf_import {
namespace {

/// Cairo writes a draft of SVG 1.2, which has its own word for blend modes and none for alpha masks.
QByteArray inPresentSvg(const QByteArray& bytes)
{
    static const QString modes = "(multiply|screen|overlay|darken|lighten|color-dodge|color-burn|hard-light|soft-light|"
                                 "difference|exclusion)";
    static const std::array<std::pair<QRegularExpression, QString>, 3> rewrites{{
        {QRegularExpression(R"((<mask [^>]*)>\s*<g filter="url\(#(?:alpha|filter-remove-color)\)\">)"),
         R"(\1 style="mask-type:alpha"><g>)"},
        {QRegularExpression(" comp-op=\"" + modes + '"'), R"( style="mix-blend-mode:\1")"},
        {QRegularExpression("comp-op: ?" + modes + ';'), R"(mix-blend-mode:\1;)"},
    }};
    QString text = QString::fromUtf8(bytes);
    for (const auto& [pattern, replacement] : rewrites)
        text.replace(pattern, replacement);
    return text.toUtf8();
}

/// The one shape that a clip's region or a mask comes to, if it is an upright rectangle round all of `box`.
const Shape* rectangleAround(const Node& node, const Rect& box)
{
    // Cairo rounds to a 256th of a point.
    constexpr double slack = 0.01;
    const auto inner = node.transform.inverted();
    if (!inner || node.opacity < 1 || node.mask.content || node.filter ||
        !std::ranges::all_of(node.clips,
                             [&](const Clip& clip) { return rectangleAround(*clip.region, inner->mapBounds(box)); }))
        return nullptr;
    if (const Group* group = node.group())
        return group->children.size() == 1 ? rectangleAround(*group->children[0], inner->mapBounds(box)) : nullptr;
    const Shape* shape = node.shape();
    if (shape == nullptr || shape->path.hasCurves())
        return nullptr;
    const Rect bounds = shape->path.bounds();
    const bool isRectangle =
        std::abs(signedArea(shape->path.anchors())) >= bounds.width() * bounds.height() * (1 - 1e-9);
    return isRectangle && bounds.grown(slack).contains(inner->mapBounds(box)) ? shape : nullptr;
}

/// Without the clips that cut nothing off, and with opacity in place of an even mask.
void simplifyMattes(Node& node, const Rect& box)
{
    std::erase_if(node.clips, [&](const Clip& clip) { return rectangleAround(*clip.region, box) != nullptr; });
    if (!node.mask.content || node.mask.kind != Mask::Kind::Alpha)
        return;
    const Node& content = *node.mask.content;
    const Rect shown = geometryBounds(evaluateAlone(content), content.transform);
    const Shape* sheet = rectangleAround(content, shown.intersected(box));
    if (const auto* color = sheet != nullptr ? std::get_if<Color>(&sheet->style.fill) : nullptr) {
        node.opacity *= color->alpha * sheet->style.fillOpacity;
        if (!shown.contains(box))
            node.clips.push_back({makeShape(Path::rectangle(shown), {})});
        node.mask = {};
    }
}

/// Whether it blends with what lies behind it, or lets something in it do so.
bool blends(const NodePtr& node)
{
    const Group* group = node->group();
    return node->blend != BlendMode::Normal || (group != nullptr && !changesItsContentsLook(*node) &&
                                                std::any_of(group->children.begin(), group->children.end(), blends));
}

/// A clip's region or a mask, in the coordinates of a child of the node that has it.
NodePtr seenFrom(const Node& child, const NodePtr& attachment)
{
    return edited(attachment, [&](Node& copy) {
        copy.transform = child.transform.inverted().value_or(Transform{}) * copy.transform;
    });
}

/// A clip on a group would keep its children from blending, so it goes down to them.
NodePtr withClips(const NodePtr& node, std::vector<Clip> clips)
{
    for (Clip& clip : clips)
        clip.region = seenFrom(*node, clip.region);
    if (node->blend == BlendMode::Normal && blends(node))
        return withEachChild(node, [&](const NodePtr& child) { return withClips(child, clips); });
    return edited(node, [&](Node& copy) { copy.clips.insert(copy.clips.end(), clips.begin(), clips.end()); });
}

NodePtr tidied(const NodePtr& original)
{
    // Cairo names PDF's own groups so. Its other groups only carry a clip or a colour.
    const bool isPdfGroup = original->id.startsWith(u"surface") || original->id.startsWith(u"source");
    Node node = *original;
    node.id.clear();
    node.name.clear();
    simplifyMattes(node, ownBounds(evaluateAlone(*original)));
    auto* group = std::get_if<Group>(&node.content);
    if (group == nullptr || group->isLayer)
        return makeNode(std::move(node));

    const bool holdsBlend = std::any_of(group->children.begin(), group->children.end(), blends);
    node.isolated = holdsBlend && isPdfGroup;
    if (holdsBlend && !isPdfGroup) {
        const std::vector<Clip> clips = std::exchange(node.clips, {});
        group->children = group->children.mapped([&](const NodePtr& child) { return withClips(child, clips); });
    }
    if (group->children.size() != 1 || node.filter || (holdsBlend && changesItsContentsLook(node)) ||
        (node.mask.content && group->children[0]->mask.content))
        return makeNode(std::move(node));
    // A group of one hands all that it does to that one.
    return edited(withClips(group->children[0], node.clips), [&](Node& child) {
        if (node.mask.content)
            child.mask = {seenFrom(child, node.mask.content), node.mask.kind};
        child.transform = node.transform * child.transform;
        child.opacity *= node.opacity;
        child.blend = holdsBlend ? child.blend : node.blend;
    });
}

} // namespace

Loaded readCairoSvg(const QByteArray& bytes)
{
    Loaded loaded = svg::readSvg(inPresentSvg(bytes));
    if (bytes.contains("\"#glyph"))
        loaded.warnings.append(QCoreApplication::translate("PdfReader", "The PDF's text has become outlines."));
    Document& document = loaded.document;
    document = withAllUnlinked(document);

    // What is left of the groups round the whole page would only be in the way.
    std::vector<NodePtr> objects = document.layers().toVector();
    while (objects.size() == 1 && objects.front()->group() != nullptr && !changesItsContentsLook(*objects.front())) {
        const NodePtr wrapper = objects.front();
        objects.clear();
        for (const NodePtr& child : wrapper->group()->children)
            objects.push_back(edited(child, [&](Node& copy) { copy.transform = wrapper->transform * copy.transform; }));
    }
    document.root = makeGroup(std::array{withEachPart(makeLayer({}, objects), nullptr, tidied)});
    return loaded;
}

} // namespace spandrel::io::pdf_import
