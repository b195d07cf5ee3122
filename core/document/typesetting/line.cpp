#include "core/document/typesetting/line.h"

#include "core/document/text_characters.h"

#include <unicode/ubidi.h>
#include <unordered_set>

namespace spandrel::inline document::typesetting {
namespace {

struct PlacedCluster {
    const Segment* segment = nullptr;
    const Cluster* cluster = nullptr;
    std::size_t firstCell = 0;
    std::uint8_t level = 0;
    double advance = 0;
    /// It is a space past the end of the line, or a soft hyphen that does not show.
    bool isIdle = false;
    bool isOffTrack = false;
    /// The left end of its baseline, in the line's frame.
    Point start = {};
    /// From coordinates that have that point as their origin to the text's own.
    Transform frame = {};

    const TextRun& run() const { return segment->source.runs[cluster->run]; }
    const FontMeasures& measures() const { return segment->measures[cluster->run]; }
};

Transform frameAt(Point origin, Point along) { return {along.x, along.y, -along.y, along.x, origin.x, origin.y}; }

class LineSetter {
public:
    explicit LineSetter(Line& line) : m_line(line), m_source(line.source), m_isVertical(!m_source.frame.isIdentity()) {}

    void set()
    {
        gather();
        reorder();
        advance();
        align();
        for (std::size_t first = 0, end = 1; first < m_placed.size(); first = end++) {
            while (end < m_placed.size() && isOneGlyph(m_placed[end - 1], m_placed[end]))
                ++end;
            findFrames(std::span(m_placed).subspan(first, end - first));
        }
        m_line.glyphs.reserve(m_placed.size());
        for (const PlacedCluster& placed : m_placed) {
            addCells(placed);
            if (!placed.isOffTrack && !placed.isIdle && placed.cluster->glyphCount > 0)
                addGlyphs(placed);
        }
        addEndCell();
        decorate();
    }

private:
    void gather()
    {
        std::size_t cell = 0;
        for (const auto& [segment, first, end] : m_source.pieces) {
            for (const Cluster& cluster : std::span(segment->clusters).subspan(first, end - first)) {
                m_placed.push_back(
                    {segment.get(), &cluster, cell, cluster.level, cluster.advance, cluster.isSoftHyphen});
                cell += cluster.length;
            }
        }
        m_line.cells.resize(cell + 1);
        for (auto last = m_placed.rbegin(); m_source.hangsSpaces && last != m_placed.rend() && last->cluster->isSpace;
             ++last) {
            last->isIdle = true;
            last->level = m_source.rightToLeft ? 1 : 0;
            last->advance = m_source.isWrapped ? 0 : last->advance;
        }
        if (m_source.isWrapped && m_placed.back().cluster->isSoftHyphen) {
            m_placed.back().isIdle = false;
            m_placed.back().advance = m_placed.back().segment->hyphenWidth(*m_placed.back().cluster);
        }
    }

    /// From reading order to the order from left to right.
    void reorder()
    {
        if (std::ranges::all_of(m_placed, [](const PlacedCluster& placed) { return placed.level == 0; }))
            return;
        std::vector<UBiDiLevel> levels(m_placed.size());
        std::ranges::transform(m_placed, levels.begin(), &PlacedCluster::level);
        std::vector<std::int32_t> order(m_placed.size());
        ubidi_reorderVisual(levels.data(), static_cast<int>(levels.size()), order.data());
        const std::vector<PlacedCluster> logical = m_placed;
        std::ranges::transform(order, m_placed.begin(), [&](auto i) { return logical[static_cast<std::size_t>(i)]; });
    }

    void advance()
    {
        Point pen = m_source.start;
        std::unordered_set<const TextRun*> shifted;
        for (PlacedCluster& placed : m_placed) {
            const TextRun& run = placed.run();
            // A run shifts the pen where it is first met, which need not be at its first cluster.
            if (run.shift != Point{} && shifted.insert(&run).second)
                pen = pen + (m_isVertical ? -perpendicular(run.shift) : run.shift);
            placed.start = {pen.x, pen.y - run.baselineShift};
            pen.x += placed.advance;
        }
        m_line.end = pen;
    }

