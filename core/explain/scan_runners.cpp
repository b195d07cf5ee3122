#include "core/explain/run_json.h"
#include "core/explain/runners.h"
#include "core/scan/circle.h"
#include "core/scan/line.h"
#include "core/scan/perspective.h"
#include "core/scan/polygon.h"

namespace spandrel::explain {
namespace {

/// The sides, in pixels, of the part of a box that is in view.
Point visibleSize(const Rect& box, const PixelRect& view)
{
    const Rect part = box.intersected(view.toRect());
    return part.isEmpty() ? Point{} : Point{part.width() + 1, part.height() + 1};
}

std::vector<StepShape> ellipseGeometry(const Rect& box)
{
    return stepShapesOf(flatten(Path::ellipse(box.centre(), {box.width() / 2, box.height() / 2}), 0.005).rings(), true);
}

Color greyOf(double level)
{
    const auto value = static_cast<std::uint8_t>(std::lround(level));
    return {value, value, value};
}

} // namespace

std::vector<StepShape> stepShapesOf(const std::vector<Ring>& outlines, bool closed)
{
    std::vector<StepShape> shapes;
    shapes.reserve(outlines.size());
    for (const Ring& outline : outlines)
        shapes.push_back({StepShape::Role::Kept, outline, closed});
    return shapes;
}

std::size_t pointCount(const std::vector<Ring>& rings)
{
    std::size_t count = 0;
    for (const Ring& ring : rings)
        count += ring.size();
    return count;
}

void addCells(const std::vector<Pixel>& pixels, AlgorithmRun& run)
{
    for (const Pixel pixel : pixels)
        run.cells.push_back({pixel});
}

Pixel Runners::wholePixel(Point p)
{
    const Pixel pixel = scan::nearestPixel(p);
    if (scan::pointOf(pixel) != p)
        throw Failure(
            tr("This algorithm works on pixels, so it needs whole coordinates, not %1,%2.").arg(p.x).arg(p.y));
    return pixel;
}

void Runners::limitPixels(double count)
{
    if (count > AlgorithmInput::mostPixels)
        throw Failure(tr("That would look at about %1 pixels, and the limit is %2.")
                          .arg(count, 0, 'f', 0)
                          .arg(AlgorithmInput::mostPixels));
}

std::vector<std::pair<Point, Point>> Runners::affordableLines(In input, double width, Out run)
{
    std::vector<std::pair<Point, Point>> lines;
    double pixels = 0;
    for (const Ring& outline : input.outlines) {
        for (std::size_t i = 1; i < outline.size(); ++i) {
            lines.emplace_back(outline[i - 1], outline[i]);
            const Point size = visibleSize(Rect::between(outline[i - 1], outline[i]).grown(width / 2), input.view);
            pixels += std::min(size.x * size.y, std::max(size.x, size.y) * std::max(width, 1.0));
        }
    }
    limitPixels(pixels);
    run.geometry = stepShapesOf(input.outlines, false);
    return lines;
}

void Runners::limitArea(In input)
{
    const Point size = visibleSize(boundsOf(input.outlines), input.view);
    limitPixels(size.x * size.y);
    // Each crossing of an edge and a row is work too, also beside the view.
    double crossings = 0;
    for (const Ring& ring : input.outlines)
        for (std::size_t i = 0; i < ring.size(); ++i)
            crossings += std::min<double>(std::abs(ring[i].y - ring[(i + 1) % ring.size()].y), input.view.height());
    limitPixels(crossings / 2);
}

void Runners::line(scan::LineAlgorithm algorithm, In input, Out run)
{
    std::vector<Pixel> pixels;
    for (const auto& [from, to] : affordableLines(input, 1, run))
        scan::scanLine(algorithm, wholePixel(from), wholePixel(to), input.view, pixels, &run.observer);
    addCells(pixels, run);
}

void Runners::parametricLine(In input, Out run)
{
    const auto end = [](Point p, Color c) {
        return scan::ShadedPixel{wholePixel(p), {1.0 * c.red, 1.0 * c.green, 1.0 * c.blue, c.alpha}};
    };
    for (const auto& [from, to] : affordableLines(input, 1, run))
        for (const auto& [pixel, shade] :
             scan::scanParametricLine(end(from, input.colors[0]), end(to, input.colors[1]), input.view, &run.observer))
            run.cells.push_back({pixel, Color{greyOf(shade[0]).red, greyOf(shade[1]).red, greyOf(shade[2]).red,
                                              static_cast<float>(shade[3])}});
}

void Runners::implicitLine(In input, Out run)
{
    std::vector<scan::Span> spans;
    for (const auto& [from, to] : affordableLines(input, input.width, run)) {
        scan::scanImplicitLine({from, to, input.width}, input.view, spans, &run.observer);
        const Point side = perpendicular(normalized(to - from)) * (input.width / 2);
        run.geometry.push_back({StepShape::Role::Kept, {from + side, to + side, to - side, from - side}, true});
    }
    addCells(scan::pixelsOf(spans), run);
}

void Runners::areaLine(In input, Out run)
{
    QJsonArray result;
    for (const auto& [from, to] : affordableLines(input, 3, run)) {
        for (const auto& [pixel, coverage] : scan::scanAreaLine(from, to, 0.5, input.view, &run.observer)) {
            run.cells.push_back({pixel, Color::black().withAlpha(static_cast<float>(coverage))});
            result.append(QJsonArray{pixel.x, pixel.y, coverage});
        }
    }
    run.result = result;
}

void Runners::circle(scan::CircleAlgorithm algorithm, In input, Out run)
{
    const Point centre = input.outlines.at(0).at(0);
    const Rect box = Rect::between(centre, centre).grown(input.radius);
    const Point size = visibleSize(box, input.view);
    limitPixels(1.5 * (size.x + size.y));
    const Pixel pixel = wholePixel(centre);
    if (size != Point{})
        addCells(scan::scanCircle(algorithm, pixel, input.radius, input.view, &run.observer), run);
    run.geometry = ellipseGeometry(box);
}

void Runners::ellipse(In input, Out run)
{
    const Ring& corners = input.outlines.at(0);
    const Pixel corner = wholePixel(corners.at(0));
    const Pixel opposite = wholePixel(corners.at(1));
    const Rect box = Rect::between(corners[0], corners[1]);
    const Point size = visibleSize(box, input.view);
    limitPixels(2 * (size.x + size.y));
    if (size != Point{})
        addCells(scan::scanEllipse(corner, opposite, input.view, &run.observer), run);
    run.geometry = ellipseGeometry(box);
}

void Runners::polygon(scan::PolygonAlgorithm algorithm, In input, Out run)
{
    limitArea(input);
    Polylines outline;
    for (const Ring& ring : input.outlines) {
        outline.points.insert(outline.points.end(), ring.begin(), ring.end());
        outline.finish(true);
    }
    std::vector<scan::Span> spans;
    scan::scanPolygon(algorithm, outline, input.rule, input.view, spans, &run.observer);
    addCells(scan::pixelsOf(spans), run);
    run.geometry = stepShapesOf(input.outlines, true);
}

void Runners::triangle(scan::TriangleAlgorithm algorithm, In input, Out run)
{
    limitArea(input);
    std::vector<scan::Span> spans;
    for (const Ring& ring : input.outlines)
        scan::scanTriangle(algorithm, {ring.at(0), ring.at(1), ring.at(2)}, input.view, spans, &run.observer);
    addCells(scan::pixelsOf(spans), run);
    run.geometry = stepShapesOf(input.outlines, true);
}

void Runners::perspective(In input, Out run)
{
    const auto [from, to] = affordableLines(input, 1, run).at(0);
    std::vector<Pixel> pixels;
    scan::scanLine(scan::LineAlgorithm::Midpoint, wholePixel(from), wholePixel(to), input.view, pixels);
    const int count = static_cast<int>(pixels.size());
    const auto near = scan::PerspectiveTerms::of(input.values[0], input.weights[0]);
    const auto far = scan::PerspectiveTerms::of(input.values[1], input.weights[1]);
    const double gaps = std::max(count - 1, 1);
    const scan::PerspectiveTerms step{(far.cOverW - near.cOverW) / gaps, (far.oneOverW - near.oneOverW) / gaps};

    QJsonArray result;
    const double range = input.values[1] - input.values[0];
    for (const double value : scan::interpolatePerspective(near, step, 0, count, &run.observer)) {
        const std::size_t index = run.cells.size();
        const double share = range == 0 ? 0 : std::clamp((value - input.values[0]) / range, 0.0, 1.0);
        run.cells.push_back({pixels[index], greyOf(share * 230)});
        if (index < run.observer.steps.size())
            run.observer.steps[index].set = {pixels[index]};
        result.append(value);
    }
    run.result = result;
}

void Runners::intensities(In input, Out run)
{
    const std::vector<double> levels = intensityLevels(input.minimum, input.levels, &run.observer);
    QJsonArray result;
    for (const std::uint8_t value : pixelValueTable(levels, input.gamma, &run.observer)) {
        const std::size_t level = run.cells.size();
        run.cells.push_back({{static_cast<int>(level), 0}, greyOf(value), level});
        result.append(levels[level]);
    }
    run.result = result;
}

} // namespace spandrel::explain
