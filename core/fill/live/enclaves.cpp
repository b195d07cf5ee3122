#include "core/fill/live/enclaves.h"

#include "core/fill/live/footing.h"
#include "core/fill/live/motion.h"
#include "core/fill/shape/fill_outline.h"

namespace spandrel::fill::live {
namespace {

constexpr int footholdsInEnclave = 12;

/// The pieces of the old outline that would show bare without the fill, and lie well clear of the outline's edge.
/// One that reaches the edge is no enclave: a line has cut it off, or a wall has moved in.
overlay::Polygons enclosedPieces(const shape::Region& region, const overlay::Polygons& outline, const Address& level)
{
    const shape::Vicinity& vicinity = *region.vicinity;
    const Rect extent = shape::extentOf(region.area);
    overlay::Polygons pieces = shape::substantial(
        shape::without(shape::without(outline, overlay::toArea(region.area)), vicinity.areaHiding(level)),
        vicinity.fineness());
    std::erase_if(pieces, [&](const overlay::Polygon& piece) {
        return !extent.contains(boundsOf(piece.outer)) ||
               !region.rule.accepts(vicinity.lookOf(vicinity.stackAt(shape::innerPoint(piece))));
    });
    if (pieces.empty())
        return pieces;
    const shape::InsideIndex core(shape::deepInside(outline, vicinity.fineness()));
    std::erase_if(pieces, [&](const overlay::Polygon& piece) {
        return !std::ranges::all_of(piece.outer, [&](Point p) { return core.holds(p); });
    });
    return pieces;
}

/// Knows where the objects around the pieces stood before the edit.
class Enclosers {
public:
    Enclosers(const FillEdit& edit, const KeySet& owners, double grain)
        : m_oldOutline(overlay::polygonsOf({flatten(edit.old.node->shape()->path, grain, edit.old.toPage()).rings()}))
    {
        std::unordered_map<NodeKey, Located> old;
        for (const Located& owner : locateAll(edit.before, owners))
            old[owner.node->key] = owner;
        // Letters always show the fill that they land on.
        for (const Located& owner : locateAll(edit.after, owners))
            if (old.contains(owner.node->key) && owner.node->text() == nullptr)
                m_backwards.try_emplace(owner.node->key, owner, old.at(owner.node->key));
    }

    /// False for the inside of an island that has only moved, which stays an island.
    bool wasFilled(const Foothold& foothold) const
    {
        const auto motion = m_backwards.find(foothold.owner);
        return motion == m_backwards.end() || m_oldOutline.holds(motion->second.map(foothold.at));
    }

private:
    shape::InsideIndex m_oldOutline;
    std::unordered_map<NodeKey, Motion> m_backwards;
};

} // namespace

overlay::Polygons withEnclaves(const shape::Region& region, const FillEdit& edit)
{
    const shape::Vicinity& vicinity = *region.vicinity;
    const double grain = vicinity.fineness().grain;
    const overlay::Polygons outline =
        overlay::polygonsOf({flatten(edit.now.node->shape()->path, grain, edit.toPage).rings()});
    const overlay::Polygons pieces = enclosedPieces(region, outline, edit.now.address);
    if (pieces.empty())
        return region.area;

    std::vector<std::vector<Foothold>> footholds;
    KeySet owners;
    for (const overlay::Polygon& piece : pieces)
        for (const Foothold& foothold : footholds.emplace_back(footholdsAround({piece}, vicinity, footholdsInEnclave)))
            owners.insert(foothold.owner);
    const Enclosers enclosers(edit, owners, grain);

    overlay::FilledRings kept;
    KeySet bridges;
    for (std::size_t i = 0; i < pieces.size(); ++i) {
        if (!std::ranges::all_of(footholds[i], [&](const Foothold& f) { return enclosers.wasFilled(f); }))
            continue;
        shape::gather(kept, overlay::toArea({pieces[i]}));
        for (const Foothold& foothold : footholds[i])
            bridges.insert(foothold.owner);
    }
    // The fill runs right under the enclosing art. An enclave that this does not join to the region is left behind.
    for (const shape::Sheet* sheet : vicinity.sheets())
        if (bridges.contains(sheet->key()) && sheet->hides(edit.now.address))
            shape::gather(kept, vicinity.areaOf(*sheet));
    return shape::piecesHolding(shape::sum(region.area, shape::mitredOffset(shape::common(outline, kept), 2 * grain)),
                                region.area);
}

} // namespace spandrel::fill::live
