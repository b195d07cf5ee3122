#include "core/fill/pixel_planner.h"

#include "core/document/failure.h"
#include "core/fill/map/scan_ink.h"
#include "core/fill/pixel/pixel_gaps.h"
#include "core/fill/shape/ink.h"
#include "core/scene/render.h"

#include <QCoreApplication>

namespace spandrel::fill {
namespace {

/// A gigabyte of pixels.
constexpr double mostPixels = 16384.0 * 16384;

/// The pixels that the click looks at. They are counted from the page's corner.
class PagePixels {
public:
    explicit PagePixels(const Request& request)
        : m_request(request), m_sampled(map::sampledPart(request.document, request.sampling))
    {
        const Document& document = request.document;
        if (std::ceil(document.width) * std::ceil(document.height) > mostPixels)
            throw Failure(QCoreApplication::translate(
                "Bucket", "The page has more pixels than 16384 × 16384, too many for pixel mode. Use shape mode."));
        m_corner = {std::floor(document.origin.x), std::floor(document.origin.y)};
        m_page = PixelRect::covering(document.page().moved(-m_corner), PixelRect{}.grown(1 << 29));
    }

    const PixelRect& page() const { return m_page; }
    /// Where pixel (0, 0) lies on the canvas.
    Point corner() const { return m_corner; }

    raster::DisplayList listOf(const PixelRect& area) const
    {
        return displayList(m_sampled, {Transform::translation(-m_corner), area});
    }

