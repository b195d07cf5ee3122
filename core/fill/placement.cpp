#include "core/fill/placement.h"

#include "core/document/failure.h"

#include <QCoreApplication>

namespace spandrel::fill {
namespace {

bool isEditable(const Node& layer) { return layer.visible && !layer.locked; }

[[noreturn]] void refuseLayer(const Node& layer)
{
    const QString why = layer.locked
                            ? QCoreApplication::translate("Bucket", "The layer “%1” is locked, so nothing was filled.")
                            : QCoreApplication::translate("Bucket", "The layer “%1” is hidden, so nothing was filled.");
    throw Failure(why.arg(layer.name.isEmpty() ? layer.id : layer.name));
}

bool altersFill(const Node& group, const Surroundings& around)
{
    const bool clipped = std::ranges::any_of(group.clips, &Clip::enabled);
    return group.locked || group.opacity < 1 || group.blend != BlendMode::Normal || group.mask.content ||
           group.filter || (clipped && !(around.clipsAdmit && around.clipsAdmit(group.key)));
}

Address justAboveHighestPaint(const Document& document, const Surroundings& around)
{
    const std::vector<Located> line = lineageAt(document, around.highestPaint);
    if (line.size() == 1)
        return {line.front().index, line.front().node->group()->children.size()};
    Address level{line.front().index};
    for (const Located& step : std::span(line).subspan(1)) {
        level.push_back(step.index);
        if (altersFill(*step.node, around))
            break;
    }
    ++level.back();
    return level;
}

Address levelFor(const Document& document, const Surroundings& around, std::optional<std::size_t> current)
{
    const NodeList& layers = document.layers();
    Address level{current.value_or(0), 0};
    if (!around.highestPaint.empty())
        level = justAboveHighestPaint(document, around);
    else if (!around.art.empty())
        level.front() = std::min(std::ranges::min(around.art).front(), current.value_or(layers.size()));

    if (current && *current > level.front()) {
        const auto passed = [&](const Address& art) { return art >= level && art.front() < *current; };
        if (!isEditable(*layers[level.front()]) || std::ranges::none_of(around.art, passed))
            return {*current, 0};
    }
    if (isEditable(*layers[level.front()]))
        return level;
    for (std::size_t layer = level.front() + 1; !current && layer < layers.size(); ++layer)
        if (isEditable(*layers[layer]))
            return {layer, 0};
    refuseLayer(*layers[level.front()]);
}

Address levelOn(std::size_t layer, const Document& document, const Surroundings& around)
{
    if (around.highestPaint.empty() || around.highestPaint.front() < layer)
        return {layer, 0};
    if (around.highestPaint.front() > layer)
        return {layer, document.layers()[layer]->group()->children.size()};
    return justAboveHighestPaint(document, around);
}

} // namespace

FillPlace placeFill(const Document& document, const Surroundings& around, const CurrentLayer& current)
{
    Address level =
        current.isBinding ? levelOn(*current.index, document, around) : levelFor(document, around, current.index);
    const Located parent = lineageAt(document, std::span(level).first(level.size() - 1)).back();
    if (!parent.toPage().inverted())
        throw Failure(QCoreApplication::translate("Bucket", "The layer is scaled to nothing, so nothing was filled."));
    return {std::move(level), parent.layer, parent.node->key, parent.toPage()};
}

std::optional<std::size_t> editableLayerIndex(const Document& document, NodeKey layer)
{
    for (std::size_t index = 0; index < document.layers().size(); ++index) {
        const Node& candidate = *document.layers()[index];
        if (candidate.key != layer)
            continue;
        if (!isEditable(candidate))
            refuseLayer(candidate);
        return index;
    }
    return std::nullopt;
}

} // namespace spandrel::fill
