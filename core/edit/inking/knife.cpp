#include "core/edit/inking/knife.h"

#include "core/document/failure.h"
#include "core/edit/clipping/regions.h"
#include "core/edit/clipping/shape_cut.h"
#include "core/edit/inking/line.h"
#include "core/edit/live_fills.h"
#include "core/geometry/arc_lengths.h"
#include "core/geometry/cancellation.h"

#include <QCoreApplication>

namespace spandrel::edit::inking {
namespace {

/// The distances along the line at which the blade crosses it, in rising order.
std::vector<double> cutsOf(const Line& line, std::span<const Point> blade)
{
    std::vector<double> cuts;
    for (std::size_t i = 1; i < blade.size(); ++i)
        for (const LinePoint& crossing : line.crossings(blade[i - 1], blade[i]))
            cuts.push_back(crossing.along);
    std::ranges::sort(cuts);
    const double rounding = 1e-6 * line.length();
    const auto repeats = std::ranges::unique(cuts, [&](double a, double b) { return b - a < rounding; });
    cuts.erase(repeats.begin(), repeats.end());
    std::erase_if(cuts,
                  [&](double at) { return at > line.length() - rounding || (!line.isClosed() && at < rounding); });
    return cuts;
}

std::vector<Subpath> partsBetween(const Subpath& whole, const std::vector<double>& cuts)
{
    std::vector<Subpath> parts{partOf(whole, 0, cuts.front())};
    for (std::size_t i = 0; i < cuts.size(); ++i)
        parts.push_back(partOf(whole, cuts[i], i + 1 < cuts.size() ? cuts[i + 1] : lengthOf(whole)));
    if (whole.closed) {
        std::ranges::copy(parts.front().segments, std::back_inserter(parts.back().segments));
        parts.erase(parts.begin());
    }
    return parts;
}

std::vector<Shape> cutStroke(const Located& leaf, std::span<const Point> blade)
{
    const Shape& shape = *leaf.node->shape();
    const std::vector<Subpath> subpaths = shape.path.subpaths();
    std::vector<Shape> pieces;
    const auto add = [&](std::span<const Subpath> parts) {
        std::ranges::move(clipping::strokesAlong(shape, Path::fromSubpaths(parts)), std::back_inserter(pieces));
    };
    std::vector<Subpath> uncut;
    for (const Line& line : linesOf(leaf)) {
        const std::vector<double> cuts = cutsOf(line, blade);
        if (cuts.empty())
            uncut.push_back(subpaths[line.index()]);
        else
            for (const Subpath& part : partsBetween(subpaths[line.index()], cuts))
                add({&part, 1});
    }
    if (!pieces.empty() && !uncut.empty())
        add(uncut);
    return pieces;
}

std::vector<Shape> cutAreas(const Node& leaf, const Path& cut)
{
    std::vector<Shape> pieces;
    bool parts = false;
    for (const Shape& shape : shapesOf(leaf)) {
        const overlay::FilledPath area{shape.path, shape.style.fillRule};
        std::vector<Path> paths = overlay::divide(area, {&cut, 1});
        if (paths.size() <= overlay::divide(area, {}).size()) {
            pieces.push_back(shape);
            continue;
        }
        parts = true;
        for (Path& path : paths)
            pieces.push_back(clipping::withPath(shape, std::move(path)));
    }
    return parts ? pieces : std::vector<Shape>{};
}

} // namespace

Restructured withKnifeCut(const Document& document, const Path& cut, const KeySet& scope)
{
    const Polylines blade = flatten(cut, 0.01);
    KeySet keys;
    for (const Located& leaf : clipping::unlockedLeavesIn(document, cut.bounds(), scope))
        if (!clipping::resistsCutting(*leaf.node) && !holdsLiveFill(*leaf.node) && leaf.toPage().inverted())
            keys.insert(leaf.node->key);
    KeySet made;
    const Document result = rewritten(document, keys, [&](const Located& leaf) {
        stopIfCancelled();
        const Shape* shape = leaf.node->shape();
        const bool isLine = shape != nullptr && hasStroke(shape->style) && !clipping::showsFill(*shape);
        return clipping::asObjects(leaf.node,
                                   isLine ? cutStroke(leaf, blade.points)
                                          : cutAreas(*leaf.node, cut.transformed(*leaf.toPage().inverted())),
                                   made);
    });
    if (made.empty())
        throw Failure(
            QCoreApplication::translate("Inking", "Nothing was cut. Drag across a line, or right through a shape."));
    return {result, made};
}

} // namespace spandrel::edit::inking
