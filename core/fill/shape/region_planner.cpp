#include "core/fill/shape/region_planner.h"

#include "core/fill/shape/ink.h"
#include "core/fill/shape/run_on.h"

#include <QCoreApplication>

namespace spandrel::fill::shape {
namespace {

/// Whether the paint shows in the face, other than through ink.
bool showsIn(const map::Face& face, const map::PaintedArea& paint)
{
    if (std::ranges::count(face.stack, map::ScanPart::Ink, &map::PaintedArea::scanPart) > 0)
        return false;
    for (const map::PaintedArea* other : face.stack) {
        if (other->isSameAs(paint))
            return true;
        if (paint.isBucketFill && canCoverFills(*other))
            break;
    }
    return false;
}

bool isBlended(const map::PaintedArea& paint)
{
    for (const map::BlendGroup* group = paint.group.get(); group != nullptr; group = group->outer.get())
        if (group->blend != BlendMode::Normal)
            return true;
    return false;
}

/// Whether the faces outside the space make only pieces that are too small to aim at.
bool areSpecks(const map::PlanarMap& map, const map::Faces& faces, const map::Space& space)
{
    map::FaceSet left(faces.begin(), faces.end());
    std::erase_if(left, [&](const map::Face* face) { return space.has(*face); });
    while (!left.empty()) {
        double area = 0;
        const auto isLeft = [&](const map::Face& face) { return left.contains(&face); };
        for (const map::Face* face : flood(map, **left.begin(), isLeft, map::Crossing::EdgesOnly, nullptr)) {
            area += face->area;
            left.erase(face);
        }
        if (area > map.precision().speck)
            return false;
    }
    return true;
}

} // namespace

/// What shows in a region.
struct RegionPlanner::Paints {
    /// The objects in and around it.
    AddressBook book;
    /// Each that shows anywhere in it, once.
    std::vector<const map::PaintedArea*> all = {};
    /// Except for the paper of scans, which a fill stays under if it can.
    std::vector<const map::PaintedArea*> scans = {};
    map::Faces faces = {};

    /// Empty for the page's background.
    const Address& addressOf(const map::PaintedArea* paint) const
    {
        static const Address nowhere;
        const auto found = book.find(paint->source);
        return found != book.end() ? found->second.address : nowhere;
    }

