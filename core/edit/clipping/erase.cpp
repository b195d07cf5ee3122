#include "core/edit/clipping/erase.h"

#include "core/edit/clipping/clips.h"
#include "core/edit/clipping/regions.h"
#include "core/edit/clipping/shape_cut.h"
#include "core/geometry/overlay/line_cutter.h"

#include <map>

namespace spandrel::edit::clipping {
namespace {

class Eraser {
public:
    Eraser(Path track, double diameter, const KeySet& only)
        : m_track(std::move(track)), m_diameter(diameter), m_only(only)
    {
        if (m_track.points().size() == 1)
            m_track.lineTo(m_track.currentPoint());
        m_border.emplace(overlay::FilledPath{swath(0)});
    }

    NodePtr erase(const NodePtr& node, const Transform& parentToPage, bool chosen)
    {
        const Rect box = parentToPage.mapBounds(node->bounds);
        if (!node->visible || node->locked || node->image() != nullptr || !box.intersects(m_reach) ||
            m_border->holdsAllOrNone(box) == false)
            return node;
        const Transform toPage = parentToPage * node->transform;
        const auto fromPage = toPage.inverted();
        if (!fromPage)
            return node;
        chosen = chosen || m_only.contains(node->key);
        if (node->group() != nullptr)
            return withEachChild(node, [&](const NodePtr& child) { return erase(child, toPage, chosen); });
        if (!chosen)
            return node;
        if (resistsCutting(*node))
            return withHole(node, swath(0).transformed(*fromPage));
        return reshapedLeaf(node, [&](const Shape& shape) { return afterCut(shape, cutOf(shape, toPage, *fromPage)); });
    }

private:
    /// What the eraser covers on the page if it is made wider by `extra`, rounded up so that many pens share a swath.
    const Path& swath(double extra)
    {
        const double step = m_diameter / 20;
        const auto [entry, isNew] = m_swaths.try_emplace(std::ceil(extra / step) * step);
        if (isNew)
            entry->second = overlay::strokeToPath(
                m_track, {.width = m_diameter + entry->first, .cap = LineCap::Round, .join = LineJoin::Round});
        return entry->second;
    }

    /// Nothing if the hole misses the area.
    static std::optional<Path> bitten(const overlay::FilledPath& area, const Path& hole)
    {
        if (overlay::combine(area, {hole}, overlay::BooleanOp::Intersect).isEmpty())
            return std::nullopt;
        return overlay::combine(area, {hole}, overlay::BooleanOp::Subtract);
    }

    static NodePtr withHole(const NodePtr& leaf, const Path& hole)
    {
        if (overlay::combine(operandOf(*leaf, {}), {hole}, overlay::BooleanOp::Intersect).isEmpty())
            return leaf;
        return edited(leaf, [&](Node& copy) {
            overlay::FilledPath hidden{hole};
            if (!copy.clips.empty() && copy.clips.back().inverted && copy.clips.back().enabled) {
                const Node& earlier = *copy.clips.back().region;
                hidden = {overlay::combine(regionOf(earlier, earlier.transform), hidden, overlay::BooleanOp::Union)};
                copy.clips.pop_back();
            }
            copy.clips.push_back({makeClipRegion({hidden.path}), true});
        });
    }

    ShapeCut cutOf(const Shape& shape, const Transform& toPage, const Transform& fromPage)
    {
        ShapeCut cut;
        const Path hole = swath(0).transformed(fromPage);
        if (showsFill(shape))
            cut.fill = bitten({shape.path, shape.style.fillRule}, hole);
        if (!hasStroke(shape.style))
            return cut;
        const Pen& pen = shape.style.pen;
        const double width = pen.hairline ? 0 : pen.width * toPage.largestScale();
        if (width > m_diameter) {
            const Shape area = strokeAsShape(shape, toPage);
            if (auto rest = bitten({area.path}, hole))
                cut.strokeArea = Shape{std::move(*rest), area.style};
        } else {
            // The new ends get caps, which must stay clear of the track.
            const Path gap = swath(pen.cap == LineCap::Butt ? 0 : width).transformed(fromPage);
            cut.lines =
                overlay::LineCutter({overlay::roughenedOutside(gap, shape.path.controlBounds())}).outside(shape.path);
        }
        return cut;
    }

    Path m_track;
    double m_diameter;
    const KeySet& m_only;
    Rect m_reach = m_track.bounds().grown(m_diameter / 2);
    std::map<double, Path> m_swaths;
    std::optional<overlay::LineCutter> m_border;
};

} // namespace

Document withErased(const Document& document, const Path& track, double diameter, const KeySet& only)
{
    Document result = document;
    if (!track.isEmpty() && diameter > 0)
        result.root = Eraser(track, diameter, only).erase(document.root, {}, only.empty());
    return result;
}

} // namespace spandrel::edit::clipping
