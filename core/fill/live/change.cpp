#include "core/fill/live/change.h"

#include "core/scene/changed_areas.h"
#include "core/scene/leaves.h"

#include <set>

namespace spandrel::fill::live {
namespace {

Document withLayersInFull(Document document)
{
    document.root = withEachChild(document.root, [](const NodePtr& layer) {
        if (layer->visible && !layer->group()->clipsToBelow)
            return layer;
        return edited(layer, [](Node& copy) {
            copy.visible = true;
            std::get<Group>(copy.content).clipsToBelow = false;
        });
    });
    return document;
}

/// Boxes around the edges of an object that are no longer where they were. `now` is null if it is gone.
void addEdgesLeft(const PlacedItem& old, const PlacedItem* now, std::vector<Rect>& boxes)
{
    // Boxes around a long slanting line would take in the whole page.
    static constexpr int partsOfCurve = 4;
    static constexpr std::size_t mostCurves = 64;
    const Shape* shape = old.item->shape();
    std::vector<Cubic> curves = curvesOf(*old.item);
    if (curves.empty() || old.item->warp() || !old.item->mattes.empty()) {
        boxes.push_back(old.pageBounds());
        return;
    }
    if (now != nullptr && now->toPage() == old.toPage() && now->place.node->shape() != nullptr &&
        now->item->shape()->style.pen == shape->style.pen && now->item->shape()->path != shape->path) {
        const std::vector<Cubic> others = curvesOf(*now->item);
        curves.erase(std::mismatch(curves.rbegin(), curves.rend(), others.rbegin(), others.rend()).first.base(),
                     curves.end());
        curves.erase(curves.begin(), std::ranges::mismatch(curves, others).in1);
    }
    const double reach = hasStroke(shape->style) ? shape->style.pen.reach() : 0;
    const int parts = curves.size() > mostCurves ? 1 : partsOfCurve;
    for (const Cubic& curve : curves)
        for (int i = 0; i < parts; ++i)
            boxes.push_back(
                old.toPage().mapBounds(curve.part(1.0 * i / parts, (i + 1.0) / parts).controlBounds().grown(reach)));
    // A fill closes an open path with an edge of its own.
    if (paints(shape->style.fill) && !curves.empty() && shape->path.verbs().back() != Path::Verb::Close)
        boxes.push_back(old.pageBounds());
}

} // namespace

Change::Change(const Document& before, const Document& after)
    : m_edited(after), m_before(withLayersInFull(before)), m_after(withLayersInFull(after))
{
    if (before.root != after.root || resizesPage())
        m_fills = liveFillsIn(after);
    if (!m_fills.empty())
        m_oldFills = liveFillsIn(before);
}

/// Only a line that leaves its place can disturb a closed fill: what arrives lies on top. So the boxes of objects that
/// came are dropped, and those of objects that went give way to tighter ones.
std::vector<Rect> Change::placesLeft(std::span<const Rect> changed) const
{
    const auto keyOf = [](const Rect& box) { return std::array{box.left, box.top, box.right, box.bottom}; };
    Rect all;
    std::set<std::array<double, 4>> boxes;
    for (const Rect& box : changed) {
        all = all.united(box);
        boxes.insert(keyOf(box));
    }
    std::set<std::array<double, 4>> explained;
    std::unordered_map<NodeKey, PlacedItem> arrived;
    forEachLeafIn(m_after.document(), all, [&](const PlacedItem& leaf) {
        if (boxes.contains(keyOf(leaf.pageBounds()))) {
            explained.insert(keyOf(leaf.pageBounds()));
            arrived.emplace(leaf.place.node->key, leaf);
        }
    });
    std::vector<Rect> left;
    forEachLeafIn(m_before.document(), all, [&](const PlacedItem& leaf) {
        if (!boxes.contains(keyOf(leaf.pageBounds())))
            return;
        explained.insert(keyOf(leaf.pageBounds()));
        const auto now = arrived.find(leaf.place.node->key);
        if (liveFillOf(*leaf.place.node) == nullptr)
            addEdgesLeft(leaf, now != arrived.end() ? &now->second : nullptr, left);
        else if (now != arrived.end() && now->second.place.node == leaf.place.node)
            left.push_back(leaf.pageBounds()); // It has changed places in the stack.
    });
    std::ranges::copy_if(changed, std::back_inserter(left),
                         [&](const Rect& box) { return !explained.contains(keyOf(box)); });
    return left;
}

std::vector<DisturbedFill> Change::disturbedFills() const
{
    if (m_oldFills.empty())
        return {};
    const std::vector<Rect> changed = changedAreas(m_before.document(), m_after.document());
    const std::vector<Rect> left = placesLeft(changed);
    std::unordered_map<NodeKey, const PlacedFill*> oldByKey;
    for (const PlacedFill& fill : m_oldFills)
        oldByKey[fill.node->key] = &fill;

    std::vector<DisturbedFill> disturbed;
    for (const PlacedFill& fill : m_fills) {
        const auto found = oldByKey.find(fill.node->key);
        if (found == oldByKey.end() || fill.locked)
            continue;
        const PlacedFill& old = *found->second;
        // An edit that sets the outline itself has the last word.
        if (old.node != fill.node && old.node->shape()->path != fill.node->shape()->path)
            continue;
        const bool open = fill.form().open;
        const Rect near =
            open ? searchArea(fill.pageBounds(), precision()) : fill.pageBounds().grown(precision().pixel);
        if (old.toPage() != fill.toPage() || (resizesPage() && fill.form().boundedByPage) ||
            std::ranges::any_of(open ? changed : left, [&](const Rect& box) { return box.intersects(near); }))
            disturbed.push_back({&old, &fill});
    }
    return disturbed;
}

bool Change::mayBoundFills(std::size_t layer) const
{
    const NodeList& layers = m_edited.layers();
    const auto isReference = [](const NodePtr& node) { return node->group()->isReference; };
    return std::ranges::any_of(layers, isReference) ? isReference(layers[layer]) : layers[layer]->visible;
}

const Change::Fate& Change::fateOf(NodeKey key) const
{
    const std::scoped_lock lock(m_mutex);
    const auto [entry, isNew] = m_fates.try_emplace(key);
    if (!isNew)
        return entry->second;
    const auto old = locate(m_before.document(), key);
    if (const auto now = locate(m_after.document(), key); old && now)
        entry->second = {Motion(Pose::of(*evaluate(m_before.document(), old->node), old->parentToPage),
                                Pose::of(*evaluate(m_after.document(), now->node), now->parentToPage),
                                4 * precision().runOn),
                         !now->visible || now->node->opacity <= 0};
    return entry->second;
}

Rect searchArea(const Rect& fillBounds, const map::Precision& precision)
{
    return fillBounds.grown(std::max({2 * fillBounds.width(), 2 * fillBounds.height(), 64 * precision.pixel}));
}

} // namespace spandrel::fill::live