    /// Null if there is none, or none on the layer.
    const map::PaintedArea* highest(std::optional<std::size_t> layer) const
    {
        const map::PaintedArea* best = nullptr;
        for (const map::PaintedArea* paint : all) {
            const Address& address = addressOf(paint);
            if (!address.empty() && address.front() == layer.value_or(address.front()) &&
                (best == nullptr || addressOf(best) < address))
                best = paint;
        }
        return best;
    }
};

RegionPlanner::RegionPlanner(const Request& request)
    : m_request(request), m_map(map::RegionMap::of(request.document, request.sampling))
{
}

RegionPlanner::Paints RegionPlanner::paintsIn(const map::RegionRef& region, const map::Face& atSeed) const
{
    Paints paints{addressesIn(m_request.document, region->bounds())};
    std::unordered_set<NodeKey> seen;
    paints.faces = region.space->facesIn(*region.region);
    paints.faces.push_back(&atSeed);
    const map::PaintedArea* last = nullptr;
    for (const map::Face* face : paints.faces) {
        for (const map::PaintedArea* paint : face->stack)
            if (std::exchange(last, paint) != paint &&
                seen.insert(2 * paint->source + (paint->isStroke ? 1 : 0)).second)
                (paint->scanPart == map::ScanPart::Paper ? paints.scans : paints.all).push_back(paint);
    }
    return paints;
}

Surroundings RegionPlanner::surroundingsOf(const Paints& paints, Point seed) const
{
    const CurrentLayer& layer = m_request.layer;
    const map::PaintedArea* highest = paints.highest(layer.isBinding ? layer.index : std::nullopt);
    Surroundings around{highest != nullptr ? paints.addressOf(highest) : Address{}};
    if (layer.isBinding) {
        // The layer's own shapes may be no part of the map, but would hide the fill all the same.
        const map::Art art(m_request.document);
        const auto onLayer = [&](const AddressedNode& object, const Rect&) {
            return object.address.front() == layer.index;
        };
        const Rect spot = Rect::between(seed, seed).grown(art.precision().flatness);
        const map::PlanarMap own(spot, art.precision(), art.paintsIn(spot, onLayer));
        for (const map::PaintedArea* paint : own.faceAt(seed).stack)
            if (!paint->isStroke && paint->scanPart != map::ScanPart::Paper)
                around.highestPaint = std::max(around.highestPaint, paints.addressOf(paint));
    } else {
        for (const auto& [key, object] : paints.book)
            if (object.node->group() == nullptr && !isBucketFill(*object.node))
                around.art.push_back(object.address);
    }
    // A scan that is locked cannot be set to Multiply, so the fill has to lie on it.
    for (const map::PaintedArea* scan : paints.scans)
        if (const Address& address = paints.addressOf(scan);
            !isBlended(*scan) && isLocked(address) && (!layer.isBinding || address.front() == layer.index))
            around.highestPaint = std::max(around.highestPaint, address);
    around.clipsAdmit = [&paints](NodeKey key) {
        const auto group = paints.book.find(key);
        return group != paints.book.end() && std::ranges::all_of(paints.faces, [&](const map::Face* face) {
                   return std::ranges::any_of(face->stack, [&](const map::PaintedArea* paint) {
                       return isWithin(paints.addressOf(paint), group->second.address);
                   });
               });
    };
    return around;
}

bool RegionPlanner::isLocked(const Address& address) const
{
    return address.empty() || lineageAt(m_request.document, address).back().locked;
}

/// Multiplying keeps the ink as it is, soft edges and grain included. It is better for the scan to do it, because
/// fills can then lie on each other.
void RegionPlanner::blendWithScans(FillPlan& plan, const Paints& paints) const
{
    for (const map::PaintedArea* scan : paints.scans) {
        const Address& address = paints.addressOf(scan);
        if (address < plan.placement.level)
            plan.blend = BlendMode::Multiply;
        else if (!isBlended(*scan) && !isLocked(address))
            plan.multipliedScans.push_back(scan->source);
    }
}

/// Painting over a whole shape would hide the inner half of its stroke or leave a fringe of its old colour in other
/// viewers. Giving the shape the new paint does neither.
void RegionPlanner::tryRecolouring(FillPlan& plan, const map::RegionRef& region, const Paints& paints) const
{
    const map::PaintedArea* paint = paints.highest(m_request.layer.isBinding ? m_request.layer.index : std::nullopt);
    if (paint == nullptr || paint->isStroke || paint->isPaper || paint->layer != plan.layer ||
        !(paint->isBucketFill || (paint->occludes() && !paint->soft)))
        return;
    const Located place = lineageAt(m_request.document, paints.addressOf(paint)).back();
    const auto shows = [&](const map::Face& face) { return showsIn(face, *paint); };
    if (place.locked || place.node->shape() == nullptr ||
        !std::ranges::all_of(paints.faces, [&](const map::Face* face) { return shows(*face); }))
        return;
    // A shape that is mostly elsewhere is not worth looking at: the cost has to follow the region.
    const Rect& extent = region->bounds();
    if (!extent.grown(2 * std::max(extent.width(), extent.height()) + 8 * m_map->precision().runOn)
             .contains(paint->bounds))
        return;

    const map::Faces showing = facesIn(m_map->planar(), paint->bounds, shows, m_request.cancelled);
    double inSpace = 0;
    double elsewhere = 0;
    for (const map::Face* face : showing)
        (region.space->has(*face) ? inSpace : elsewhere) += face->area;
    const double slack = region->perimeter * m_map->precision().flatness;
    const double missed = inSpace - region->area;
    if (missed + elsewhere > slack) {
        // Specks that were filled along with the region go on changing with it, and the hover shows them too.
        if (!paint->isBucketFill || missed > slack + m_map->precision().speck ||
            !areSpecks(m_map->planar(), showing, *region.space))
            return;
        plan.region = Path::polygons(outlineOf(m_map->planar(), showing, m_request.cancelled));
    }
    plan.recoloured = paint->source;
}

QString RegionPlanner::noteOn(const FillPlan& plan, const Paints& paints, const map::Face& atSeed) const
{
    for (const map::PaintedArea* paint : atSeed.stack) {
        const Address& address = paints.addressOf(paint);
        const bool isPaper = paint->scanPart == map::ScanPart::Paper;
        if ((isPaper ? !isBlended(*paint) && isLocked(address) : paint->occludes()) &&
            address >= plan.placement.level) {
            const Node& layer = *m_request.document.layers()[address.front()];
            return QCoreApplication::translate("Bucket", "The layer “%1” hides the fill here.")
                .arg(layer.name.isEmpty() ? layer.id : layer.name);
        }
        if (paint->color.texture == 0 || isPaper || address.empty() || m_request.settings.options.boundary)
            continue;
        if (paints.book.at(paint->source).node->image() != nullptr)
            return QCoreApplication::translate("Bucket", "The image is not line art, so it was filled as one "
                                                         "colour. Pixel mode follows what it shows.");
        return QCoreApplication::translate("Bucket", "A gradient or a pattern has no edges inside it, so it was filled "
                                                     "as one colour. Pixel mode follows its shades.");
    }
    return {};
}

std::optional<FillPlan> RegionPlanner::planAt(Point point) const
{
    const map::RegionRef region = regionAt(*m_map, point, m_request.settings.options, m_request.cancelled);
    return region.space ? std::optional(planFor(region, point)) : std::nullopt;
}

FillPlan RegionPlanner::planFor(const map::RegionRef& region, Point seed) const
{
    const BucketOptions& options = m_request.settings.options;
    const map::Face& atSeed = m_map->planar().faceAt(seed);
    const Paints paints = paintsIn(region, atSeed);
    const bool onStroke = !options.boundary && !atSeed.stack.empty() && atSeed.stack.front()->isStroke;
    const std::uint32_t color = m_map->colorOf(atSeed).argb;
    FillPlan plan{.seed = seed,
                  .color = color,
                  .isLine = onStroke || (!isBlank(atSeed) && looksLikeLine(region->area, region->perimeter, color)),
                  .reachesPage = m_map->reachesPageEdge(*region.region),
                  .placement = placeFill(m_request.document, surroundingsOf(paints, seed), m_request.layer)};
    plan.layer = plan.placement.layer;
    plan.form = LiveFill{.seed = seed, .options = options, .boundedByPage = plan.reachesPage};
    blendWithScans(plan, paints);
    plan.note = noteOn(plan, paints, atSeed);
    setRegions(plan, {region});
    tryRecolouring(plan, region, paints);
    return plan;
}

void RegionPlanner::setRegions(FillPlan& plan, std::vector<map::RegionRef> regions) const
{
    plan.region = {};
    for (const map::RegionRef& region : regions)
        plan.region.append(region.space->pathOf(*region.region));
    plan.holds = [regions](Point p) {
        return std::ranges::any_of(regions, [&](const map::RegionRef& region) { return region->index.holds(p); });
    };
    plan.outline = [map = m_map, regions = std::move(regions), level = plan.placement.level](
                       const std::atomic<bool>* cancelled) { return outlineAt(level, *map, regions, cancelled); };
}

map::RegionRef regionAt(const map::RegionMap& map, Point point, const BucketOptions& options,
                        const std::atomic<bool>* cancelled)
{
    const map::Face& face = map.planar().faceAt(point);
    auto space = map::PlanarMap::isOffLimits(face) ? nullptr : map.spaceAt(face, options, cancelled);
    const map::Region* region = space ? space->regionNearest(point) : nullptr;
    return region != nullptr ? map::RegionRef{std::move(space), region} : map::RegionRef{};
}

Path outlineAt(const Address& level, const map::RegionMap& map, std::span<const map::RegionRef> regions,
               const std::atomic<bool>* cancelled)
{
    map::Rings area;
    for (const map::RegionRef& region : regions)
        map::append(area, region->outline);
    const AddressBook book = addressesIn(map.document(), boundsOf(area).grown(2 * map.precision().runOn));
    KeySet hasPaper;
    for (const map::RegionRef& region : regions)
        for (const map::Face* face : region.space->facesIn(*region.region))
            for (const map::PaintedArea* paint : face->stack)
                if (paint->scanPart == map::ScanPart::Paper)
                    hasPaper.insert(paint->source);
    const auto covers = [&](const map::PaintedArea& paint) {
        // The fill and a scan are multiplied, whichever lies on top.
        if (paint.scanPart == map::ScanPart::Ink && hasPaper.contains(paint.source))
            return true;
        const auto object = book.find(paint.source);
        if (!canCoverFills(paint) || object == book.end() || object->second.address < level)
            return false;
        for (const map::BlendGroup* group = paint.group.get(); group != nullptr; group = group->outer.get())
            if (const auto found = book.find(group->node);
                !group->isLayer && (found == book.end() || !isWithin(level, found->second.address)))
                return false;
        return true;
    };
    return fillOutline(map.planar(), std::move(area), regions, covers, cancelled);
}

} // namespace spandrel::fill::shape
