#include "core/edit/clipping/holes.h"

#include "core/document/pages.h"
#include "core/edit/clipping/clips.h"
#include "core/edit/clipping/regions.h"
#include "core/edit/drawing/constraints.h"
#include "core/edit/snapping.h"
#include "core/scene/render.h"

namespace spandrel::edit::clipping {
namespace {

/// A line of pixels may stand this far outside its geometry.
constexpr double pixelMargin = 1;

/// The squares of the pixels that a node paints on the page, within a box.
Path paintedPixels(const Document& document, const NodePtr& node, const Transform& parentToPage, const Rect& within)
{
    const PixelRect area =
        PixelRect::covering(within, PixelRect::covering(pageUnder(document, within).box(), PixelRect{}.grown(1 << 29)));
    if (area.isEmpty())
        return {};
    const QImage image =
        renderImage(displayList(evaluate(document, node), document.rendering, {parentToPage, area}).items,
                    document.rendering, area);
    overlay::FilledRings runs;
    for (int y = 0; y < image.height(); ++y) {
        const auto* row = reinterpret_cast<const QRgb*>(image.constScanLine(y));
        for (int x = 0; x < image.width(); ++x) {
            const int first = x;
            while (x < image.width() && qAlpha(row[x]) > 0)
                ++x;
            if (x == first)
                continue;
            const auto corners = Rect::fromSize(area.left + first, area.top + y, x - first, 1).corners();
            runs.rings.emplace_back(corners.begin(), corners.end());
        }
    }
    return overlay::combine({Path::polygons(runs.rings)}, {}, overlay::BooleanOp::Union);
}

} // namespace

NodePtr withHole(const NodePtr& leaf, const Path& hole)
{
    return edited(leaf, [&](Node& copy) {
        overlay::FilledPath hidden{hole};
        if (!copy.clips.empty() && copy.clips.back().inverted && copy.clips.back().enabled) {
            const Node& earlier = *copy.clips.back().region;
            hidden = {overlay::combine(regionOf(evaluateAlone(earlier), earlier.transform), hidden,
                                       overlay::BooleanOp::Union)};
            copy.clips.pop_back();
        }
        copy.clips.push_back({makeClipRegion({hidden.path}), true});
    });
}

Path pixelsAlong(const Document& document, std::span<const Point> track, double diameter)
{
    const Style tip{
        .fill = NoPaint{},
        .stroke = Color::black(),
        .pen = {.width = std::max(std::round(diameter), 1.0), .cap = LineCap::Round, .join = LineJoin::Round}};
    Ring corners;
    for (const Point point : track)
        corners.push_back(drawing::nearestPixelPlace(point, sitsOnPixelCentres(tip)));
    if (corners.size() == 1)
        corners.push_back(corners.front());
    return paintedPixels(document, makeShape(Path::polygon(corners, false), tip), {},
                         boundsOf(corners).grown(tip.pen.width / 2 + pixelMargin));
}

NodePtr withoutPixels(const Document& document, const Located& leaf, const Path& pixels)
{
    const Rect bounds = pageBounds(document, leaf).grown(pixelMargin);
    const Path painted = paintedPixels(document, leaf.node, leaf.parentToPage, pixels.bounds().intersected(bounds));
    const Path hole = overlay::combine({painted}, {pixels}, overlay::BooleanOp::Intersect);
    const auto fromPage = leaf.toPage().inverted();
    if (hole.isEmpty() || !fromPage)
        return leaf.node;
    const NodePtr rest = withHole(leaf.node, hole.transformed(*fromPage));
    const bool mayBeGone =
        hole.bounds() == painted.bounds() && pageUnder(document, bounds).box().contains(pageBounds(document, leaf));
    return mayBeGone && paintedPixels(document, rest, leaf.parentToPage, bounds).isEmpty() ? nullptr : rest;
}

NodePtr withStrokeHidden(const Document& document, const Located& leaf, const Path& course)
{
    const double width = leaf.node->shape()->style.pen.width * leaf.toPage().largestScale() + 2 * pixelMargin;
    Path swath = overlay::strokeToPath(course, {.width = width, .join = LineJoin::Round});
    // Where the line itself ends, its cap goes too.
    for (const Subpath& subpath : leaf.node->shape()->path.transformed(leaf.toPage()).subpaths()) {
        if (subpath.closed || subpath.segments.empty())
            continue;
        for (const Point end : {subpath.start, subpath.segments.back().curve.p3})
            if (std::ranges::any_of(course.points(), [&](Point p) { return distance(p, end) < 1e-6; }))
                swath =
                    overlay::combine({swath}, {Path::ellipse(end, {width / 2, width / 2})}, overlay::BooleanOp::Union);
    }
    if (!isPixelArt(document))
        return withHole(leaf.node, swath.transformed(*leaf.toPage().inverted()));
    const NodePtr stroke = edited(leaf.node, [](Node& copy) { std::get<Shape>(copy.content).style.fill = NoPaint{}; });
    const Path covered = paintedPixels(document, makeShape(swath, {}), {}, swath.bounds());
    const Path inked = paintedPixels(document, stroke, leaf.parentToPage, swath.bounds());
    return withoutPixels(document, leaf, overlay::combine({covered}, {inked}, overlay::BooleanOp::Intersect));
}

} // namespace spandrel::edit::clipping
