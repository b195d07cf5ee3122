#include "core/raster/pixel/pixel_exact.h"

#include "core/geometry/dash.h"
#include "core/raster/pixel/pixel_ellipse.h"
#include "core/raster/pixel/scan_range.h"
#include "core/raster/pixel/shaded_pixels.h"
#include "core/raster/pixel/thin_outline.h"
#include "core/scan/polygon.h"

namespace spandrel::raster::pixel {
namespace {

constexpr double pixelFillTolerance = 0.02;

/// The corners, in scan coordinates, of a figure that is one polygon or polyline with exactly `count` of them.
std::optional<Ring> straightCorners(const Figure& figure, std::size_t count)
{
    const Path& path = *figure.path;
    if (path.points().size() > count + 1 || path.hasCurves() || std::ranges::count(path.verbs(), Path::Verb::Move) != 1)
        return std::nullopt;
    Ring corners = path.anchors();
    const Homography map = Homography::from(deviceToScan) * figure.toDevice();
    if (corners.size() != count || !std::ranges::all_of(corners, [&](Point p) { return map.weight(p) > 0; }))
        return std::nullopt;
    for (Point& p : corners)
        p = map.map(p);
    return std::ranges::all_of(corners, isInScanRange) ? std::optional(corners) : std::nullopt;
}

/// The two ends of a stroke that is one solid, even, straight line.
std::optional<Ring> soleLine(const Figure& figure)
{
    if (figure.pen == nullptr || figure.path->verbs().size() != 2 || isDashed(*figure.pen) || isVaried(*figure.pen))
        return std::nullopt;
    return straightCorners(figure, 2);
}

template <typename Kind> const Kind* sharedBrush(const Drawing& drawing)
{
    const auto* brush = std::get_if<std::shared_ptr<const Kind>>(&drawing.brush);
    return brush != nullptr ? brush->get() : nullptr;
}

bool isAliased(const Figure& figure, const RenderSettings& settings)
{
    return settings.antialias == Antialias::None || !figure.antialias;
}

/// Any figure, by the pixel centres inside its outline.
void appendByOutline(const Figure& figure, scan::PolygonAlgorithm algorithm, const PixelRect& view,
                     std::vector<scan::Span>& out)
{
    Polylines outline;
    figure.outline({pixelFillTolerance, view.grown(1).toRect()}, outline);
    for (Point& p : outline.points)
        p = deviceToScan.map(p);
    keepInScanRange(outline);
    scan::scanPolygon(algorithm, outline, figure.pen != nullptr ? FillRule::NonZero : figure.rule, view, out);
}

void appendWideLine(const Ring& ends, double width, LineCap cap, scan::PolygonAlgorithm algorithm,
                    const PixelRect& view, std::vector<scan::Span>& out)
{
    scan::scanImplicitLine({ends[0], ends[1], width, cap == LineCap::Square ? width / 2 : 0}, view, out);
    if (cap != LineCap::Round)
        return;
    Polylines discs;
    for (const Point end : ends)
        flatten(Path::ellipse(end, {width / 2, width / 2}), {}, {pixelFillTolerance, view.grown(1).toRect()}, discs);
    keepInScanRange(discs);
    scan::scanPolygon(algorithm, discs, FillRule::NonZero, view, out);
}

PixelDrawing strokePixels(const Drawing& drawing, const RenderSettings& settings, const PixelRect& view)
{
    const Figure& figure = drawing.figure;
    const Pen& pen = *figure.pen;
    const std::optional<Ring> line = soleLine(figure);
    PixelDrawing result;
    if (isThin(figure, pen)) {
        if (const auto* shaded = sharedBrush<ShadedBrush>(drawing); shaded != nullptr && line && !figure.perspective)
            return shadedLine(scan::nearestPixel(line->front()), scan::nearestPixel(line->back()), *shaded,
                              settings.blendSpace, view);
        ThinOutline(figure, pen, settings.algorithms.line, view).appendStroke(result.spans);
    } else if (line && line->front() != line->back() && keepsPensRound(figure)) {
        appendWideLine(*line, deviceWidth(figure, pen), pen.cap, settings.algorithms.polygon, view, result.spans);
    } else {
        appendByOutline(figure, settings.algorithms.polygon, view, result.spans);
    }
    return result;
}

PixelDrawing fillPixels(const Drawing& drawing, const scan::AlgorithmChoice& algorithms, const PixelRect& view)
{
    const Figure& figure = drawing.figure;
    PixelDrawing result;
    if (figure.outlinedBy != nullptr && isThin(figure, *figure.outlinedBy)) {
        ThinOutline(figure, *figure.outlinedBy, algorithms.line, view).appendFill(algorithms.polygon, result.spans);
        return result;
    }
    if (sharedBrush<ShadedBrush>(drawing) != nullptr) {
        if (const auto c = straightCorners(figure, 3)) {
            scan::scanTriangle(algorithms.triangle, {(*c)[0], (*c)[1], (*c)[2]}, view, result.spans);
            return result;
        }
    }
    if (const auto* image = sharedBrush<ImageBrush>(drawing);
        image != nullptr && figure.perspective && !image->repeat) {
        const auto toPicture =
            (Homography::from(deviceToScan) * figure.toDevice() * Homography::from(image->transform)).inverted();
        if (const auto c = straightCorners(figure, 4); c && toPicture) {
            scan::scanTriangle(algorithms.triangle, {(*c)[0], (*c)[1], (*c)[2]}, view, result.spans);
            scan::scanTriangle(algorithms.triangle, {(*c)[0], (*c)[2], (*c)[3]}, view, result.spans);
            result.colors = perspectiveColors(*image->bitmap, *toPicture, result.spans);
            return result;
        }
    }
    appendByOutline(figure, algorithms.polygon, view, result.spans);
    return result;
}

} // namespace

bool isPixelExact(const Drawing& drawing, const RenderSettings& settings)
{
    const Figure& figure = drawing.figure;
    if (isAliased(figure, settings))
        return true;
    // Coverage used as opacity has no place in the modes that resolve or sample a pixel's inside exactly.
    return figure.pen != nullptr && figure.pen->hairline && std::holds_alternative<Color>(drawing.brush) &&
           settings.antialias == Antialias::Area && soleLine(figure);
}

PixelDrawing pixelExact(const Drawing& drawing, const RenderSettings& settings, const PixelRect& view)
{
    const Figure& figure = drawing.figure;
    if (view.isEmpty())
        return {};
    if (!isAliased(figure, settings)) {
        const Ring ends = soleLine(figure).value();
        return areaLine(ends[0], ends[1], figure.pen->cap, std::get<Color>(drawing.brush), view);
    }
    if (const auto bounds = uprightEllipse(figure)) {
        PixelDrawing result;
        appendEllipse(figure, *bounds, settings.algorithms, view, result.spans);
        return result;
    }
    return figure.pen != nullptr ? strokePixels(drawing, settings, view)
                                 : fillPixels(drawing, settings.algorithms, view);
}

} // namespace spandrel::raster::pixel
