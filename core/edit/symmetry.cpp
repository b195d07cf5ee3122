#include "core/edit/symmetry.h"

#include "core/document/links.h"
#include "core/edit/clipping/reshape.h"
#include "core/edit/copies.h"
#include "core/geometry/edge.h"
#include "core/geometry/flatten.h"

#include <ranges>

namespace spandrel::edit {
namespace {

/// Tells whether a closed shape lies on itself after a map of the page.
class Congruence {
public:
    explicit Congruence(const Path& outline)
    {
        // A circle's curves stray from the true one by 0.03% of its radius.
        const Rect box = outline.bounds();
        m_slack = 5e-4 * std::max(box.width(), box.height());
        m_corners = flatten(outline, m_slack / 4).points;
    }

    bool holdsUnder(const Transform& map) const
    {
        return std::ranges::all_of(m_corners, [&](Point corner) { return isOnOutline(map.map(corner)); });
    }

private:
    bool isOnOutline(Point point) const
    {
        for (std::size_t i = 0; i < m_corners.size(); ++i)
            if (distanceToEdge(m_corners[i], m_corners[(i + 1) % m_corners.size()], point) <= m_slack)
                return true;
        return false;
    }

    Ring m_corners;
    double m_slack = 0;
};

bool areSamePlacements(std::span<const Transform> some, std::span<const Transform> others)
{
    return std::ranges::is_permutation(some, others, [](const Transform& a, const Transform& b) {
        return std::ranges::all_of(Rect{0, 0, 100, 100}.corners(),
                                   [&](Point corner) { return distance(a.map(corner), b.map(corner)) < 0.01; });
    });
}

std::optional<Symmetry> symmetryWith(std::span<const Transform> placements, Point near)
{
    using enum Symmetry::Kind;
    // The mean of a point and all its images is left in place by each of them.
    const int count = static_cast<int>(placements.size()) + 1;
    Point sum = near;
    for (const Transform& placement : placements)
        sum = sum + placement.map(near);
    const Point centre{std::round(sum.x / count * 1e6) / 1e6, std::round(sum.y / count * 1e6) / 1e6};
    for (const Symmetry::Kind kind : {LeftRight, TopBottom, BothMirrors, Ring, Kaleidoscope}) {
        Symmetry guess{.kind = kind, .centre = centre};
        if (guess.goesRound())
            guess.ways = std::clamp(kind == Ring ? count : count / 2, Symmetry::fewestWays, Symmetry::mostWays);
        if (areSamePlacements(guess.placements(), placements))
            return guess;
    }
    return std::nullopt;
}

} // namespace

std::vector<Transform> Symmetry::placements() const
{
    if (!goesRound())
        return mirrorPlacements(centre, kind != Kind::TopBottom, kind != Kind::LeftRight);
    const std::vector<Transform> turns = ringPlacements(ways, centre, {}, true);
    std::vector<Transform> all = turns;
    if (kind == Kind::Kaleidoscope) {
        const Transform mirror = mirrorPlacements(centre, true, false).front();
        all.push_back(mirror);
        for (const Transform& turn : turns)
            all.push_back(turn * mirror);
    }
    return all;
}

std::vector<Point> Symmetry::rays() const
{
    const std::size_t count = placements().size() + 1;
    const double first = kind == Kind::TopBottom ? 0 : -EllipseForm::fullTurn / 4;
    std::vector<Point> all;
    all.reserve(count);
    for (std::size_t i = 0; i < count; ++i) {
        const Point way =
            direction(first + EllipseForm::fullTurn * static_cast<double>(i) / static_cast<double>(count));
        // Level and upright ones are to be exactly so.
        all.push_back({std::abs(way.x) < 1e-9 ? 0 : way.x, std::abs(way.y) < 1e-9 ? 0 : way.y});
    }
    return all;
}

std::optional<Point> Symmetry::nearestOnMirror(Point point) const
{
    if (!mirrors())
        return std::nullopt;
    const auto along = [&](Point ray) { return dot(ray, point - centre); };
    const Point nearest = std::ranges::max(rays(), {}, along);
    return centre + nearest * along(nearest);
}

std::vector<NodePtr> withSymmetricCopies(const NodePtr& drawn, std::span<const Transform> placements,
                                         std::span<const NodeKey> keys)
{
    // A free path may yet grow away from its copies.
    std::optional<Congruence> form;
    if (!placements.empty() && drawn->shape() != nullptr && pathOf(drawn->shape()->form))
        form.emplace(drawn->shape()->path.transformed(drawn->transform));

    std::vector<NodePtr> nodes{drawn};
    std::vector<Transform> backFromPlaced{Transform{}};
    for (std::size_t i = 0; i < placements.size(); ++i) {
        const auto liesThere = [&](const Transform& back) { return form->holdsUnder(back * placements[i]); };
        if (form && std::ranges::any_of(backFromPlaced, liesThere))
            continue;
        backFromPlaced.push_back(placements[i].inverted().value_or(Transform{}));
        nodes.push_back(makeNode({.content = Copy{drawn->key, true}, .transform = placements[i], .key = keys[i]}));
    }
    return nodes;
}

Document withoutOrphanedCopies(const Document& edited)
{
    if (!edited.root->references.originals)
        return edited;
    const Originals originals = originalsIn(edited);
    KeySet orphans;
    for (const NodePtr& copy : copiesIn(edited.root))
        if (copy->copy()->followsMoves && !originals.at(copy->copy()->original))
            orphans.insert(copy->key);
    if (orphans.empty())
        return edited;
    return clipping::withLeavesReplaced(edited, orphans,
                                        [](const Located& copy) { return copy.locked ? copy.node : nullptr; });
}

std::optional<Symmetry> symmetryIn(const Document& document)
{
    if (!document.root->references.originals)
        return std::nullopt;
    KeySet originals;
    std::unordered_map<NodeKey, std::vector<Transform>> copiesToPage;
    forEachNode(document, [&](const Located& place) {
        if (const Copy* copy = place.node->copy(); copy != nullptr && copy->followsMoves) {
            originals.insert(copy->original);
            copiesToPage[copy->original].push_back(place.toPage());
        }
    });
    const std::vector<Located> places = locateAll(document, originals);
    for (const Located& original : std::views::reverse(places)) {
        std::vector<Transform>& placements = copiesToPage.at(original.node->key);
        const Transform fromPage = original.parentToPage.inverted().value_or(Transform{});
        for (Transform& placement : placements)
            placement = placement * fromPage;
        if (const auto found = symmetryWith(placements, document.page().centre()))
            return found;
    }
    return std::nullopt;
}

} // namespace spandrel::edit
