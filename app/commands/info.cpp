#include "app/command.h"
#include "core/document/links.h"
#include "core/document/tree.h"
#include "core/scene/evaluate.h"

#include <QJsonArray>

namespace spandrel::app::commands {
namespace {

QJsonObject listEntry(const Located& place, const QString& parentId, const QString& originalId)
{
    const Node& node = *place.node;
    QJsonObject entry{{"id", node.id}, {"type", kindOf(node)}, {"visible", place.visible}};
    if (!node.name.isEmpty())
        entry["name"] = node.name;
    if (!parentId.isEmpty())
        entry["parent"] = parentId;
    if (!originalId.isEmpty())
        entry["original"] = originalId;
    if (const Rect box = geometryBounds(evaluateAlone(node), place.toPage()); !box.isEmpty())
        entry["bounds"] = QJsonArray{box.left, box.top, box.width(), box.height()};
    return entry;
}

QJsonArray pageList(const Document& document)
{
    QJsonArray list;
    for (const Page& page : document.pages()) {
        QJsonObject entry{{"bounds", QJsonArray{page.origin.x, page.origin.y, page.width, page.height}}};
        if (!page.name.isEmpty())
            entry["name"] = page.name;
        list.append(entry);
    }
    return list;
}

/// By the keys of the linked copies.
QHash<NodeKey, QString> originalIdsIn(const Document& document)
{
    const Originals originals = originalsIn(withIdsAsIfUnlinked(document, {}));
    QHash<NodeKey, QString> ids;
    for (const NodePtr& copy : copiesIn(document.root))
        ids[copy->key] = originals.at(copy->copy()->original)->id;
    return ids;
}

ExitStatus runInfo(const Arguments& arguments)
{
    const bool lists = arguments.has("list");
    const Document linked = readDocument(arguments.input());
    const Document document = withUniqueIds(withAllUnlinked(linked));
    const QHash<NodeKey, QString> originalIds = lists ? originalIdsIn(linked) : QHash<NodeKey, QString>();

    qint64 objects = 0;
    qint64 nodes = 0;
    QJsonArray list;
    QHash<NodeKey, QString> groupIds;
    forEachNode(document, [&](const Located& place) {
        if (place.node->group() == nullptr)
            ++objects;
        else
            groupIds[place.node->key] = place.node->id;
        if (const Shape* shape = place.node->shape())
            nodes += std::ssize(shape->path.anchors());
        if (lists)
            list.append(listEntry(place, groupIds.value(place.parent), originalIds.value(place.node->key)));
    });

    const raster::RenderSettings& settings = document.rendering;
    QJsonObject info{{"width", document.width},
                     {"height", document.height},
                     {"pages", static_cast<qint64>(document.morePages.size()) + 1},
                     {"resolution", document.resolution},
                     {"title", document.title},
                     {"layers", static_cast<qint64>(document.layers().size())},
                     {"objects", objects},
                     {"nodes", nodes},
                     {"antialias", nameOf(settings.antialias)},
                     {"gamma", settings.gamma.isSrgb() ? QJsonValue("srgb") : QJsonValue(settings.gamma.exponent)},
                     {"blend_space", nameOf(settings.blendSpace)}};
    if (lists) {
        info["list"] = list;
        info["page_list"] = pageList(document);
    }
    printJson(info);
    return ExitDone;
}

const CommandRegistration infoRegistration("info", 500, [] {
    return Command{"IN",
                   QCoreApplication::translate("InfoCommand", "Describes a drawing as JSON."),
                   {{"list", {}, QCoreApplication::translate("InfoCommand", "Also lists every object with its id.")}},
                   runInfo};
});

} // namespace
} // namespace spandrel::app::commands
