#include "core/scene/leaves.h"

namespace spandrel::inline scene {
namespace {

void visitLeaves(const PlacedItem& group, const Rect& area, const std::function<void(const PlacedItem&)>& visit,
                 const std::function<bool(const PlacedItem&)>& admits)
{
    const Transform toPage = group.toPage();
    const auto fromPage = toPage.inverted();
    if (!fromPage)
        return;
    const Group* nodes = group.place.node->group();
    group.item->children()->forEachIn(fromPage->mapBounds(area), [&](const Item& item, std::size_t index) {
        if (!item.appearance.visible)
            return;
        const PlacedItem child{nodes != nullptr ? childOf(group.place, nodes->children[index], index) : group.place,
                               &item, toPage};
        if (!child.pageBounds().intersects(area) || (admits && !admits(child)))
            return;
        if (item.children() != nullptr)
            visitLeaves(child, area, visit, admits);
        else
            visit(child);
    });
}

} // namespace

void forEachLeafIn(const Document& document, const Rect& area, const std::function<void(const PlacedItem&)>& visit,
                   const std::function<bool(const PlacedItem&)>& admits)
{
    const ItemPtr scene = evaluate(document);
    visitLeaves({{.node = document.root}, scene.get(), {}}, area, visit, admits);
}

} // namespace spandrel::inline scene
