#include "core/edit/builder/shape_builder.h"

#include "core/document/failure.h"
#include "core/edit/clipping/regions.h"
#include "core/edit/clipping/shape_cut.h"
#include "core/edit/copies.h"
#include "core/geometry/arc_lengths.h"
#include "core/geometry/overlay/line_cutter.h"

#include <QCoreApplication>
#include <set>
#include <unordered_map>

namespace spandrel::edit::builder {
namespace {

struct ShapeBuilding {
    Q_DECLARE_TR_FUNCTIONS(ShapeBuilding)
};

/// It has no inside, but only parts the regions on its two sides.
bool isLine(const Shape& shape)
{
    return hasStroke(shape.style) && !clipping::showsFill(shape) &&
           std::ranges::any_of(shape.path.subpaths(), [](const Subpath& subpath) {
               return !subpath.closed && !subpath.segments.empty() && subpath.segments.back().curve.p3 != subpath.start;
           });
}

/// In page pixels: within this, the end of a line looks as if it touched another line of its width.
double reachOfEnds(const Shape& line, const Transform& toPage)
{
    return std::max(line.style.pen.width * toPage.meanScale(), 0.5);
}

/// Cuts lines where they run through some faces, but not where they run along their border.
class InnerLines {
public:
    InnerLines(const Arrangement& arrangement, const Arrangement::FaceSet& faces)
        : m_cutter({overlay::toPath(overlay::offset(overlay::polygonsOf({arrangement.ringsOf(faces)}),
                                                    -3 * arrangement.tolerance(), {.join = LineJoin::Bevel}))})
    {
    }

