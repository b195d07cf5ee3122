#include "core/edit/clipping/erase.h"

#include "core/document/aligned_stroke.h"
#include "core/edit/clipping/holes.h"
#include "core/edit/clipping/regions.h"
#include "core/edit/clipping/shape_cut.h"
#include "core/edit/live_fills.h"
#include "core/geometry/arc_lengths.h"
#include "core/geometry/overlay/line_cutter.h"
#include "core/geometry/spine.h"

#include <map>

namespace spandrel::edit::clipping {
namespace {

/// What the eraser covers along one track.
class Swath {
public:
    Swath(Path track, double diameter) : m_track(std::move(track)), m_diameter(diameter)
    {
        if (m_track.points().size() == 1)
            m_track.lineTo(m_track.currentPoint());
        m_border.emplace(overlay::FilledPath{widenedBy(0)});
    }

    bool hasCutLine() const { return m_hasCutLine; }

    NodePtr cut(const Document& document, const Located& leaf)
    {
        const Transform toPage = leaf.toPage();
        const auto fromPage = toPage.inverted();
        if (!fromPage || m_border->holdsAllOrNone(pageBounds(document, leaf)) == false)
            return leaf.node;
        if (!resistsCutting(*leaf.node) && !holdsLiveFill(*leaf.node))
            return reshapedLeaf(leaf.node,
                                [&](const Shape& shape) { return afterCut(shape, cutOf(shape, toPage, *fromPage)); });
        const Path hole = widenedBy(0).transformed(*fromPage);
        return meet(operandOf(*evaluate(document, leaf.node), {}), hole) ? withHole(leaf.node, hole) : leaf.node;
    }

private:
    /// On the page. `extra` is rounded up, so that many pens share an outline.
    const Path& widenedBy(double extra)
    {
        const double step = m_diameter / 20;
        const auto [entry, isNew] = m_outlines.try_emplace(std::ceil(extra / step) * step);
        if (isNew)
            entry->second = overlay::strokeToPath(
                m_track, {.width = m_diameter + entry->first, .cap = LineCap::Round, .join = LineJoin::Round});
        return entry->second;
    }

    static bool meet(const overlay::FilledPath& area, const Path& hole)
    {
        return !overlay::combine(area, {hole}, overlay::BooleanOp::Intersect).isEmpty();
    }

    /// Nothing if the hole misses the area.
    static std::optional<Path> bitten(const overlay::FilledPath& area, const Path& hole)
    {
        if (!meet(area, hole))
            return std::nullopt;
        return overlay::combine(area, {hole}, overlay::BooleanOp::Subtract);
    }

    /// The most that the stroke measures near the eraser, in its own units.
    double widthNear(const Shape& shape, const Transform& toPage) const
    {
        const Pen& pen = shape.style.pen;
        if (!isVaried(pen))
            return pen.hairline ? 0 : pen.width;
        double radius = 0;
        const std::vector<Subpath> subpaths = shape.path.subpaths();
        for (std::size_t i = 0; i < subpaths.size(); ++i) {
            const Spine spine = spineOf(subpaths[i], {pen.profileOf(i), pen.width, lengthOf(subpaths[i])},
                                        {.tolerance = pen.width / 200});
            for (std::size_t k = 0; k < spine.size(); ++k) {
                const Disc& before = spine[k == 0 ? 0 : k - 1];
                const double larger = std::max(before.radius, spine[k].radius);
                const Rect box = toPage.mapBounds(Rect::between(before.centre, spine[k].centre).grown(larger));
                if (m_border->holdsAllOrNone(box) != false)
                    radius = std::max(radius, larger);
            }
        }
        return 2 * radius;
    }

    ShapeCut cutOf(const Shape& shape, const Transform& toPage, const Transform& fromPage)
    {
        ShapeCut cut;
        const Path hole = widenedBy(0).transformed(fromPage);
        if (showsFill(shape))
            cut.fill = bitten({shape.path, shape.style.fillRule}, hole);
        if (!hasStroke(shape.style))
            return cut;
        const double width = widthNear(shape, toPage) * toPage.largestScale();
        // An open line has no inside, so an aligned stroke could not stay where it is as one.
        if (width > m_diameter || hasAlignedStroke(shape)) {
            const Shape area = strokeAsShape(shape, toPage);
            if (auto rest = bitten({area.path}, hole))
                cut.strokeArea = Shape{std::move(*rest), area.style};
        } else {
            // The new ends get caps, which must stay clear of the track.
            const Path gap = widenedBy(shape.style.pen.cap == LineCap::Butt ? 0 : width).transformed(fromPage);
            cut.lines =
                overlay::LineCutter({overlay::roughenedOutside(gap, shape.path.controlBounds())}).outside(shape.path);
        }
        m_hasCutLine = m_hasCutLine || cut.strokeArea || (cut.lines && cut.lines->subpaths() != shape.path.subpaths());
        return cut;
    }

    Path m_track;
    double m_diameter;
    std::map<double, Path> m_outlines;
    std::optional<overlay::LineCutter> m_border;
    bool m_hasCutLine = false;
};

} // namespace

TrackEraser::TrackEraser(const Document& document, double diameter, KeySet scope)
    : m_diameter(diameter), m_scope(std::move(scope)), m_result(document), m_sparingFills(document)
{
}

void TrackEraser::erase(const Path& track)
{
    if (track.isEmpty() || !(m_diameter > 0))
        return;
    const auto apply = [&](Document& document, const Rect& area, const LeafChange& change) {
        KeySet keys;
        for (const Located& leaf : unlockedLeavesIn(document, area, m_scope))
            if (leaf.node->image() == nullptr)
                keys.insert(leaf.node->key);
        document = withLeavesReplaced(document, keys, change);
    };
    if (isPixelArt(m_result)) {
        const Path pixels = pixelsAlong(m_result, flatten(track, 0.1).points, m_diameter);
        apply(m_result, pixels.bounds().grown(1),
              [&](const Located& leaf) { return withoutPixels(m_result, leaf, pixels); });
        return;
    }
    Swath swath(track, m_diameter);
    const Rect reach = track.bounds().grown(m_diameter / 2);
    apply(m_sparingFills, reach,
          [&](const Located& leaf) { return holdsLiveFill(*leaf.node) ? leaf.node : swath.cut(m_sparingFills, leaf); });
    m_cutsLine = m_cutsLine || swath.hasCutLine();
    if (!m_cutsLine)
        apply(m_result, reach, [&](const Located& leaf) { return swath.cut(m_result, leaf); });
}

double usualEraserSize(const Document& document) { return isPixelArt(document) ? 1 : 20; }

Document withErased(const Document& document, const Path& track, double diameter, const KeySet& scope)
{
    TrackEraser eraser(document, diameter, scope);
    eraser.erase(track);
    return eraser.result();
}

} // namespace spandrel::edit::clipping
