#include "core/fill/planners.h"
#include "core/fill/shape/fill_outline.h"

#include <QCoreApplication>

namespace spandrel::fill {
namespace {

bool liesIn(const shape::Region& region, const overlay::FilledRings& area)
{
    return shape::substantial(shape::without(region.area, area), region.vicinity->fineness()).empty();
}

/// Whether all of the sheet outside the region is hidden.
bool showsOnlyIn(const shape::Region& region, const shape::Sheet& sheet, const Document& document)
{
    // A shape that is mostly elsewhere is not worth looking at: the cost has to follow the region.
    const Rect extent = shape::extentOf(region.area);
    if (!extent.grown(2 * std::max(extent.width(), extent.height()) + 4).contains(sheet.bounds))
        return false;
    const shape::Vicinity vicinity(document, sheet.bounds);
    shape::Sheets hiding;
    for (const shape::Sheet* other : vicinity.sheets()) {
        if (other->key() == sheet.key() && !other->isStroke()) {
            const overlay::Polygons rest =
                overlay::combine(vicinity.areaOf(*other), overlay::toArea(region.area), overlay::BooleanOp::Subtract);
            const overlay::Polygons showing =
                shape::without(shape::common(rest, shape::boxArea(document.page())), vicinity.areaOf(hiding));
            return shape::substantial(showing, vicinity.fineness()).empty();
        }
        // A live fill goes by the colour under it, so that has to stay.
        if (other->hidesAll() && (sheet.isBucketFill() || !other->isBucketFill()))
            hiding.push_back(other);
    }
    return false;
}

/// Whether the region is only the inside of a loop or a letter that lies on the fill.
bool isEnclaveOf(const shape::Region& region, const shape::Sheet& fill, Point fillSeed)
{
    const shape::Vicinity& vicinity = *region.vicinity;
    return !shape::holds(region.area, fillSeed) &&
           liesIn(region,
                  overlay::toArea(shape::deepInside(overlay::polygonsOf(vicinity.areaOf(fill)), vicinity.fineness())));
}

/// Painting over a whole shape would hide the inner half of its stroke or leave a fringe of its old colour in other
/// viewers. Giving the shape the new paint does neither.
bool canRecolour(const shape::Region& region, const shape::Sheet& sheet, const CheckedClick& click,
                 const FillPlace& placement)
{
    const Node* node = sheet.place->node;
    if (node == nullptr || node->shape() == nullptr || sheet.isStroke() || region.vicinity->isPaper(sheet))
        return false;
    const Located place = lineageAt(click.document, sheet.place->address).back();
    if (place.locked)
        return false;
    if (!sheet.isBucketFill() &&
        (!sheet.hidesAll() || sheet.unreliable || placement.level.front() != sheet.place->address.front()))
        return false;
    if (!liesIn(region, region.vicinity->areaOf(sheet)))
        return false;
    const LiveFill* live = liveFillOf(*node);
    if (live != nullptr && live->options == click.settings.options)
        return !isEnclaveOf(region, sheet, place.toPage().map(live->seed));
    return showsOnlyIn(region, sheet, click.document);
}

Surroundings surroundingsOf(const shape::Region& region, const shape::Sheet* highest)
{
    Surroundings around{highest != nullptr ? highest->place->address : Address{}};
    const Rect extent = shape::extentOf(region.area);
    for (const shape::Sheet* sheet : region.vicinity->sheets())
        if (sheet->place->node != nullptr && !sheet->isBucketFill() && sheet->bounds.intersects(extent))
            around.art.push_back(sheet->place->address);
    around.clipsAdmit = [&region, highest](NodeKey group) {
        const shape::Cutout* cutout = highest->cutout;
        while (cutout != nullptr && cutout->owner != group)
            cutout = cutout->outer;
        return cutout != nullptr && liesIn(region, overlay::toArea(cutout->opening));
    };
    return around;
}

QString noteOn(const shape::Region& region)
{
    if (region.rule.isBoundary)
        return {};
    for (const shape::Sheet* sheet : region.atSeed) {
        if (sheet->look.texture == 0)
            continue;
        if (sheet->place->node->image() != nullptr)
            return QCoreApplication::translate("Bucket", "An image has no edges inside it, so it was filled as one "
                                                         "colour. Pixel mode follows what it shows.");
        return QCoreApplication::translate("Bucket", "A gradient or a pattern has no edges inside it, so it was filled "
                                                     "as one colour. Pixel mode follows its shades.");
    }
    return {};
}

} // namespace

std::optional<FillPlan> planShapeFill(const CheckedClick& click)
{
    const BucketOptions& options = click.settings.options;
    const shape::Region region =
        shape::findRegion(click.document, {click.seed, options, click.document.page(),
                                           shape::onLayer(click.sampledLayer()), click.cancelled});
    if (region.area.empty())
        return std::nullopt;

    const shape::Sheet* highest = shape::highestPaint(region);
    const bool onStroke = !options.boundary && !region.atSeed.empty() && region.atSeed.front()->isStroke();
    const std::uint32_t color = region.vicinity->lookOf(region.atSeed).color;
    FillPlan plan{
        .seed = click.seed,
        .region = overlay::toPath(region.area),
        .holds = [index = std::make_shared<shape::InsideIndex>(region.area)](Point p) { return index->holds(p); },
        .color = color,
        .isLine = onStroke || looksLikeLine(overlay::toArea(region.area), color),
        .placement = placeFill(click.document, surroundingsOf(region, highest), click.layer),
        .note = noteOn(region)};
    if (highest != nullptr && canRecolour(region, *highest, click, plan.placement)) {
        plan.recoloured = highest->key();
        return plan;
    }
    plan.outline = shape::fillOutline(region, plan.placement.level, click.cancelled);
    plan.form = LiveFill{.seed = click.seed, .options = options, .boundedByPage = region.reachesLimit};
    return plan;
}

} // namespace spandrel::fill
