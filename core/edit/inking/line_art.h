#pragma once

#include "core/edit/inking/line.h"

#include <map>
#include <unordered_map>

namespace spandrel::edit::inking {

/// Where a line crosses another, or one of them ends on the other. Lengths are in the line's own units.
struct Junction {
    double along = 0;
    /// How far short of it a cut line must stop for its cap not to show beyond the other.
    double setback = 0;
    /// How far beyond it the line's centre is still under the other.
    double hidden = 0;
    /// The line ends here, with nothing to spare.
    bool isEnd = false;
    /// The setback if the other is cut here too. It is less, so that the two ends still meet.
    double cornerSetback = 0;
    const Line* other = nullptr;
    double alongOther = 0;
};

struct LineHit {
    const Line* line = nullptr;
    LinePoint point;
};

/// Finds the lines of one version of a drawing and their junctions, and remembers what it has worked out.
class LineArt {
public:
    /// Only the nodes in `scope`, and what is inside them, are hit, and they meet only the art on their own layer.
    /// With an empty scope all layers count for both.
    explicit LineArt(Document document, KeySet scope = {});

    const Document& document() const { return m_document; }
    const std::vector<Line>& linesOf(const Located& leaf);

    /// The unlocked stroke whose ink is nearest to a point, within `reach`.
    std::optional<LineHit> lineAt(Point point, double reach);
    /// Where a straight move crosses unlocked strokes, or ends on their ink.
    std::vector<LineHit> linesMet(Point from, Point to);

    /// In rising order. The lines in linked copies count, and so do the edges of filled shapes on the line's layer.
    const std::vector<Junction>& junctionsOf(const Line& line);

private:
    void forEachStrokeIn(const Rect& area, const std::function<void(const Line&)>& visit);
    const std::vector<Line>& linesShownBy(const PlacedItem& leaf);
    bool shows(const LineHit& hit) const;

    Document m_document;
    KeySet m_scope;
    /// A vector in here never changes, so pointers to its lines last.
    std::unordered_map<NodeKey, std::vector<Line>> m_lines;
    /// One linked copy can show an item in several places.
    std::map<std::tuple<NodeKey, const Item*, std::array<double, 6>>, std::vector<Line>> m_copiedLines;
    std::unordered_map<const Line*, std::vector<Junction>> m_junctions;
};

} // namespace spandrel::edit::inking