    void align()
    {
        const auto counts = [](const PlacedCluster& placed) { return !placed.isIdle; };
        const auto first = std::ranges::find_if(m_placed, counts);
        const auto end = std::find_if(m_placed.rbegin(), m_placed.rend(), counts).base();
        double slack = m_source.room;
        if (first < end) {
            PlacedCluster& last = *(end - 1);
            last.advance -= last.cluster->spacing;
            slack -= last.start.x + last.advance - first->start.x;
            for (auto before = m_placed.begin(); before != first; ++before)
                m_line.alignment -= before->advance;
            if (m_source.justified && m_source.isWrapped && slack > 0 && justify({first, end}, slack))
                slack = 0;
        }
        m_line.alignment += shareOf(m_source.anchor) * slack;
        for (PlacedCluster& placed : m_placed)
            placed.start.x += m_line.alignment;
    }

    /// Widens the spaces, or in a script without any, the places where the line could have broken.
    bool justify(std::span<PlacedCluster> shown, double slack)
    {
        const bool hasSpaces = std::ranges::any_of(shown, [](const auto& placed) { return placed.cluster->isSpace; });
        const auto widens = [&](const PlacedCluster& placed) {
            return &placed != &shown.back() && !placed.isIdle &&
                   (hasSpaces ? placed.cluster->isSpace : placed.cluster->mayBreakAfter);
        };
        const auto count = static_cast<double>(std::ranges::count_if(shown, widens));
        double added = 0;
        for (PlacedCluster& placed : m_placed) {
            placed.start.x += added;
            if (count > 0 && widens(placed)) {
                placed.advance += slack / count;
                added += slack / count;
            }
        }
        return count > 0;
    }

    static bool isOneGlyph(const PlacedCluster& left, const PlacedCluster& right)
    {
        return left.level == right.level && (left.level % 2 == 1 ? left : right).cluster->continuesLigature;
    }

    /// On a track, a glyph touches it at its middle.
    void findFrames(std::span<PlacedCluster> glyph)
    {
        const PlacedCluster& last = glyph.back();
        const double spacing = &last == &m_placed.back() ? 0 : last.cluster->spacing;
        const double middle = (glyph.front().start.x + last.start.x + last.advance - spacing) / 2;
        for (PlacedCluster& placed : glyph) {
            const double angle = placed.run().glyphAngle;
            placed.frame = frameAt(placed.start, angle == 0 ? Point{1, 0} : direction(angle));
            if (m_source.track) {
                placed.frame = bendAt(middle) * placed.frame;
                placed.isOffTrack = isOffTrack(middle);
            } else if (m_isVertical) {
                placed.frame = m_source.frame * placed.frame;
            }
        }
    }

    Transform bendAt(double x) const
    {
        const auto [position, along] = m_source.track->at(m_source.trackStart + x);
        return frameAt(position - along * x, along);
    }

    bool isOffTrack(double x) const
    {
        const double length = m_source.track->length();
        const double along = x + (m_source.track->isLoop() ? shareOf(m_source.anchor) * length : m_source.trackStart);
        return !(along >= 0 && along <= length);
    }

    /// Letters that lie on their side in a column have their ascent and descent centred on it.
    double baselineOf(const FontMeasures& measures) const
    {
        return m_isVertical ? (measures.ascent - measures.descent) / 2 : 0;
    }

    void addCells(const PlacedCluster& placed)
    {
        const FontMeasures& measures = placed.measures();
        const double lowered = baselineOf(measures);
        CharacterCell cell{.start = placed.frame.map({}),
                           .end = placed.frame.map({placed.advance, 0}),
                           .up = placed.frame.mapVector({0, lowered - measures.ascent}),
                           .down = placed.frame.mapVector({0, lowered + measures.descent}),
                           .rightToLeft = placed.level % 2 == 1};
        if (cell.rightToLeft)
            std::swap(cell.start, cell.end);
        m_line.letterCount += placed.cluster->isSpace ? 0 : 1;
        m_line.offTrackCount += placed.isOffTrack && !placed.cluster->isSpace ? 1 : 0;
        if (!placed.isOffTrack)
            include(cell);
        for (CharacterCell& unit : std::span(m_line.cells).subspan(placed.firstCell, placed.cluster->length)) {
            unit = cell;
            cell.start = cell.end;
            cell.isCaretStop = false;
        }
    }

