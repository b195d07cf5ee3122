#include "core/fill/live/change.h"

#include "core/document/aligned_stroke.h"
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

/// The reference layers or, if there are none, all that show.
KeySet boundingLayersOf(const Document& document)
{
    KeySet marked;
    KeySet shown;
    for (const NodePtr& layer : document.layers()) {
        if (layer->group()->isReference)
            marked.insert(layer->key);
        if (layer->visible)
            shown.insert(layer->key);
    }
    return marked.empty() ? shown : marked;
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
    const double reach = hasStroke(shape->style) ? penForBothSides(*shape).reach() : 0;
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

Change::Change(const Document& before, const Document& after, map::Quality quality)
    : m_boundingLayers(boundingLayersOf(after)), m_before(withLayersInFull(before), quality),
      m_after(withLayersInFull(after), quality)
{
    if (before.root != after.root || resizesPage())
        m_fills = liveFillsIn(after);
    if (m_fills.empty())
        return;
    m_oldFills = liveFillsIn(before);
    m_changedAreas = changedAreas(m_before.document(), m_after.document());
    findPlacesLeft();
}

/// Only a line that leaves its place can disturb a closed fill: what arrives lies on top. So the boxes of objects that
/// came are dropped, and those of objects that went give way to tighter ones.
void Change::findPlacesLeft()
{
    const auto keyOf = [](const Rect& box) { return std::array{box.left, box.top, box.right, box.bottom}; };
    Rect all;
    std::set<std::array<double, 4>> boxes;
    for (const Rect& box : m_changedAreas) {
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
    forEachLeafIn(m_before.document(), all, [&](const PlacedItem& leaf) {
        if (!boxes.contains(keyOf(leaf.pageBounds())))
            return;
        explained.insert(keyOf(leaf.pageBounds()));
        m_changedLeaves.insert(leaf.place.node->key);
        const auto now = arrived.find(leaf.place.node->key);
        if (liveFillOf(*leaf.place.node) == nullptr)
            addEdgesLeft(leaf, now != arrived.end() ? &now->second : nullptr, m_placesLeft);
        else if (now != arrived.end() && now->second.place.node == leaf.place.node)
            m_placesLeft.push_back(leaf.pageBounds()); // It has changed places in the stack.
    });
    for (const Rect& box : m_changedAreas) {
        if (!explained.contains(keyOf(box))) {
            m_placesLeft.push_back(box);
            m_changesGroup = true;
        }
    }
}

std::vector<DisturbedFill> Change::disturbedFills() const
{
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
            std::ranges::any_of(open ? m_changedAreas : m_placesLeft,
                                [&](const Rect& box) { return box.intersects(near); }))
            disturbed.push_back({&old, &fill});
    }
    return disturbed;
}

const Change::Fate& Change::fateOf(NodeKey key) const
{
    const std::scoped_lock lock(m_mutex);
    const auto [entry, isNew] = m_fates.try_emplace(key);
    if (!isNew)
        return entry->second;
    const auto old = locate(m_before.document(), key);
    const auto now = locate(m_after.document(), key);
    if (!old || !now)
        return entry->second;
    const ItemPtr oldItem = evaluate(m_before.document(), old->node);
    const ItemPtr newItem = evaluate(m_after.document(), now->node);
    const Pose from = Pose::of(*oldItem, old->parentToPage);
    const Pose to = Pose::of(*newItem, now->parentToPage);
    const double reach = 12 * precision().runOn;
    entry->second = {Motion(from, to, reach), Motion(to, from, reach), !now->visible || now->node->opacity <= 0};
    return entry->second;
}

Rect searchArea(const Rect& fillBounds, const map::Precision& precision)
{
    return fillBounds.grown(std::max({2 * fillBounds.width(), 2 * fillBounds.height(), 64 * precision.pixel}));
}

} // namespace spandrel::fill::live
