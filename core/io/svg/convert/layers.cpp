#include "core/io/svg/convert/layers.h"

#include "core/io/svg/convert/elements/elements.h"
#include "core/io/svg/convert/elements/identity.h"

namespace spandrel::io::svg::convert {
namespace {

/// What the root draws. Illustrator wraps that in a `switch` and a group, beside its private copy of the drawing.
std::vector<const xml::Element*> topLevelOf(const xml::Element& root, const Scope& scope)
{
    const auto isWrapper = [](const xml::Element& element, std::size_t attributeCount) {
        return element.attributes.size() == attributeCount && element.declarations.empty();
    };
    std::vector<const xml::Element*> elements;
    for (const xml::Element& child : root) {
        const xml::Element* chosen =
            child.is("switch") && isWrapper(child, 0) ? elements::choiceOf(child, scope) : nullptr;
        if (chosen == nullptr || !chosen->is("g") || !chosen->find("i:extraneous") || !isWrapper(*chosen, 1))
            elements.push_back(&child);
        else
            for (const xml::Element& inner : *chosen)
                elements.push_back(&inner);
    }
    return elements;
}

/// Illustrator and CorelDRAW write each layer as a group with an id, and nothing beside them.
bool areUnmarkedLayers(std::span<const xml::Element* const> elements, const xml::Element& root)
{
    // Illustrator's newer exporter leaves no comment, but nothing else writes `data-name` at the top.
    const bool hasNames = root.file->namesByIds || root.find("data-name") ||
                          std::ranges::any_of(elements, [](const xml::Element* element) {
                              return element->is("g") && element->find("data-name");
                          });
    return hasNames && std::ranges::all_of(elements, [](const xml::Element* element) {
               return !elements::isGraphic(*element) || (element->is("g") && element->find("id"));
           });
}

bool isMarkedLayer(const xml::Element& element)
{
    return element["inkscape:groupmode"] == "layer" || element["i:layer"] == "yes";
}

/// Illustrator makes its only layer the root.
QString nameOfRootLayer(const xml::Element& root)
{
    return root.find("data-name")  ? toQString(root["data-name"])
           : root.file->namesByIds ? elements::nameInId(root["id"])
                                   : QString();
}

/// Layers keep the page's coordinates where they can, so that what is drawn in them later is not scaled.
NodePtr layerOf(Node group, const Scope& scope)
{
    const Transform placement = std::exchange(group.transform, {});
    auto& content = std::get<Group>(group.content);
    content.isLayer = true;
    if (group.name.isEmpty())
        group.name = group.id;
    if (!group.clips.empty() || group.mask.content || group.filter) {
        group.transform = placement;
    } else if (!placement.isIdentity()) {
        content.children = content.children.mapped([&](const NodePtr& child) {
            Node moved = *child;
            moved.transform = placement * moved.transform;
            return frozen(std::move(moved), scope);
        });
    }
    return frozen(std::move(group), scope);
}

/// Takes a rectangle that our own writer marked as the page's colour.
bool takeBackground(const xml::Element& element, const Built& built, Document& document)
{
    const Shape* shape = built.node.shape();
    const Color* color = shape != nullptr ? std::get_if<Color>(&shape->style.fill) : nullptr;
    if (color == nullptr || element["spandrel:role"] != "background")
        return false;
    document.background = color->withAlpha(color->alpha * shape->style.fillOpacity);
    return true;
}

} // namespace

Built convertRoot(const xml::Element& root, const Scope& scope)
{
    const Reading::Visit visit(scope.reading, root);
    Built built = elements::convertChildren(root, scope);
    built.node.transform = scope.toPage;
    built.node.visible = scope.style->displayed && passesConditions(root);
    elements::applyEffects(built, root, scope);
    return built;
}

std::vector<NodePtr> convertLayers(const xml::Element& root, const Scope& scope, Document& document)
{
    std::vector<NodePtr> layers;
    std::vector<NodePtr> loose;
    const auto gatherLoose = [&] {
        const QString name = layers.empty() ? nameOfRootLayer(root) : QString();
        layers.push_back(makeLayer(name.isEmpty() ? SvgReader::tr("Layer %1").arg(layers.size() + 1) : name, loose));
        loose.clear();
    };
    const auto add = [&](Node&& node, bool isLayer) {
        if (isLayer && !loose.empty())
            gatherLoose();
        if (NodePtr made = isLayer ? layerOf(std::move(node), scope) : frozen(std::move(node), scope))
            (isLayer ? layers : loose).push_back(std::move(made));
    };

    if (hasEffects(*scope.style) || !scope.style->displayed || !passesConditions(root)) {
        add(convertRoot(root, scope).node, false);
    } else {
        const Reading::Visit visit(scope.reading, root);
        const std::vector<const xml::Element*> elements = topLevelOf(root, scope);
        const bool areAllLayers = areUnmarkedLayers(elements, root);
        for (const xml::Element* child : elements) {
            MaybeBuilt built = elements::convertElement(*child, scope);
            if (!built || (layers.empty() && loose.empty() && takeBackground(*child, *built, document)))
                continue;
            if (!scope.toPage.isIdentity())
                built->node.transform = scope.toPage * built->node.transform;
            add(std::move(built->node), child->is("g") && (areAllLayers || isMarkedLayer(*child)));
        }
    }
    if (!loose.empty() || layers.empty())
        gatherLoose();
    return layers;
}

} // namespace spandrel::io::svg::convert
