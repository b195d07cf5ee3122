#include "core/scan/polygon.h"
#include "core/scan/scan_edge.h"

namespace spandrel::scan {
namespace {

using FixedTriangle = std::array<ScanPoint, 3>;

/// Twice the area of the triangle; positive if it runs clockwise on the page.
Wide doubleArea(ScanPoint a, ScanPoint b, ScanPoint c)
{
    return Wide{b.x - a.x} * (c.y - a.y) - Wide{b.y - a.y} * (c.x - a.x);
}

/// Positive on the inner side of one edge of a clockwise triangle.
struct EdgeFunction {
    EdgeFunction(ScanPoint a, ScanPoint b, Pixel start)
        : value(doubleArea(a, b, {start.x * ScanPoint::one, start.y * ScanPoint::one})),
          perColumn((a.y - b.y) * ScanPoint::one), perRow((b.x - a.x) * ScanPoint::one),
          least(perColumn > 0 || (perColumn == 0 && perRow > 0) ? 0 : 1)
    {
    }

    Wide value;
    std::int64_t perColumn;
    std::int64_t perRow;
    /// Zero on a left or a top edge, which owns the pixels on it.
    int least;
};

void fillByEdgeFunctions(FixedTriangle corners, const PixelRect& view, std::vector<Span>& out, StepObserver* observer)
{
    if (doubleArea(corners[0], corners[1], corners[2]) < 0)
        std::swap(corners[1], corners[2]);
    const ScanPoint a = corners[0];
    const ScanPoint b = corners[1];
    const ScanPoint c = corners[2];
    const PixelRect box =
        view.intersected({pixelAtOrAfter(std::min({a.x, b.x, c.x})), pixelAtOrAfter(std::min({a.y, b.y, c.y})),
                          pixelAtOrAfter(std::max({a.x, b.x, c.x})), pixelAtOrAfter(std::max({a.y, b.y, c.y}))});
    const Pixel start{box.left, box.top};
    std::array<EdgeFunction, 3> edges{{{a, b, start}, {b, c, start}, {c, a, start}}};

    for (int y = box.top; y < box.bottom; ++y) {
        Wide e0 = edges[0].value;
        Wide e1 = edges[1].value;
        Wide e2 = edges[2].value;
        for (int x = box.left; x < box.right; ++x) {
            const bool inside = e0 >= edges[0].least && e1 >= edges[1].least && e2 >= edges[2].least;
            if (inside)
                appendPixel(out, {x, y});
            observe(observer, [=] {
                const auto real = [](Wide e) { return static_cast<double>(e) / (ScanPoint::one * ScanPoint::one); };
                Step step{inside ? QT_TRANSLATE_NOOP("Steps", "The pixel is inside all three edges")
                                 : QT_TRANSLATE_NOOP("Steps", "The pixel is outside an edge"),
                          {{"pixel", Pixel{x, y}}, {"e0", real(e0)}, {"e1", real(e1)}, {"e2", real(e2)}}};
                (inside ? step.set : step.examined).push_back({x, y});
                return step;
            });
            e0 += edges[0].perColumn;
            e1 += edges[1].perColumn;
            e2 += edges[2].perColumn;
        }
        for (EdgeFunction& edge : edges)
            edge.value += edge.perRow;
    }
}

void fillByEdgeWalk(FixedTriangle corners, const PixelRect& view, std::vector<Span>& out, StepObserver* observer)
{
    std::ranges::sort(corners, {}, &ScanPoint::y);
    ScanEdge longEdge(corners[0], corners[2], view);
    if (!longEdge.hasRows())
        return;
    longEdge.startAt(longEdge.firstRow);
    for (ScanEdge shortEdge : {ScanEdge(corners[0], corners[1], view), ScanEdge(corners[1], corners[2], view)}) {
        if (!shortEdge.hasRows())
            continue;
        shortEdge.startAt(shortEdge.firstRow);
        for (int y = shortEdge.firstRow; y < shortEdge.endRow; ++y, longEdge.advance(), shortEdge.advance()) {
            const Span span{y, std::max(static_cast<int>(std::min(longEdge.column, shortEdge.column)), view.left),
                            std::min(static_cast<int>(std::max(longEdge.column, shortEdge.column)), view.right)};
            if (span.left < span.right)
                out.push_back(span);
            observe(observer, [&] {
                return Step{QT_TRANSLATE_NOOP("Steps", "Fill between the two edges, then move both down a row"),
                            {{"y", y}, {"long_edge_x", longEdge.xAt(y)}, {"short_edge_x", shortEdge.xAt(y)}},
                            pixelsOf({span}),
                            {},
                            {longEdge.shape(), shortEdge.shape()}};
            });
        }
    }
}

} // namespace

void scanTriangle(TriangleAlgorithm algorithm, const Triangle& corners, const PixelRect& view, std::vector<Span>& out,
                  StepObserver* observer)
{
    const FixedTriangle fixed{ScanPoint::from(corners[0]), ScanPoint::from(corners[1]), ScanPoint::from(corners[2])};
    if (algorithm == TriangleAlgorithm::EdgeFunctions)
        fillByEdgeFunctions(fixed, view, out, observer);
    else
        fillByEdgeWalk(fixed, view, out, observer);
}

} // namespace spandrel::scan
