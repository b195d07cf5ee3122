#include "core/edit/snapping.h"

#include "core/document/pages.h"
#include "core/edit/hit_test.h"
#include "core/edit/live_fills.h"
#include "core/geometry/edge.h"

namespace spandrel::edit {
namespace {

// With more than these under the pointer, nobody can be aiming at one of them.
constexpr std::size_t mostSnapLeaves = 48;
constexpr std::size_t mostSnapChords = 400;
constexpr std::size_t mostAlignmentBoxes = 300;

/// Keeps the offer nearest to a point.
class NearestOffer {
public:
    NearestOffer(Point point, double reach) : m_point(point), m_distance(reach) {}

    void offer(Point at, SnapTarget target)
    {
        // An earlier offer of the same place stands.
        const double away = distance(at, m_point);
        if (away < m_distance - 1e-9) {
            m_distance = away;
            best = Snap{at - m_point, at, target};
        }
    }

    std::optional<Snap> best;

private:
    Point m_point;
    double m_distance;
};

/// The outlines that pass near a point.
struct NearOutlines {
    std::vector<Point> nodes;
    std::vector<std::array<Point, 2>> chords;
};

void addChords(const Path& outline, const Rect& area, NearOutlines& near)
{
    Polylines lines;
    flatten(outline, {}, {area.width() / 2000, area}, lines);
    for (std::size_t i = 0; i < lines.size(); ++i) {
        const std::span<const Point> line = lines[i];
        for (std::size_t k = 0; k + (lines.isClosed(i) ? 0 : 1) < line.size(); ++k) {
            const Point next = line[(k + 1) % line.size()];
            if (near.chords.size() < mostSnapChords && area.contains(nearestOnEdge(line[k], next, area.centre())))
                near.chords.push_back({line[k], next});
        }
    }
}

NearOutlines outlinesNear(const Document& document, const Rect& area)
{
    const ItemPtr scene = evaluate(document);
    std::vector<PlacedItem> leaves;
    forEachLeafIn(document, area, [&](const PlacedItem& leaf) {
        // A live fill's outline hides under the line art, and is about to follow the edit.
        if (fill::liveFillOf(*leaf.place.node) == nullptr)
            leaves.push_back(leaf);
    });
    std::ranges::reverse(leaves);
    leaves.resize(std::min(leaves.size(), mostSnapLeaves));

    NearOutlines near;
    for (const PlacedItem& leaf : leaves) {
        const Path outline = outlineOnPage(*leaf.item, leaf.toPage());
        addChords(outline, area, near);
        const Shape* shape = leaf.item->shape();
        std::vector<Point> nodes = shape != nullptr ? shape->path.anchors() : outline.anchors();
        if (shape != nullptr) {
            if (const auto* ellipse = std::get_if<EllipseForm>(&shape->form))
                nodes.push_back(ellipse->centre);
            if (const auto* rectangle = std::get_if<RectangleForm>(&shape->form))
                for (std::size_t side = 0; side < 4; ++side)
                    nodes.push_back(
                        lerp(rectangle->box.corners()[side], rectangle->box.corners()[(side + 1) % 4], 0.5));
            const Homography toPage = ownToPage(leaf);
            for (Point& node : nodes)
                node = toPage.mapBeforeHorizon(node);
        }
        std::ranges::copy_if(nodes, std::back_inserter(near.nodes), [&](Point p) { return area.contains(p); });
    }
    return near;
}

/// Chords that follow each other along a curve meet, but do not cross.
std::optional<Point> chordCrossing(const std::array<Point, 2>& a, const std::array<Point, 2>& b)
{
    const double turn = cross(a[1] - a[0], b[1] - b[0]);
    if (turn == 0 || a[1] == b[0] || a[0] == b[1])
        return std::nullopt;
    const double s = cross(b[0] - a[0], b[1] - b[0]) / turn;
    const double t = cross(b[0] - a[0], a[1] - a[0]) / turn;
    return s >= 0 && s <= 1 && t >= 0 && t <= 1 ? std::optional(lerp(a[0], a[1], s)) : std::nullopt;
}

void offerCrossings(std::vector<std::array<Point, 2>> chords, std::span<const Guide> guides, const Rect& area,
                    NearestOffer& nearest)
{
    for (const Guide& guide : guides)
        chords.push_back(guide.vertical
                             ? std::array{Point{guide.position, area.top}, Point{guide.position, area.bottom}}
                             : std::array{Point{area.left, guide.position}, Point{area.right, guide.position}});
    for (std::size_t i = 0; i < chords.size(); ++i)
        for (std::size_t k = 0; k < i; ++k)
            if (const auto at = chordCrossing(chords[i], chords[k]))
                nearest.offer(*at, SnapTarget::Intersections);
}

struct AxisSnap {
    double shift = 0;
    double line = 0;
    SnapTarget target = SnapTarget::Grid;
    const Rect* other = nullptr;
};

std::array<double, 3> sidesAndMiddle(const Rect& box, bool alongX)
{
    return alongX ? std::array{box.left, box.right, box.centre().x} : std::array{box.top, box.bottom, box.centre().y};
}

/// To the guides, the page and other boxes.
std::optional<AxisSnap> snapToLines(const Document& document, const Rect& box, bool alongX,
                                    std::span<const Rect> others, const SnapRules& rules)
{
    std::optional<AxisSnap> best;
    const auto offer = [&](double line, SnapTarget target, const Rect* other = nullptr) {
        for (const double own : sidesAndMiddle(box, alongX))
            if (rules.targets.testFlag(target) && std::abs(line - own) < (best ? std::abs(best->shift) : rules.reach))
                best = AxisSnap{line - own, line, target, other};
    };
    for (const Guide& guide : document.guides)
        if (guide.vertical == alongX)
            offer(guide.position, SnapTarget::Guides);
    for (const Page& sheet : document.pages()) {
        if (!sheet.box().grown(document.bleed + rules.reach).intersects(box))
            continue;
        const auto page = sidesAndMiddle(sheet.box(), alongX);
        offer(page[0] - document.bleed, SnapTarget::Page);
        offer(page[1] + document.bleed, SnapTarget::Page);
        offer(page[0], SnapTarget::Page);
        offer(page[1], SnapTarget::Page);
        // The middle of the page is for centring things, and would only snag a point.
        if (box.width() > 0 || box.height() > 0)
            offer(page[2], SnapTarget::Page);
    }
    for (const Rect& other : others)
        for (const double line : sidesAndMiddle(other, alongX))
            offer(line, SnapTarget::Alignment, &other);
    return best;
}

std::optional<AxisSnap> snapToLattice(double value, const SnapRules& rules)
{
    const bool grid = rules.targets.testFlag(SnapTarget::Grid) && rules.gridStep > 0;
    const bool pixels = rules.targets.testFlag(SnapTarget::Pixels);
    if (!grid && !pixels && !rules.rounds)
        return std::nullopt;
    double line = grid ? std::round(value / rules.gridStep) * rules.gridStep : value;
    if (!pixels && !grid && rules.roundStep != 1)
        line = std::round(line / rules.roundStep) * rules.roundStep;
    else if (pixels || !grid)
        line = rules.pixelCentres ? std::floor(line) + 0.5 : std::round(line);
    return AxisSnap{line - value, line, grid ? SnapTarget::Grid : SnapTarget::Pixels};
}

/// An axis that no line holds goes to the grid or the pixels.
std::optional<Snap> combineAxes(std::optional<AxisSnap> x, std::optional<AxisSnap> y, const Rect& box,
                                const SnapRules& rules)
{
    const std::optional<AxisSnap> onLine = x ? x : y;
    x = x ? x : snapToLattice(box.left, rules);
    y = y ? y : snapToLattice(box.top, rules);
    if (!x && !y)
        return std::nullopt;
    Snap snap{{x ? x->shift : 0, y ? y->shift : 0},
              {x ? x->line : box.centre().x, y ? y->line : box.centre().y},
              onLine ? onLine->target : x->target};
    if (x && x->other != nullptr) {
        const Rect both = box.moved(snap.shift).united(*x->other);
        snap.alignments.push_back({{{x->line, both.top}, {x->line, both.bottom}}});
    }
    if (y && y->other != nullptr) {
        const Rect both = box.moved(snap.shift).united(*y->other);
        snap.alignments.push_back({{{both.left, y->line}, {both.right, y->line}}});
    }
    return snap;
}

struct ObjectSnaps {
    std::optional<Snap> point;
    std::optional<Snap> edge;
};

ObjectSnaps snapToObjects(const Document& document, Point point, const SnapRules& rules)
{
    const auto wants = [&](SnapTarget target) { return rules.targets.testFlag(target); };
    if (!wants(SnapTarget::Nodes) && !wants(SnapTarget::Intersections) && !wants(SnapTarget::Edges))
        return {};
    const Rect area = Rect::between(point, point).grown(rules.reach);
    const NearOutlines near = outlinesNear(document, area);
    NearestOffer points(point, rules.reach);
    NearestOffer edges(point, rules.reach);
    if (wants(SnapTarget::Nodes))
        for (const Point node : near.nodes)
            points.offer(node, SnapTarget::Nodes);
    if (wants(SnapTarget::Intersections))
        offerCrossings(near.chords, wants(SnapTarget::Guides) ? document.guides : std::vector<Guide>{}, area, points);
    // A point on a slanted edge would lie between pixels.
    if (wants(SnapTarget::Edges) && !wants(SnapTarget::Pixels))
        for (const auto& [from, to] : near.chords)
            edges.offer(nearestOnEdge(from, to, point), SnapTarget::Edges);
    return {points.best, edges.best};
}

} // namespace

bool sitsOnPixelCentres(const Style& style, double scale)
{
    return paints(style.stroke) &&
           (style.pen.hairline || std::fmod(std::max(1.0, std::round(style.pen.width * scale)), 2) == 1);
}

std::optional<Snap> snapPoint(const Document& document, Point point, const SnapRules& rules,
                              std::span<const Rect> others)
{
    const ObjectSnaps objects = snapToObjects(document, point, rules);
    if (objects.point)
        return objects.point;
    const Rect box = Rect::between(point, point);
    if (objects.edge)
        others = {};
    const auto x = snapToLines(document, box, true, others, rules);
    const auto y = snapToLines(document, box, false, others, rules);
    return objects.edge && !x && !y ? objects.edge : combineAxes(x, y, box, rules);
}

std::vector<Rect> alignmentBoxes(const Document& document, const Rect& area)
{
    std::vector<Rect> boxes;
    std::size_t count = 0;
    forEachLeafIn(document, area, [&](const PlacedItem& leaf) {
        if (fill::liveFillOf(*leaf.place.node) == nullptr && ++count <= mostAlignmentBoxes)
            boxes.push_back(clippedBounds(*leaf.item, leaf.toPage()));
    });
    return count <= mostAlignmentBoxes ? boxes : std::vector<Rect>{};
}

std::optional<Snap> snapBox(const Document& document, const Rect& box, Point grip, std::span<const Rect> others,
                            const SnapRules& rules)
{
    const ObjectSnaps objects = snapToObjects(document, grip, rules);
    if (objects.point)
        return objects.point;
    const auto x = snapToLines(document, box, true, others, rules);
    const auto y = snapToLines(document, box, false, others, rules);
    return objects.edge && !x && !y ? objects.edge : combineAxes(x, y, box, rules);
}

} // namespace spandrel::edit
