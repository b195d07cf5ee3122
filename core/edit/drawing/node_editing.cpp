#include "core/edit/drawing/node_editing.h"

#include "core/document/failure.h"
#include "core/geometry/arc_lengths.h"
#include "core/geometry/cancellation.h"

#include <QCoreApplication>

namespace spandrel::edit::drawing {
namespace {

/// Backwards, so that `visit` may insert a node.
void forEachSelectedSegment(Contours& contours, const std::function<void(Contour&, std::size_t)>& visit)
{
    for (Contour& contour : contours) {
        std::vector<std::size_t> chosen;
        for (std::size_t i = contour.segmentCount(); i-- > 0;)
            if (contour.anchors[i].selected && contour.anchors[contour.after(i)].selected)
                chosen.push_back(i);
        for (const std::size_t index : chosen)
            visit(contour, index);
    }
}

void giveHandles(Contour& contour, std::size_t index)
{
    const Cubic curve = contour.segment(index).curve;
    contour.anchors[index].out = curve.p1;
    contour.anchors[contour.after(index)].in = curve.p2;
}

/// The reverse of splitting a curve at `gone`.
void bridgeOver(Anchor& before, const Anchor& gone, Anchor& after)
{
    const double first = distance(gone.in, gone.at);
    const double second = distance(gone.at, gone.out);
    if (first == 0 || second == 0)
        return;
    const double longest = distance(before.at, gone.at) + distance(gone.at, after.at);
    const auto grown = [&](Point at, Point handle, double share) {
        return at + normalized(handle - at) * std::min(distance(at, handle) / share, longest);
    };
    before.out = grown(before.at, before.out, first / (first + second));
    after.in = grown(after.at, after.in, second / (first + second));
}

void smoothNode(Contour& contour, std::size_t index)
{
    Anchor& anchor = contour.anchors[index];
    const bool hasBefore = contour.closed || index > 0;
    const bool hasAfter = contour.closed || index + 1 < contour.anchors.size();
    const auto arm = [&](Point handle, bool present, std::size_t neighbour) {
        return !present              ? Point{}
               : handle != anchor.at ? handle - anchor.at
                                     : (contour.anchors[neighbour].at - anchor.at) / 3;
    };
    const Point in = arm(anchor.in, hasBefore, contour.before(index));
    const Point out = arm(anchor.out, hasAfter, contour.after(index));
    Point way = normalized(normalized(out) - normalized(in));
    if (way == Point{})
        way = normalized(perpendicular(out));
    anchor.in = anchor.at - way * length(in);
    anchor.out = anchor.at + way * length(out);
}

Contours piecesOf(Contour contour)
{
    const auto first = std::ranges::find_if(contour.anchors, &Anchor::selected);
    if (first == contour.anchors.end())
        return {contour};
    if (contour.closed) {
        std::ranges::rotate(contour.anchors, first);
        contour.anchors.push_back(contour.anchors.front());
    }
    Contours pieces{{contour.owner}};
    for (std::size_t i = 0; i < contour.anchors.size(); ++i) {
        const Anchor& anchor = contour.anchors[i];
        pieces.back().anchors.push_back(anchor);
        if (anchor.selected && i > 0 && i + 1 < contour.anchors.size())
            pieces.push_back({contour.owner, {anchor}});
    }
    // Only one of each two new ends stays selected, so that a drag pulls them apart.
    for (Contour& piece : pieces) {
        piece.anchors.front().in = piece.anchors.front().at;
        piece.anchors.back() = {piece.anchors.back().at, piece.anchors.back().in};
    }
    return pieces;
}

Anchor mergedNode(const Anchor& arriving, const Anchor& leaving)
{
    const Point middle = lerp(arriving.at, leaving.at, 0.5);
    const auto carried = [&](Point handle, Point at) { return handle == at ? middle : handle + middle - at; };
    return {middle, carried(arriving.in, arriving.at), carried(leaving.out, leaving.at), true, leaving.widths};
}

void closeUp(Contour& contour, double mergeWithin)
{
    std::vector<Anchor>& anchors = contour.anchors;
    contour.closed = true;
    if (anchors.size() > 2 && distance(anchors.back().at, anchors.front().at) <= mergeWithin) {
        anchors.front() = mergedNode(anchors.back(), anchors.front());
        anchors.pop_back();
    }
}

/// Joins one end of `second` to one end of `first`, which keeps its direction.
void attach(Contour& first, bool atStart, Contour second, bool byStart, double mergeWithin)
{
    if (atStart)
        first.reverse();
    if (!byStart)
        second.reverse();
    if (distance(first.anchors.back().at, second.anchors.front().at) <= mergeWithin) {
        second.anchors.front() = mergedNode(first.anchors.back(), second.anchors.front());
        first.anchors.pop_back();
    }
    first.anchors.insert(first.anchors.end(), second.anchors.begin(), second.anchors.end());
    if (atStart)
        first.reverse();
}

std::optional<PathPart> segmentAt(const Contours& contours, Point point, double reach)
{
    std::optional<PathPart> best;
    for (std::size_t c = 0; c < contours.size(); ++c) {
        for (std::size_t i = 0; i < contours[c].segmentCount(); ++i) {
            const Cubic curve = contours[c].segment(i).curve;
            if (!curve.controlBounds().grown(reach).contains(point))
                continue;
            const double t = curve.nearest(point);
            if (const double away = distance(curve.at(t), point); away <= reach) {
                reach = away;
                best = {PathPart::Kind::Segment, c, i, t};
            }
        }
    }
    return best;
}

} // namespace

bool showsHandle(const Contour& contour, std::size_t index, bool out)
{
    const Anchor& anchor = contour.anchors[index];
    const bool dangles = !contour.closed && index == (out ? contour.anchors.size() - 1 : 0);
    return !dangles && (out ? anchor.out : anchor.in) != anchor.at &&
           (anchor.selected || contour.anchors[out ? contour.after(index) : contour.before(index)].selected);
}

std::optional<PathPart> partAt(const Contours& contours, Point point, double reach)
{
    std::optional<PathPart> best;
    double nearest = reach;
    for (std::size_t c = 0; c < contours.size(); ++c) {
        for (std::size_t i = 0; i < contours[c].anchors.size(); ++i) {
            const Anchor& anchor = contours[c].anchors[i];
            const auto offer = [&](PathPart::Kind kind, Point at) {
                // Of nodes that lie on each other, the selected one is meant.
                const double away = distance(at, point);
                if (away < nearest || (away == nearest && anchor.selected)) {
                    nearest = away;
                    best = {kind, c, i};
                }
            };
            offer(PathPart::Kind::Node, anchor.at);
            if (showsHandle(contours[c], i, false))
                offer(PathPart::Kind::InHandle, anchor.in);
            if (showsHandle(contours[c], i, true))
                offer(PathPart::Kind::OutHandle, anchor.out);
        }
    }
    return best ? best : segmentAt(contours, point, reach * 0.7);
}

void forEachAnchor(Contours& contours, const std::function<void(Anchor&)>& visit)
{
    for (Contour& contour : contours)
        std::ranges::for_each(contour.anchors, visit);
}

std::size_t selectedCount(const Contours& contours)
{
    std::size_t count = 0;
    for (const Contour& contour : contours)
        count += static_cast<std::size_t>(std::ranges::count_if(contour.anchors, &Anchor::selected));
    return count;
}

void moveHandle(Anchor& anchor, bool out, Point to, Opposite opposite)
{
    (out ? anchor.out : anchor.in) = to;
    Point& other = out ? anchor.in : anchor.out;
    if (opposite == Opposite::Mirrors)
        other = anchor.at * 2 - to;
    else if (opposite == Opposite::StaysInLine && to != anchor.at)
        other = anchor.at + normalized(anchor.at - to) * distance(anchor.at, other);
}

void bendSegment(Contour& contour, std::size_t index, double t, Point shift)
{
    Anchor& from = contour.anchors[index];
    Anchor& to = contour.anchors[contour.after(index)];
    const auto oppositeOf = [](const Anchor& anchor) {
        return anchor.isSmooth() ? Opposite::StaysInLine : Opposite::Stays;
    };
    const Cubic curve = contour.segment(index).curve;
    // The least move of the two handles that does it. Near an end it would have to be huge.
    t = std::clamp(t, 0.1, 0.9);
    const double first = 3 * (1 - t) * (1 - t) * t;
    const double second = 3 * (1 - t) * t * t;
    const Point step = shift / (first * first + second * second);
    moveHandle(from, true, curve.p1 + step * first, oppositeOf(from));
    moveHandle(to, false, curve.p2 + step * second, oppositeOf(to));
}

void insertNode(Contour& contour, std::size_t index, double t)
{
    const auto [curve, straight] = contour.segment(index);
    const auto [first, second] = curve.split(t);
    Anchor added{first.p3};
    if (!straight) {
        contour.anchors[index].out = first.p1;
        contour.anchors[contour.after(index)].in = second.p2;
        added = {first.p3, first.p2, second.p1};
    }
    added.selected = true;
    WidthProfile& widths = contour.anchors[index].widths;
    const ArcLengths lengths({curve, straight});
    const double share = lengths.total() > 0 ? lengths.distanceAt(t) / lengths.total() : t;
    added.widths = partOf(widths, share, 1);
    widths = partOf(widths, 0, share);
    contour.anchors.insert(contour.anchors.begin() + static_cast<std::ptrdiff_t>(index) + 1, added);
}

void moveNodes(Contours& contours, Point shift)
{
    forEachAnchor(contours, [&](Anchor& anchor) {
        if (anchor.selected)
            anchor.move(shift);
    });
}

void insertMidpoints(Contours& contours)
{
    forEachSelectedSegment(contours, [](Contour& contour, std::size_t index) { insertNode(contour, index, 0.5); });
}

void deleteNodes(Contours& contours)
{
    for (Contour& contour : contours) {
        for (std::size_t i = contour.anchors.size(); i-- > 0;) {
            if (!contour.anchors[i].selected)
                continue;
            if (!contour.isEnd(i)) {
                Anchor& before = contour.anchors[contour.before(i)];
                before.widths = joinedProfile(std::array{contour.widthsOf(contour.before(i)), contour.widthsOf(i)});
                bridgeOver(before, contour.anchors[i], contour.anchors[contour.after(i)]);
            }
            contour.anchors.erase(contour.anchors.begin() + static_cast<std::ptrdiff_t>(i));
        }
    }
    std::erase_if(contours, [](const Contour& contour) { return contour.anchors.size() < 2; });
}

void makeCorners(Contours& contours)
{
    forEachAnchor(contours, [](Anchor& anchor) {
        if (anchor.selected)
            anchor.in = anchor.out = anchor.at;
    });
}

void makeSmooth(Contours& contours)
{
    for (Contour& contour : contours)
        for (std::size_t i = 0; i < contour.anchors.size(); ++i)
            if (contour.anchors[i].selected && !contour.anchors[i].isSmooth())
                smoothNode(contour, i);
}

void makeLines(Contours& contours)
{
    forEachSelectedSegment(contours, [](Contour& contour, std::size_t index) {
        Anchor& to = contour.anchors[contour.after(index)];
        contour.anchors[index].out = contour.anchors[index].at;
        to.in = to.at;
    });
}

void makeCurves(Contours& contours) { forEachSelectedSegment(contours, giveHandles); }

void breakAtNodes(Contours& contours)
{
    Contours all;
    for (const Contour& contour : contours)
        std::ranges::move(piecesOf(contour), std::back_inserter(all));
    contours = std::move(all);
}

void joinEnds(Contours& contours, double mergeWithin)
{
    std::vector<PathPart> ends;
    for (std::size_t c = 0; c < contours.size(); ++c)
        for (std::size_t i = 0; i < contours[c].anchors.size(); ++i)
            if (contours[c].anchors[i].selected && contours[c].isEnd(i))
                ends.push_back({PathPart::Kind::Node, c, i});
    if (ends.size() != 2)
        throw Failure(QCoreApplication::translate("Nodes", "To join, select exactly two ends of open paths."));

    if (ends[0].contour == ends[1].contour) {
        closeUp(contours[ends[0].contour], mergeWithin);
        return;
    }
    attach(contours[ends[0].contour], ends[0].index == 0, contours[ends[1].contour], ends[1].index == 0, mergeWithin);
    contours.erase(contours.begin() + static_cast<std::ptrdiff_t>(ends[1].contour));
}

void joinTouchingEnds(Contours& contours, double within)
{
    const auto isOpen = [](const Contour& contour) { return !contour.closed && contour.anchors.size() > 1; };
    const auto touches = [&](const Anchor& a, const Anchor& b) { return distance(a.at, b.at) <= within; };
    const auto takeUp = [&](Contour& contour, Contour& other) {
        for (const bool atStart : {false, true}) {
            const Anchor& end = atStart ? contour.anchors.front() : contour.anchors.back();
            if (const bool byStart = touches(end, other.anchors.front());
                byStart || touches(end, other.anchors.back())) {
                attach(contour, atStart, std::exchange(other, {}), byStart, within);
                return true;
            }
        }
        return false;
    };
    for (Contour& contour : contours) {
        for (bool grew = isOpen(contour); grew;) {
            stopIfCancelled();
            grew = false;
            for (Contour& other : contours)
                grew = (&other > &contour && isOpen(other) && takeUp(contour, other)) || grew;
        }
        if (isOpen(contour) && contour.anchors.size() > 2 && touches(contour.anchors.front(), contour.anchors.back()))
            closeUp(contour, within);
    }
    std::erase_if(contours, [](const Contour& contour) { return contour.anchors.empty(); });
}

} // namespace spandrel::edit::drawing
