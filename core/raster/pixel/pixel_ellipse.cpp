#include "core/raster/pixel/pixel_ellipse.h"

#include "core/geometry/dash.h"
#include "core/raster/pixel/scan_range.h"
#include "core/raster/pixel/thin_outline.h"
#include "core/scan/circle.h"
#include "core/scan/polygon.h"

namespace spandrel::raster::pixel {
namespace {

constexpr auto rowOrder = [](Pixel p) { return std::pair(p.y, p.x); };

/// A pixel's offset from the centre of the box, in half pixels.
Point halfOffset(const PixelRect& box, Pixel p)
{
    return {2.0 * p.x + 1 - box.left - box.right, 2.0 * p.y + 1 - box.top - box.bottom};
}

/// The outline in `view`, sorted by rows, less the doubled corners that the algorithms leave on the diagonals.
std::vector<Pixel> ellipseOutline(const PixelRect& box, scan::CircleAlgorithm algorithm, const PixelRect& view)
{
    const int radius = box.width() / 2;
    std::vector<Pixel> raw =
        box.width() == box.height() && box.width() % 2 == 1
            ? scan::scanCircle(algorithm, {box.left + radius, box.top + radius}, radius, view.grown(1))
            : scan::scanEllipse({box.left, box.top}, {box.right - 1, box.bottom - 1}, view.grown(1));
    std::ranges::sort(raw, {}, rowOrder);
    const auto has = [&](Pixel p) { return std::ranges::binary_search(raw, rowOrder(p), {}, rowOrder); };

    std::vector<Pixel> outline;
    for (const Pixel p : raw) {
        const Point offset = halfOffset(box, p);
        const bool doubled = std::abs(offset.x) >= 2 && std::abs(offset.y) >= 2 &&
                             has({p.x + (offset.x > 0 ? -1 : 1), p.y}) && has({p.x, p.y + (offset.y > 0 ? -1 : 1)});
        if (!doubled && view.contains(p))
            outline.push_back(p);
    }
    return outline;
}

/// Fills each row out to the outline. Where that is out of view, the true ellipse says which side the view is on.
void appendEllipseFill(const PixelRect& box, scan::CircleAlgorithm algorithm, const PixelRect& view,
                       std::vector<scan::Span>& out)
{
    const PixelRect shown = view.intersected(box);
    if (shown.isEmpty())
        return;
    const std::vector<Pixel> outline = ellipseOutline(box, algorithm, shown.grown(2));
    const double a = box.width() - 1;
    const double b = box.height() - 1;
    const double centre = (1.0 * box.left + box.right - 1) / 2;
    auto next = std::ranges::lower_bound(outline, shown.top, {}, &Pixel::y);
    for (int y = shown.top; y < shown.bottom; ++y) {
        const double rise = halfOffset(box, {0, y}).y;
        const double half = b == 0 ? a / 2 : a / 2 * std::sqrt((b - rise) * (b + rise)) / b;
        auto left = static_cast<int>(std::ceil(centre - half));
        auto last = static_cast<int>(std::floor(centre + half));
        for (const auto first = next; next != outline.end() && next->y == y; ++next) {
            if (next == first && next->x <= centre)
                left = next->x;
            if (next->x >= centre)
                last = next->x;
        }
        if (const scan::Span span{y, std::max(left, shown.left), std::min(last + 1, shown.right)};
            span.left < span.right)
            out.push_back(span);
    }
}

/// Fills the bottom right quarter of an outline around (0, 0), and mirrors it about a centre given in half pixels.
void appendMirrored(Polylines outline, Pixel centre, scan::PolygonAlgorithm algorithm, const PixelRect& view,
                    std::vector<scan::Span>& out)
{
    for (Point& p : outline.points)
        p = p + scan::pointOf(centre) / 2;
    const PixelRect quarter{static_cast<int>(scan::ceilDivide(centre.x, 2)),
                            static_cast<int>(scan::ceilDivide(centre.y, 2)), scan::everyPixel.right,
                            scan::everyPixel.bottom};
    for (const bool flipX : {false, true}) {
        for (const bool flipY : {false, true}) {
            const auto mirrored = [&](const PixelRect& r) {
                return PixelRect{flipX ? centre.x - r.right + 1 : r.left, flipY ? centre.y - r.bottom + 1 : r.top,
                                 flipX ? centre.x - r.left + 1 : r.right, flipY ? centre.y - r.top + 1 : r.bottom};
            };
            std::vector<scan::Span> spans;
            scan::scanPolygon(algorithm, outline, FillRule::NonZero, mirrored(view).intersected(quarter), spans);
            for (const scan::Span& span : spans) {
                const PixelRect row = mirrored({span.left, span.y, span.right, span.y + 1});
                out.push_back({row.top, row.left, row.right});
            }
        }
    }
}

} // namespace

PixelRect ellipseBox(const Rect& bounds)
{
    struct Side {
        int size;
        bool endsOnCentres;
    };
    constexpr double noise = 1e-4;
    const auto measure = [](double centre, double extent) {
        const double size = std::max(std::round(extent + noise), 1.0);
        const double start = centre - size / 2;
        return Side{static_cast<int>(size), std::abs(start - std::floor(start) - 0.5) < noise && extent > size - noise};
    };
    const Point centre = bounds.centre();
    const Side across = measure(centre.x, bounds.width());
    const Side down = measure(centre.y, bounds.height());
    // A circle stays one even if only two of its sides lie on pixel centres.
    const bool isCircle = std::abs(bounds.width() - bounds.height()) < noise;
    const int width = across.size + int{across.endsOnCentres && (!isCircle || down.endsOnCentres)};
    const int height = down.size + int{down.endsOnCentres && (!isCircle || across.endsOnCentres)};
    const Pixel corner = scan::nearestPixel(centre - Point{width / 2.0, height / 2.0});
    return {corner.x, corner.y, corner.x + width, corner.y + height};
}

std::optional<Rect> uprightEllipse(const Figure& figure)
{
    const Pen* pen = figure.pen != nullptr ? figure.pen : figure.outlinedBy;
    if (!figure.isEllipse || figure.perspective != nullptr || figure.path->isEmpty())
        return std::nullopt;
    if (pen != nullptr && (isDashed(*pen) || (!isThin(figure, *pen) && (isVaried(*pen) || !keepsPensRound(figure)))))
        return std::nullopt;

    // The images of the two radii.
    const Rect own = figure.path->controlBounds();
    const Point u = figure.transform.mapVector({own.width() / 2, 0});
    const Point v = figure.transform.mapVector({0, own.height() / 2});
    const Point radii{std::hypot(u.x, v.x), std::hypot(u.y, v.y)};
    const Point centre = figure.transform.map(own.centre());
    const Rect bounds = Rect::between(centre - radii, centre + radii);
    const bool isUpright = std::abs(u.x * u.y + v.x * v.y) <= 1e-6 * radii.x * radii.y;
    const bool isSpeck = pen == nullptr && std::min(radii.x, radii.y) < 0.25;
    // Mirroring doubles the centre's coordinates.
    if (!isUpright || isSpeck || !isInScanRange(centre * 2) || !isInScanRange(bounds.topLeft()) ||
        !isInScanRange(bounds.bottomRight()))
        return std::nullopt;
    return bounds;
}

void appendEllipse(const Figure& figure, const Rect& bounds, const scan::AlgorithmChoice& algorithms,
                   const PixelRect& view, std::vector<scan::Span>& out)
{
    const Pen* pen = figure.pen != nullptr ? figure.pen : figure.outlinedBy;
    if (pen != nullptr && !isThin(figure, *pen)) {
        const Path path = Path::ellipse({}, {bounds.width() / 2, bounds.height() / 2});
        constexpr double tolerance = 0.01;
        const Pen wide{.width = deviceWidth(figure, *pen), .join = LineJoin::Round};
        appendMirrored(figure.pen != nullptr ? strokeOutline(path, wide, tolerance) : flatten(path, tolerance),
                       scan::nearestPixel(deviceToScan.map(bounds.centre()) * 2), algorithms.polygon, view, out);
    } else if (figure.pen != nullptr) {
        for (const Pixel p : ellipseOutline(ellipseBox(bounds), algorithms.circle, view))
            scan::appendPixel(out, p);
    } else {
        appendEllipseFill(ellipseBox(bounds), algorithms.circle, view, out);
    }
}

} // namespace spandrel::raster::pixel