    clipping::Reshaped cutFrom(const Shape& line, const Transform& toPage) const
    {
        const Path onPage = line.path.transformed(toPage);
        if (m_cutter.inside(onPage).isEmpty())
            return std::nullopt;
        const std::vector<Subpath> whole = onPage.subpaths();
        std::vector<Subpath> left = m_cutter.outside(onPage).subpaths();
        // The end of a line that only reached the border would be left as a blob on it.
        std::erase_if(left, [&](const Subpath& part) {
            return lengthOf(part) < reachOfEnds(line, toPage) && std::ranges::find(whole, part) == whole.end();
        });
        const Transform fromPage = toPage.inverted().value_or(Transform{});
        return clipping::afterCut(line, {.lines = Path::fromSubpaths(left).transformed(fromPage)});
    }

private:
    overlay::LineCutter m_cutter;
};

std::set<std::size_t> figuresOverAny(const Arrangement& arrangement, const Arrangement::FaceSet& faces)
{
    std::set<std::size_t> figures;
    for (Arrangement::Face face = 0; face < faces.size(); ++face)
        if (faces[face])
            figures.insert(arrangement.figuresOver(face).begin(), arrangement.figuresOver(face).end());
    return figures;
}

} // namespace

ShapeBuilder::ShapeBuilder(const Document& document, const KeySet& selection)
    : m_selection(selection), m_document(withUnlinked(document, selection)),
      m_unlinksCopies(m_document.root != document.root), m_arrangement(collectFigures())
{
}

std::vector<Arrangement::Figure> ShapeBuilder::collectFigures()
{
    std::vector<Arrangement::Figure> figures;
    for (const Located& leaf : clipping::editableLeaves(m_document, m_selection)) {
        if (leaf.node->perspective || !leaf.toPage().inverted())
            continue;
        const std::span<const Shape> shapes = shapesOf(*leaf.node);
        for (std::size_t i = 0; i < shapes.size(); ++i) {
            overlay::FilledPath outline{shapes[i].path.transformed(leaf.toPage()), shapes[i].style.fillRule};
            if (outline.path.isEmpty())
                continue;
            if (isLine(shapes[i]))
                figures.push_back({std::move(outline), reachOfEnds(shapes[i], leaf.toPage())});
            else
                figures.push_back(
                    {clipping::withinClips(std::move(outline), *evaluate(m_document, leaf.node), leaf.toPage())});
            m_parts.push_back({leaf, i});
        }
    }
    if (std::ranges::all_of(figures, [](const Arrangement::Figure& figure) { return figure.outline.path.isEmpty(); }))
        throw Failure(
            ShapeBuilding::tr("Select shapes, lines or text. Images and objects in perspective make no regions."));
    return figures;
}

Document ShapeBuilder::without(const Document& document, const Arrangement::FaceSet& faces) const
{
    const std::set<std::size_t> covering = figuresOverAny(m_arrangement, faces);
    std::optional<InnerLines> innerLines;
    KeySet changed;
    std::unordered_map<const Shape*, clipping::Reshaped> changes;
    for (std::size_t figure = 0; figure < m_parts.size(); ++figure) {
        const Located& leaf = m_parts[figure].leaf;
        const Shape& shape = shapesOf(*leaf.node)[m_parts[figure].shape];
        if (covering.contains(figure)) {
            Arrangement::FaceSet left = m_arrangement.coveredBy(figure);
            for (std::size_t face = 0; face < left.size(); ++face)
                left[face] = left[face] && !faces[face];
            const Transform fromPage = leaf.toPage().inverted().value_or(Transform{});
            changes[&shape] = std::vector{clipping::withPath(shape, m_arrangement.pathOf(left).transformed(fromPage))};
        } else if (isLine(shape)) {
            if (!innerLines)
                innerLines.emplace(m_arrangement, faces);
            changes[&shape] = innerLines->cutFrom(shape, leaf.toPage());
        }
        if (changes[&shape])
            changed.insert(leaf.node->key);
    }
    return clipping::withLeavesReplaced(document, changed, [&](const Located& leaf) {
        return clipping::reshapedLeaf(leaf.node, [&](const Shape& shape) { return changes[&shape]; });
    });
}

/// In the part's own coordinates, which keeps its gradient and the width of its stroke.
NodePtr ShapeBuilder::nodeLike(std::size_t part, const Path& outline, const Transform& parentToPage) const
{
    Located source = m_parts[part].leaf;
    const Shape& shape = shapesOf(*source.node)[m_parts[part].shape];
    const Transform fromPage = source.toPage().inverted().value_or(Transform{});
    source.node = edited(duplicated(source.node), [&](Node& node) {
        node.content = clipping::withPath(shape, outline.transformed(fromPage));
        node.clips.clear();
        node.mask = {};
    });
    return reparented(source, parentToPage);
}

Restructured ShapeBuilder::merged(Regions regions, const Style& forEmptyRegions) const
{
    const Arrangement::FaceSet faces = m_arrangement.withSlivers(regions);
    const Path outline = m_arrangement.pathOf(faces);
    if (outline.isEmpty())
        throw Failure(ShapeBuilding::tr("That region is too thin to make a shape of."));
    const std::set<std::size_t> covering = figuresOverAny(m_arrangement, faces);
    const auto firstCovered =
        std::ranges::find_if(regions, [&](Arrangement::Face face) { return !m_arrangement.figuresOver(face).empty(); });

    // It goes just above all that it replaces. Between mere lines it goes under them, as a fill does.
    const Located& neighbour = m_parts[covering.empty() ? 0 : *covering.rbegin()].leaf;
    const NodePtr shape =
        firstCovered != regions.end()
            ? nodeLike(m_arrangement.figuresOver(*firstCovered).back(), outline, neighbour.parentToPage)
            : reparented({.node = makeShape(outline, forEmptyRegions)}, neighbour.parentToPage);
    const Document added =
        withInserted(m_document, neighbour.parent, {&shape, 1}, neighbour.index + (covering.empty() ? 0 : 1));
    if (regions.size() == 1 && covering.size() == 1 && shapesOf(*neighbour.node).size() == 1 &&
        m_arrangement.coveredBy(*covering.begin()) == faces)
        throw Failure(ShapeBuilding::tr("That region is a shape of its own already. Drag on to merge it with others."));

    Restructured result{without(added, faces), m_selection};
    result.made.insert(shape->key);
    return result;
}

Restructured ShapeBuilder::removed(Regions regions) const
{
    Restructured result{without(m_document, m_arrangement.withSlivers(regions)), m_selection};
    if (result.document == m_document)
        throw Failure(ShapeBuilding::tr("That region is empty already."));
    return result;
}

} // namespace spandrel::edit::builder
