#include "core/fill/live/follower.h"

#include "core/fill/map/visible_color.h"
#include "core/fill/shape/ink.h"

namespace spandrel::fill::live {

Follower::Follower(const Change& change, const DisturbedFill& fill, const std::atomic<bool>* cancelled)
    : m_change(change), m_fill(fill), m_cancelled(cancelled), m_boundary(change, fill), m_toPage(fill.now->toPage())
{
    const LiveFill& form = fill.now->form();
    const bool isBroken = form.open || m_boundary.hasLostOwner() || (form.boundedByPage && change.resizesPage());
    const bool linesMoved = !m_boundary.changedOwners().empty();
    if (m_boundary.outline().empty() || (!isBroken && !m_boundary.isDisturbed() && m_toPage == fill.old->toPage()))
        return;

    if (!linesMoved && m_toPage != fill.old->toPage()) {
        const Point seed = m_toPage.map(form.seed);
        const Probe probe{seed, seed, std::numeric_limits<double>::infinity(), true};
        m_outcome = Outcome::Landed;
        if (!searchAllArt({probe}, fill.now->pageBounds()))
            keepLastOutline();
    } else if (const auto motion = m_boundary.commonMotion(); motion && !form.boundedByPage) {
        // The page's border is a part of some fills' boundary, and that never moves.
        m_outcome = Outcome::Carried;
        m_toPage = *motion * fill.old->toPage();
    } else if (const std::vector<Probe> probes = m_boundary.probes(); !isBroken && followOwners(probes)) {
        m_outcome = Outcome::Followed;
    } else if (motion && m_toPage != fill.old->toPage()) {
        // It was moved with its figure, but no longer meets the page's border as it did.
        keepLastOutline();
    } else {
        m_outcome = Outcome::Reclosed;
        // With nothing left of its boundary, a fill has no business in the much larger region that it now lies in.
        const double most = m_boundary.owners().empty() && !form.boundedByPage ? 1.5 * map::areaOf(m_boundary.outline())
                                                                               : std::numeric_limits<double>::max();
        if (!searchAllArt(probes, m_boundary.inside().bounds()) || map::areaOf(m_region) > most)
            keepLastOutline();
    }
}

/// Looks at the owners alone, so that no art which lies on the fill can cut it.
bool Follower::followOwners(std::span<const Probe> probes)
{
    Rect box = m_boundary.inside().bounds();
    for (const Probe& probe : probes)
        if (probe.isColoured && isFinite(probe.after))
            box = box.united(probe.after);
    const Rect window = windowAround(box.grown(4 * m_change.precision().pixel));
    // Ink that has stayed need not be read again. It lies over the fill, so it may as well lie over the rest.
    std::vector<map::PaintedArea> ink = m_boundary.unchangedInk(window);
    KeySet unread = m_boundary.owners();
    for (const map::PaintedArea& paint : ink) {
        unread.erase(paint.source);
        m_above.insert(paint.source);
    }
    auto paints = read(window, [&](const AddressedNode& object) { return unread.contains(object.node->key); });
    std::ranges::move(ink, std::back_inserter(paints));
    return claim(window, std::move(paints), probes) && m_claim.keepsToLines;
}

bool Follower::searchAllArt(const std::vector<Probe>& probes, const Rect& around)
{
    const BucketOptions& options = fill().form().options;
    const Rect window = windowAround(searchArea(around, m_change.precision()));
    std::vector<map::PaintedArea> paints = read(window, [&](const AddressedNode& object) {
        const std::size_t layer = object.address.front();
        return m_boundary.owners().contains(object.node->key) || layer == fill().address.front() ||
               (options.allLayers && m_change.mayBoundFills(m_change.after().document().layers()[layer]->key));
    });
    std::vector<map::PaintedArea> withOverlays;
    std::vector<Probe> overlayProbes = probes;
    std::erase_if(paints, [&](const map::PaintedArea& paint) {
        const bool isOwner = m_boundary.owners().contains(paint.source);
        if (!isOwner && options.boundary && !map::matches(paint.color, {argbOf(*options.boundary)}, options.tolerance))
            return true;
        const auto along =
            isOwner || m_outcome == Outcome::Landed ? std::vector<Probe>{} : m_boundary.probesAlong(paint);
        if (along.empty() || m_above.contains(paint.source)) {
            withOverlays.push_back(paint);
            overlayProbes.insert(overlayProbes.end(), along.begin(), along.end());
        }
        return !along.empty();
    });
    // Art that lies on the fill counts only if nothing else closes the region. It then cuts the fill into pieces, each
    // of which has to be claimed.
    const bool hasOverlays = withOverlays.size() > paints.size();
    return claim(window, std::move(paints), probes) ||
           (hasOverlays && claim(window, std::move(withOverlays), overlayProbes));
}

Rect Follower::windowAround(const Rect& box) const
{
    // Past the page, so that a figure that hangs over its edge still counts as closed.
    const Rect page = m_change.page();
    const Rect limit = fill().form().boundedByPage ? page : page.grown(std::max(page.width(), page.height()));
    return box.grown(2 * fill().form().options.gap).intersected(limit);
}

std::vector<map::PaintedArea> Follower::read(const Rect& window,
                                             const std::function<bool(const AddressedNode&)>& counts)
{
    return m_change.after().paintsIn(window, [&](const AddressedNode& object, const Rect&) {
        if (liveFillOf(*object.node) != nullptr || !counts(object))
            return false;
        if (object.address > fill().address)
            m_above.insert(object.node->key);
        return true;
    });
}

bool Follower::covers(const map::PaintedArea& paint) const
{
    if (paint.scanPart != map::ScanPart::None)
        return paint.scanPart == map::ScanPart::Ink &&
               (m_above.contains(paint.source) || fill().node->blend == BlendMode::Multiply);
    const bool isFaded = paint.group != nullptr && !paint.group->isLayer;
    return m_above.contains(paint.source) &&
           ((shape::canCoverFills(paint) && !isFaded) || (paint.isStroke && m_boundary.ranUnder(paint.source)));
}

/// False if nothing is claimed, or if a region runs out of the window anywhere but at an edge that the fill may reach.
bool Follower::claim(const Rect& window, std::vector<map::PaintedArea> paints, std::span<const Probe> probes)
{
    m_region.clear();
    if (window.isEmpty())
        return false;
    const map::PlanarMap& planar = m_map.emplace(window, m_change.precision(), std::move(paints));
    const auto isInk = [&](const map::PaintedArea& paint) {
        return covers(paint) || (paint.opaque && m_boundary.ranUnder(paint.source) && !m_above.contains(paint.source));
    };
    m_claim = claimedRegions(planar, m_boundary, probes, fill().form().options, isInk, m_cancelled);
    for (const map::RegionRef& region : m_claim.regions) {
        const Rect reach = region->bounds().grown(m_change.precision().flatness);
        if (!window.contains(fill().form().boundedByPage ? reach.intersected(m_change.page()) : reach))
            return false;
    }
    for (const map::RegionRef& region : m_claim.regions)
        map::append(m_region, region->outline);
    return hasRegion();
}

bool Follower::sharesRegionWith(const Follower& other) const
{
    return std::ranges::any_of(m_claim.regions, [&](const map::RegionRef& region) {
        return std::ranges::any_of(other.m_claim.points, [&](Point p) { return region->index.holds(p); });
    });
}

Rect Follower::gainBounds() const
{
    const double spacing = 4 * m_change.precision().pixel;
    Rect box;
    map::forEachSampleOf(m_region, spacing, [&](Point p, Point, double) {
        if (!m_boundary.inside().holds(p))
            box = box.united(p);
    });
    map::forEachSampleOf(m_boundary.outline(), spacing, [&](Point p, Point, double) {
        if (std::ranges::any_of(m_claim.regions, [&](const map::RegionRef& region) { return region->index.holds(p); }))
            box = box.united(p);
    });
    return box.grown(spacing / 2);
}

void Follower::keepLastOutline()
{
    m_outcome = Outcome::Open;
    m_region.clear();
}

void Follower::giveWay(map::Rings rest)
{
    // Two fills may see a closed gap between them in slightly different places.
    const double gap = fill().form().options.gap;
    m_gaveWay = map::areaOf(m_region) - map::areaOf(rest) > 2 * gap * gap;
    m_region = std::move(rest);
    if (m_region.empty())
        keepLastOutline();
}

NodePtr Follower::updated() const
{
    const Node* node = fill().node;
    const auto fromPage = m_toPage.inverted();
    const auto toParent = fill().parentToPage.inverted();
    if (!fromPage || !toParent || m_outcome == Outcome::Untouched)
        return nullptr;
    const Shape& old = *node->shape();
    Shape shape = old;
    auto& form = std::get<LiveFill>(shape.form);
    form.open = m_outcome == Outcome::Open || m_gaveWay || (m_outcome == Outcome::Carried && form.open);
    if (hasRegion()) {
        const auto isCover = [this](const map::PaintedArea& paint) { return covers(paint); };
        shape.path = shape::fillOutline(*m_map, m_region, m_claim.regions, isCover, m_cancelled).transformed(*fromPage);
        form.boundedByPage =
            form.boundedByPage && !m_change.page().contains(boundsOf(m_region).grown(m_change.precision().flatness));
        if (!map::InsideIndex(m_region).holds(m_toPage.map(form.seed)))
            form.seed = fromPage->map(map::innerPoint(m_region));
        if (m_outcome != Outcome::Reclosed)
            shape.style.fill = transformed(old.style.fill, Transform::fitting(old.path.bounds(), shape.path.bounds()));
    }
    const Transform own = m_toPage == fill().toPage() ? node->transform : *toParent * m_toPage;
    if (shape.path == old.path && shape.form == old.form && own == node->transform)
        return nullptr;
    Node copy = *node;
    copy.content = std::move(shape);
    copy.transform = own;
    return makeNode(std::move(copy));
}

} // namespace spandrel::fill::live
