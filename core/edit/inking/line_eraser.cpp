#include "core/edit/inking/line_eraser.h"

#include "core/document/failure.h"
#include "core/edit/clipping/holes.h"
#include "core/edit/clipping/shape_cut.h"
#include "core/geometry/arc_lengths.h"
#include "core/geometry/cancellation.h"

#include <QCoreApplication>

namespace spandrel::edit::inking {
namespace {

using Stretch = std::pair<double, double>;

/// What is left of a subpath of this length. On a closed one, what is left on both sides of the start is one line.
std::vector<Subpath> remainsOf(const Subpath& subpath, double length, std::vector<Stretch> gone)
{
    if (gone.empty())
        return {subpath};
    std::ranges::sort(gone);
    const bool keepsStart = gone.front().first > 0;
    gone.emplace_back(length, length);
    std::vector<Subpath> remains;
    double reached = 0;
    bool keepsEnd = false;
    for (const auto& [from, to] : gone) {
        keepsEnd = from - reached > length * 1e-9;
        if (keepsEnd)
            remains.push_back(partOf(subpath, reached, from));
        reached = std::max(reached, to);
    }
    if (subpath.closed && keepsStart && keepsEnd && remains.size() > 1) {
        std::ranges::copy(remains.front().segments, std::back_inserter(remains.back().segments));
        remains.erase(remains.begin());
    }
    return remains;
}

Path remainsOf(const Path& path, std::span<const Piece> pieces)
{
    const std::vector<Subpath> subpaths = path.subpaths();
    std::vector<std::vector<Stretch>> gone(subpaths.size());
    for (const auto& [line, from, to, before, after] : pieces) {
        gone[line->index()].emplace_back(from, from > to ? line->length() : to);
        if (from > to)
            gone[line->index()].emplace_back(0, to);
    }
    Path remains;
    for (std::size_t i = 0; i < subpaths.size(); ++i)
        remains.append(Path::fromSubpaths(remainsOf(subpaths[i], lengthOf(subpaths[i]), std::move(gone[i]))));
    return remains;
}

} // namespace

Path courseOf(const Piece& piece)
{
    const auto& [line, from, to, before, after] = piece;
    const Subpath whole = line->place().node->shape()->path.subpaths()[line->index()];
    std::vector parts{to - from >= line->length() ? whole : partOf(whole, from, from > to ? line->length() : to)};
    if (from > to)
        parts.push_back(partOf(whole, 0, to));
    return Path::fromSubpaths(parts).transformed(line->place().toPage());
}

LineEraser::LineEraser(const Document& document, Extent extent, KeySet scope)
    : m_art(document, std::move(scope)), m_extent(extent), m_result(document)
{
}

std::optional<Piece> LineEraser::pieceAt(Point point, double reach)
{
    const auto hit = m_art.lineAt(point, reach);
    return hit ? std::optional(pieceAround(*hit)) : std::nullopt;
}

std::vector<Piece> LineEraser::piecesMet(Point from, Point to)
{
    std::vector<Piece> pieces;
    for (const LineHit& hit : m_art.linesMet(from, to))
        pieces.push_back(pieceAround(hit));
    return pieces;
}

Piece LineEraser::pieceAround(const LineHit& hit)
{
    const Line& line = *hit.line;
    const double length = line.length();
    Piece piece{&line, 0, length};
    if (m_extent == Extent::WholeLine)
        return piece;
    std::vector<const Junction*> junctions;
    for (const Junction& junction : m_art.junctionsOf(line))
        if (!junction.isEnd)
            junctions.push_back(&junction);
    if (junctions.empty())
        return piece;
    const auto next = std::ranges::upper_bound(junctions, hit.point.along, {}, &Junction::along);
    const bool hasBefore = next != junctions.begin();
    const bool hasAfter = next != junctions.end();
    const Junction& before = hasBefore ? *next[-1] : *junctions.back();
    const Junction& after = hasAfter ? **next : *junctions.front();
    const double from = before.along - before.setback - (hasBefore ? 0 : length);
    const double to = after.along + after.setback + (hasAfter ? 0 : length);

    // What would be left goes too, if it is only a blob on the other line.
    if (line.isClosed()) {
        return to - from < length - before.hidden
                   ? Piece{&line, from < 0 ? from + length : from, to > length ? to - length : to, &before, &after}
                   : piece;
    }
    if (from > 0 && before.along > before.hidden) {
        piece.from = from;
        piece.before = &before;
    }
    if (to < length && length - after.along > after.hidden) {
        piece.to = to;
        piece.after = &after;
    }
    return piece;
}

std::vector<Piece> LineEraser::overshootsOf(const Located& leaf, double longest)
{
    std::vector<Piece> all;
    for (const Line& line : m_art.linesOf(leaf)) {
        if (line.isClosed() || !line.isStroked() || leaf.node->shape() == nullptr || m_art.junctionsOf(line).empty())
            continue;
        const Junction& first = m_art.junctionsOf(line).front();
        const Junction& last = m_art.junctionsOf(line).back();
        const Piece head{&line, 0, first.along + first.setback, nullptr, &first};
        const Piece tail{&line, last.along - last.setback, line.length(), &last};
        const double tailLength = line.length() - last.along;
        bool trimsHead = !first.isEnd && first.along * line.scale() <= longest;
        bool trimsTail = !last.isEnd && tailLength * line.scale() <= longest;
        // Of a short line that crosses just once, the longer part is the line.
        if (tail.from - head.to <= first.hidden)
            (first.along > tailLength ? trimsHead : trimsTail) = false;
        if (trimsHead)
            all.push_back(head);
        if (trimsTail)
            all.push_back(tail);
    }
    return all;
}

double LineEraser::cornerAllowance(const Junction* junction) const
{
    const auto erased = junction != nullptr ? m_erased.find(junction->other->place().node->key) : m_erased.end();
    const auto endsThere = [&](const Piece& piece) {
        return piece.line == junction->other &&
               std::ranges::any_of(std::array{piece.before, piece.after}, [&](const Junction* end) {
                   return end != nullptr && std::abs(end->along - junction->alongOther) <= 1e-6 * piece.line->length();
               });
    };
    return erased != m_erased.end() && std::ranges::any_of(erased->second, endsThere)
               ? junction->setback - junction->cornerSetback
               : 0;
}

NodePtr LineEraser::without(const Located& leaf, std::vector<Piece> pieces) const
{
    for (Piece& piece : pieces) {
        piece.from = std::min(piece.from + cornerAllowance(piece.before), piece.line->length());
        piece.to = std::max(piece.to - cornerAllowance(piece.after), 0.0);
    }
    NodePtr cut = clipping::reshapedLeaf(leaf.node, [&](const Shape& shape) {
        return clipping::afterCut(shape, {.lines = remainsOf(shape.path, pieces)});
    });
    const bool inPixels = clipping::isPixelArt(m_art.document());
    if (!cut || !(inPixels || clipping::resistsCutting(*leaf.node)))
        return cut;
    Path course;
    for (const Piece& piece : pieces)
        course.append(courseOf(piece));
    return clipping::withStrokeHidden(m_art.document(), leaf, course);
}

void LineEraser::erase(std::span<const Piece> pieces)
{
    KeySet changed;
    for (const Piece& piece : pieces) {
        const NodeKey key = piece.line->place().node->key;
        if (std::vector<Piece>& erased = m_erased[key]; std::ranges::find(erased, piece) == erased.end()) {
            erased.push_back(piece);
            changed.insert(key);
            for (const Junction* end : {piece.before, piece.after})
                if (end != nullptr && m_erased.contains(end->other->place().node->key))
                    changed.insert(end->other->place().node->key);
        }
    }
    m_result = clipping::withLeavesReplaced(m_result, changed, [&](const Located& now) {
        const std::vector<Piece>& erased = m_erased[now.node->key];
        return without(erased.front().line->place(), erased);
    });
}

void LineEraser::startAgain()
{
    m_erased.clear();
    m_result = m_art.document();
}

TrimmedOvershoots withoutOvershoots(const Document& document, const KeySet& keys, double longest)
{
    LineEraser eraser(document, LineEraser::Extent::ToCrossing, keys);
    std::vector<Piece> overshoots;
    for (const Located& leaf : clipping::editableLeaves(document, keys)) {
        stopIfCancelled();
        std::ranges::copy(eraser.overshootsOf(leaf, longest), std::back_inserter(overshoots));
    }
    if (overshoots.empty())
        throw Failure(
            QCoreApplication::translate("Inking", "No selected line runs on past a crossing by this length or less."));
    eraser.erase(overshoots);
    return {eraser.result(), overshoots.size()};
}

} // namespace spandrel::edit::inking