    void include(const CharacterCell& cell)
    {
        for (const Point corner :
             {cell.start + cell.up, cell.end + cell.up, cell.end + cell.down, cell.start + cell.down})
            m_line.cellBounds = m_line.cellBounds.united(corner);
    }

    void addEndCell()
    {
        const auto [ascent, descent, lowered] = m_source.endCell;
        const Point start = m_source.start + Point{m_line.alignment, lowered};
        const Transform frame = m_source.track ? bendAt(start.x) : m_source.frame;
        CharacterCell cell{frame.map(start), frame.map(start), frame.mapVector({0, -ascent}),
                           frame.mapVector({0, descent})};
        if (m_placed.empty()) {
            include(cell);
        } else {
            const CharacterCell& last = m_line.cells[m_line.cells.size() - 2];
            cell = {last.end, last.end, last.up, last.down};
        }
        cell.rightToLeft = m_source.rightToLeft;
        m_line.cells.back() = cell;
    }

    void addGlyphs(const PlacedCluster& placed)
    {
        const TextRun& run = placed.run();
        const Segment& segment = *placed.segment;
        const Cluster& cluster = *placed.cluster;
        const Cluster* last = &cluster;
        while (last != &segment.clusters.back() && (last + 1)->continuesLigature)
            ++last;
        QStringView characters =
            QStringView(segment.characters).sliced(cluster.first, last->first + last->length - cluster.first);
        const double size = run.font.size;
        if (!(size > 0))
            return;
        const double wide = size * run.stretch;
        for (const SegmentGlyph& glyph : std::span(segment.glyphs).subspan(cluster.firstGlyph, cluster.glyphCount)) {
            const Point at{glyph.offset.x * wide, glyph.offset.y * size};
            const Transform own = glyph.isUpright
                                      ? Transform{0, -size, wide, 0, at.x, at.y}
                                      : Transform{wide, 0, 0, size, at.x, at.y + baselineOf(placed.measures())};
            m_line.glyphs.push_back({&glyph, &run, placed.frame * own, std::exchange(characters, {})});
        }
    }

    /// One bar for each stretch of a run, or for each cluster if they are turned.
    void decorate()
    {
        for (std::size_t first = 0, end = 1; first < m_placed.size(); first = end++) {
            const PlacedCluster& placed = m_placed[first];
            const TextRun& run = placed.run();
            if (placed.isIdle || placed.isOffTrack || !(run.font.underline || run.font.overline || run.font.strikeOut))
                continue;
            while (run.glyphAngle == 0 && !m_source.track && end < m_placed.size() && !m_placed[end].isIdle &&
                   (&m_placed[end].run() == &run || continuesRun(run, m_placed[end].run())))
                ++end;
            const double width = m_placed[end - 1].start.x + m_placed[end - 1].advance - placed.start.x;
            const FontMeasures& measures = placed.measures();
            const double half = measures.lineThickness / 2;
            const bool isCss = placed.segment->source.rules == TextRules::Css;
            if (run.font.underline)
                addBar(placed, TextDecoration::Underline, width, measures.underlineHeight - (isCss ? 0 : half));
            if (run.font.overline)
                addBar(placed, TextDecoration::Overline, width, isCss ? measures.ascent : measures.clippingAscent);
            if (run.font.strikeOut)
                addBar(placed, TextDecoration::StrikeOut, width, measures.strikeOutHeight);
        }
    }

    void addBar(const PlacedCluster& placed, TextDecoration kind, double width, double height)
    {
        const TextRun& run = placed.run();
        const double middle = baselineOf(placed.measures()) - height;
        const double half = placed.measures().lineThickness / 2;
        const auto own = std::ranges::find(run.decorationStyles, kind, &DecorationStyle::line);
        Line::Bar bar{Rect::between({0, middle - half}, {width, middle + half}).corners(),
                      own != run.decorationStyles.end() ? &own->style : &run.style, kind == TextDecoration::StrikeOut};
        for (Point& corner : bar.corners)
            corner = placed.frame.map(corner);
        m_line.bars.push_back(bar);
    }

    Line& m_line;
    const Line::Source& m_source;
    bool m_isVertical;
    std::vector<PlacedCluster> m_placed;
};

} // namespace

Line::Line(Source from) : source(std::move(from)) { LineSetter(*this).set(); }

} // namespace spandrel::inline document::typesetting
