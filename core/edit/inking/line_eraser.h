#pragma once

#include "core/edit/inking/line_art.h"

namespace spandrel::edit::inking {

/// A stretch of a line. On a closed one it runs over the start if `from` is the larger.
struct Piece {
    const Line* line = nullptr;
    double from = 0;
    double to = 0;
    /// Null at an end of the line.
    const Junction* before = nullptr;
    const Junction* after = nullptr;

    bool operator==(const Piece&) const = default;
};

/// The piece's centre line on the page.
Path courseOf(const Piece& piece);

/// Takes pieces out of strokes, which stay strokes. Fills are left alone.
///
/// Pieces are measured in the drawing that it started with, so the order of erasing makes no difference.
class LineEraser {
public:
    enum class Extent : std::uint8_t { ToCrossing, WholeLine };

    /// For `scope`, see LineArt.
    LineEraser(const Document& document, Extent extent, KeySet scope = {});

    /// What a click would take.
    std::optional<Piece> pieceAt(Point point, double reach);
    /// What a straight move would take.
    std::vector<Piece> piecesMet(Point from, Point to);
    /// The ends of a leaf's lines that stand out past a crossing by no more than `longest` page pixels.
    std::vector<Piece> overshootsOf(const Located& leaf, double longest);

    void erase(std::span<const Piece> pieces);
    /// Brings back all that it has erased.
    void startAgain();
    const Document& result() const { return m_result; }

private:
    Piece pieceAround(const LineHit& hit);
    /// What a cut at a junction gives back of its setback, because the other line is cut there too.
    double cornerAllowance(const Junction* junction) const;
    NodePtr without(const Located& leaf, std::vector<Piece> pieces) const;

    LineArt m_art;
    Extent m_extent;
    std::unordered_map<NodeKey, std::vector<Piece>> m_erased;
    Document m_result;
};

struct TrimmedOvershoots {
    Document document;
    std::size_t count = 0;
};
/// Trims the overshoots of the lines among the nodes or inside them. Throws Failure if there is none.
TrimmedOvershoots withoutOvershoots(const Document& document, const KeySet& keys, double longest);

} // namespace spandrel::edit::inking
