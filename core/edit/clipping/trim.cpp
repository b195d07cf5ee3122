#include "core/edit/clipping/trim.h"

#include "core/document/aligned_stroke.h"
#include "core/document/failure.h"
#include "core/edit/clipping/regions.h"
#include "core/edit/clipping/shape_cut.h"
#include "core/edit/copies.h"
#include "core/geometry/overlay/line_cutter.h"

#include <QCoreApplication>

namespace spandrel::edit::clipping {
namespace {

/// Cuts nodes to one clip. It works in the region's own coordinates, where a turned rectangle is still upright.
class Trimmer {
public:
    Trimmer(const Clip& clip, ClipperChoice choice, Trimmed& report)
        : m_clip(clip), m_region(regionOf(evaluateAlone(*clip.region), {})), m_border(m_region),
          m_straight(m_region, !clip.inverted, choice), m_report(report)
    {
    }

    NodePtr trimOwner(const NodePtr& owner)
    {
        const auto toRegion = m_clip.region->transform.inverted();
        const NodePtr result = toRegion ? trim(owner, *toRegion) : m_clip.inverted ? owner : nullptr;
        m_report.clippers.append(m_straight.used());
        return result || !owner->isLayer() ? result : withChildren(owner, {});
    }

private:
    NodePtr trimChild(const NodePtr& child, const Transform& parentToRegion)
    {
        if (const auto inside = m_border.holdsAllOrNone(parentToRegion.mapBounds(evaluateAlone(*child).bounds)))
            return *inside != m_clip.inverted ? child : nullptr;
        return trim(child, parentToRegion * child->transform);
    }

    NodePtr trim(const NodePtr& node, const Transform& toRegion)
    {
        const auto fromRegion = toRegion.inverted();
        if (!fromRegion)
            return node;
        // An effect would spread past the cut.
        if (node->filter || resistsCutting(*node)) {
            ++m_report.stillClipped;
            const NodePtr region = edited(duplicated(m_clip.region), [&](Node& copy) { copy.transform = *fromRegion; });
            return edited(node, [&](Node& copy) { copy.clips.push_back({region, m_clip.inverted}); });
        }
        if (node->group() != nullptr)
            return withEachChild(node, [&](const NodePtr& child) { return trimChild(child, toRegion); });
        const overlay::FilledPath region{m_region.path.transformed(*fromRegion), m_region.rule};
        return reshapedLeaf(node, [&](const Shape& shape) {
            ShapeCut cut;
            if (showsFill(shape) || !hasStroke(shape.style))
                cut.fill = cutFill({shape.path, shape.style.fillRule}, region, toRegion);
            if (hasAlignedStroke(shape)) {
                const Shape area = strokeAsShape(shape, toRegion);
                if (auto rest = cutFill({area.path}, region, toRegion))
                    cut.strokeArea = Shape{std::move(*rest), area.style};
            } else if (hasStroke(shape.style)) {
                cut.lines = cutLines(shape.path, region, toRegion);
            }
            return afterCut(shape, cut);
        });
    }

    std::optional<Path> cutFill(const overlay::FilledPath& fill, const overlay::FilledPath& region,
                                const Transform& toRegion)
    {
        if (overlay::combine(fill, region,
                             m_clip.inverted ? overlay::BooleanOp::Intersect : overlay::BooleanOp::Subtract)
                .isEmpty())
            return std::nullopt;
        if (auto straight = m_straight.cutFill(fill, toRegion))
            return straight;
        return overlay::combine(fill, region,
                                m_clip.inverted ? overlay::BooleanOp::Subtract : overlay::BooleanOp::Intersect);
    }

    Path cutLines(const Path& lines, const overlay::FilledPath& region, const Transform& toRegion)
    {
        if (auto straight = m_straight.cutLines(lines, toRegion))
            return std::move(*straight);
        const overlay::LineCutter cutter({overlay::roughenedOutside(region.path, lines.controlBounds()), region.rule});
        return m_clip.inverted ? cutter.outside(lines) : cutter.inside(lines);
    }

    const Clip& m_clip;
    overlay::FilledPath m_region;
    overlay::LineCutter m_border;
    StraightTrimmer m_straight;
    Trimmed& m_report;
};

} // namespace

Trimmed trimmedToClips(const Document& linked, const KeySet& keys, ClipperChoice choice)
{
    const Document document = withUnlinked(linked, keys);
    std::vector<Located> owners = keys.empty() ? std::vector<Located>{} : editableNodes(document, keys);
    std::erase_if(owners, [](const Located& place) { return std::ranges::none_of(place.node->clips, &Clip::enabled); });
    if (owners.empty())
        throw Failure(QCoreApplication::translate("Clipping", "There is no clip here that is switched on."));
    if (std::ranges::all_of(owners, [](const Located& at) { return at.node->filter || resistsCutting(*at.node); }))
        throw Failure(QCoreApplication::translate(
            "Clipping", "An image, or an object with shading, a perspective or an effect, can only stay clipped."));

    Trimmed result{document};
    result.document = rewritten(document, keys, [&](const Located& place) {
        if (std::ranges::none_of(place.node->clips, &Clip::enabled))
            return listOf(place.node);
        NodePtr node =
            edited(place.node, [](Node& copy) { std::erase_if(copy.clips, [](const Clip& c) { return c.enabled; }); });
        for (const Clip& clip : place.node->clips)
            if (clip.enabled && node)
                node = Trimmer(clip, choice, result).trimOwner(node);
        return listOf(node);
    });
    result.clippers.removeDuplicates();
    return result;
}

} // namespace spandrel::edit::clipping