    QImage imageOf(std::span<const raster::DisplayItem> items, const PixelRect& area) const
    {
        QImage image = renderImage(raster::DisplayItems(items.begin(), items.end()), m_request.document.rendering, area,
                                   raster::PixelLayout::Argb32, {.cancelled = m_request.cancelled});
        stopIfCancelled(m_request.cancelled);
        return image;
    }

private:
    const Request& m_request;
    Document m_sampled;
    Point m_corner;
    PixelRect m_page;
};

pixel::PixelGrid gridOf(const QImage& image)
{
    return {reinterpret_cast<const std::uint32_t*>(image.constBits()), image.width(), image.height()};
}

pixel::PixelMask regionIn(const pixel::PixelGrid& grid, Pixel seed, const Request& request)
{
    const BucketOptions& options = request.settings.options;
    const pixel::Seeding seeding{seed, options.crossesCorners, options.tolerance, request.cancelled};
    const auto boundary = options.boundary ? std::optional(argbOf(*options.boundary)) : std::nullopt;
    pixel::PixelMask region = request.settings.algorithm == PixelAlgorithm::Runs
                                  ? pixel::spanFill(grid, seeding, boundary)
                              : boundary ? pixel::boundaryFill(grid, seeding, *boundary)
                                         : pixel::floodFill(grid, seeding);
    if (options.gap >= 1 && region.contains(seed))
        region = pixel::withGapsClosed(region, seeding, static_cast<int>(options.gap));
    stopIfCancelled(request.cancelled);
    return region;
}

/// Calls `visit(pixel, color)` for the pixels of the spans in an image of `area`, until it returns true.
template <typename Visit>
bool anyPixel(const std::vector<scan::Span>& spans, const QImage& image, const PixelRect& area, Visit visit)
{
    const pixel::PixelGrid grid = gridOf(image);
    for (const scan::Span& span : spans)
        for (Pixel p{span.left, span.y}; p.x < span.right; ++p.x)
            if (visit(p, grid.at({p.x - area.left, p.y - area.top})))
                return true;
    return false;
}

/// How many of the items, from the back, the fill has to cover. One that is to grow may stay under soft edges.
std::size_t replacedCount(const PagePixels& pixels, std::span<const raster::DisplayItem> items, const PixelRect& area,
                          const pixel::PixelMask& region, bool grows)
{
    const std::vector<scan::Span> spans = region.spans();
    const pixel::PixelMask strict = grows ? region.shrunk() : region;
    const auto shows = [&](const raster::DisplayItem& first) {
        const QImage image = pixels.imageOf(items.subspan(static_cast<std::size_t>(&first - items.data())), area);
        return anyPixel(spans, image, area, [&](Pixel p, QRgb color) {
            return qAlpha(color) > 0 && (qAlpha(color) == 255 || strict.contains(p));
        });
    };
    return static_cast<std::size_t>(std::ranges::partition_point(items, shows) - items.begin());
}

/// Whether the item is a scan of line art, and the colour could be its paper.
bool isScanPaper(const raster::DisplayItem& item, std::uint32_t color)
{
    const auto* drawing = std::get_if<raster::Drawing>(&item.content);
    const auto* brush =
        drawing != nullptr ? std::get_if<std::shared_ptr<const raster::ImageBrush>>(&drawing->brush) : nullptr;
    const auto scan = brush != nullptr && !(*brush)->repeat ? map::scanInkOf((*brush)->bitmap) : nullptr;
    return scan && scan->isOnPaper && qGray(color) > qGray(argbOf(scan->color)) + 64;
}

/// Grows only into the pixels of an image of `area` that are ink, so it never spills onto bare paper.
pixel::PixelMask grownUnder(pixel::PixelMask region, int growth, const QImage& image, const PixelRect& area,
                            const std::function<bool(QRgb)>& isInk)
{
    pixel::PixelMask reach = region;
    for (int step = 0; step < growth; ++step)
        reach = reach.grown();
    pixel::PixelMask allowed = region;
    anyPixel(reach.spans(), image, area, [&](Pixel p, QRgb color) {
        if (isInk(color))
            allowed.insert(p);
        return false;
    });
    for (int step = 0; step < growth; ++step) {
        region = region.grown();
        region &= allowed;
    }
    return region;
}

/// A click on a grainy image finds only the few pixels that happen to be alike. Empty for any other click.
QString noteOnSpeck(const PagePixels& pixels, double pixelCount, Pixel seed, std::uint32_t color,
                    const BucketOptions& options)
{
    static constexpr double largestSpeck = 30;
    static constexpr int coarsestGrain = 40;
    if (pixelCount > largestSpeck || options.boundary)
        return {};
    const PixelRect around = PixelRect{seed.x, seed.y, seed.x + 1, seed.y + 1}.grown(6).intersected(pixels.page());
    const QImage image = pixels.imageOf(pixels.listOf(around).items, around);
    const std::span near(gridOf(image).pixels, static_cast<std::size_t>(around.width() * around.height()));
    for (int tolerance = options.tolerance + 1; tolerance <= coarsestGrain; ++tolerance) {
        const auto matches = [&](std::uint32_t other) { return pixel::pixelsMatch(other, color, tolerance); };
        // Light changes across a region too, so it takes more than is needed here.
        if (10 * std::ranges::count_if(near, matches) > 9 * std::ssize(near))
            return QCoreApplication::translate(
                       "Bucket",
                       "Only a speck was filled, because the image is grainy. Try a tolerance of %1, or shape mode.")
                .arg((2 * tolerance + 29) / 10 * 10);
    }
    return {};
}

/// Whether the plan would paint the same pixels as the pixel fill that it replaces.
bool repeats(const FillPlan& plan, const Path& newOutline, const Located& old, const BucketOptions& options)
{
    const auto* form = old.node->shape() != nullptr ? std::get_if<PixelFill>(&old.node->shape()->form) : nullptr;
    if (form == nullptr || old.locked)
        return false;
    const Path outline = old.node->shape()->path.transformed(old.toPage());
    // Under soft edges the old fill shows in fewer pixels than it has.
    return outline == newOutline ||
           (form->options == options && plan.holds(old.toPage().map(form->seed)) &&
            outline.bounds().contains(plan.region.bounds()) && newOutline.bounds().grown(1).contains(outline.bounds()));
}

} // namespace

std::optional<FillPlan> planPixelFill(const Request& request, Point point)
{
    const PagePixels pixels(request);
    const auto pixelAt = [corner = pixels.corner()](Point p) {
        return Pixel{static_cast<int>(p.x - corner.x), static_cast<int>(p.y - corner.y)};
    };
    const Pixel seed = pixelAt(point);
    FillPlan plan{.seed = point, .form = PixelFill{point, request.settings.options}};
    const auto region = [&] {
        const QImage page = pixels.imageOf(pixels.listOf(pixels.page()).items, pixels.page());
        plan.color = gridOf(page).at(seed);
        return std::make_shared<const pixel::PixelMask>(regionIn(gridOf(page), seed, request));
    }();
    if (!region->contains(seed))
        return std::nullopt;

    const int growth = request.settings.growth;
    const PixelRect area = region->bounds().grown(growth).intersected(pixels.page());
    const raster::DisplayList list = pixels.listOf(area);
    const std::size_t replaced = replacedCount(pixels, list.items, area, *region, growth > 0);
    const std::span<const raster::DisplayItem> above = std::span(list.items).subspan(replaced);

    plan.region = region->outline();
    Path outline = plan.region;
    if (growth > 0 && replaced > 0 && isScanPaper(list.items[replaced - 1], plan.color)) {
        // There is nothing to go under, so it multiplies the ink instead. The margin is for the paper's grain.
        const auto isDarker = [&](QRgb color) { return qGray(color) < qGray(plan.color) - 16; };
        outline = grownUnder(*region, growth, pixels.imageOf(list.items, area), area, isDarker).outline();
        plan.blend = BlendMode::Multiply;
    } else if (growth > 0) {
        const auto isPainted = [](QRgb color) { return qAlpha(color) > 0; };
        outline = grownUnder(*region, growth, pixels.imageOf(above, area), area, isPainted).outline();
    }
    for (Path* path : {&plan.region, &outline})
        *path = path->transformed(Transform::translation(pixels.corner()));
    plan.outline = [outline](const std::atomic<bool>*) { return Path(outline); };
    const PixelRect inner = pixels.page().grown(-1);
    plan.reachesPage = region->bounds().intersected(inner) != region->bounds();
    plan.holds = [region, pixelAt, page = request.document.page()](Point p) {
        return page.contains(p) && region->contains(pixelAt(p));
    };
    const map::Rings rings = flatten(plan.region, 1).rings();
    plan.isLine = shape::looksLikeLine(map::areaOf(rings), map::perimeterOf(rings), plan.color);

    const AddressBook book = addressesIn(request.document, area.grown(4).toRect().moved(pixels.corner()));
    Surroundings around;
    if (replaced > 0)
        if (const auto found = book.find(list.items[replaced - 1].source); found != book.end())
            around.highestPaint = found->second.address;
    for (const raster::DisplayItem& item : above)
        if (const auto found = book.find(item.source); found != book.end() && growth > 0)
            around.art.push_back(found->second.address);
    if (!around.highestPaint.empty() &&
        lineageAt(request.document, around.highestPaint).back().node->image() != nullptr)
        plan.note = noteOnSpeck(pixels, map::areaOf(rings), seed, plan.color, request.settings.options);
    plan.placement = placeFill(request.document, around, request.layer);
    plan.layer = plan.placement.layer;
    if (!around.highestPaint.empty())
        if (const Located old = lineageAt(request.document, around.highestPaint).back();
            old.layer == plan.layer && repeats(plan, outline, old, request.settings.options))
            plan.recoloured = old.node->key;
    return plan;
}

} // namespace spandrel::fill
