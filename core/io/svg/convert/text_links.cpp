#include "core/io/svg/convert/text_links.h"

#include "core/document/tree.h"

#include <QHash>

namespace spandrel::io::svg::convert {
namespace {

/// As far as a file's rounded numbers can tell.
bool isSameOutline(const Path& a, const Path& b)
{
    const Rect box = a.controlBounds();
    const double tolerance = (box.width() + box.height()) * 1e-4;
    const auto holds = [&](const Path& outer, const Path& inner) {
        return outer.bounds().grown(tolerance).contains(inner.bounds());
    };
    return !a.isEmpty() && !b.isEmpty() && holds(a, b) && holds(b, a) &&
           distance(a.points().front(), b.points().front()) <= tolerance;
}

} // namespace

Document withGuidesLinked(const Document& document, const GuideOrigins& origins)
{
    if (origins.empty())
        return document;
    QHash<QString, NodePtr> shapes;
    KeySet texts;
    forEachNode(document, [&](const Located& place) {
        const Node& node = *place.node;
        if (node.shape() != nullptr && !node.id.isEmpty() && !shapes.contains(node.id))
            shapes.insert(node.id, place.node);
        else if (node.text() != nullptr && origins.contains(node.key))
            texts.insert(node.key);
    });
    return withEdited(document, texts, [&](Node& node, const Located&) {
        std::vector<TextGuide>& guides = std::get<Text>(node.content).guides;
        for (std::size_t i = 0; i < guides.size(); ++i) {
            const auto& [id, placement] = origins.at(node.key).at(i);
            const NodePtr shape = shapes.value(id);
            if (Path path = shape ? shape->shape()->path.transformed(placement) : Path();
                isSameOutline(path, guides[i].path))
                guides[i] = {std::move(path), shape->key, placement};
        }
    });
}

} // namespace spandrel::io::svg::convert
