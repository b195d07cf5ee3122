#include "core/document/typesetting/flow.h"

#include "core/document/fonts.h"
#include "core/document/text_characters.h"
#include "core/document/typesetting/line_breaking.h"
#include "core/document/typesetting/shape_room.h"
#include "core/document/typesetting/sharing.h"

#include <QHash>

namespace spandrel::inline document::typesetting {
namespace {

/// Works in coordinates where lines run along x and follow each other along y.
class Flow {
public:
    explicit Flow(const Text& text)
        : m_text(text), m_paragraphs(paragraphsOf(text)), m_frame(lineFrameOf(text)),
          m_side(text.writingMode == WritingMode::VerticalLeftToRight ? -1 : 1)
    {
        const FontMeasures measures = typefaceOf(text.runs.front().font)->measures();
        m_above = (text.lineHeight + (text.isVertical() ? 0 : measures.ascent - measures.descent)) / 2;
        if (text.isOnPath())
            m_track = std::make_shared<const TextTrack>(text);
    }

    std::vector<TextLine> lines()
    {
        if (!m_text.wraps()) {
            setUnwrapped();
        } else if (m_text.flow == TextFlow::Box) {
            const Point origin = toFlow(originOf(m_text));
            const double left = origin.x - shareOf(m_text.runs.front().anchor) * m_text.boxWidth;
            fillColumn({left, origin.y}, m_text.boxWidth, false);
        } else {
            fillShapes();
        }
        return std::move(m_lines);
    }

private:
    Point toFlow(Point own) const { return m_text.isVertical() ? Point{own.y, -own.x * m_side} : own; }
    const Paragraph& paragraph() const { return m_paragraphs[m_paragraph]; }
    bool isDone() const { return m_paragraph == m_paragraphs.size(); }

    /// The font size that the height of the line from here to `end` counts in.
    double sizeOfLine(ClusterPlace end) const
    {
        double size = end == m_place ? paragraph().lastRun->font.size : 0;
        for (ClusterPlace at = m_place; at.segment <= end.segment && at != end; at = {at.segment + 1, 0}) {
            const Segment& segment = *paragraph().segments[at.segment];
            const Cluster& last =
                at.segment == end.segment ? segment.clusters[end.cluster - 1] : segment.clusters.back();
            for (std::size_t run = segment.clusters[at.cluster].run; run <= last.run; ++run)
                size = std::max(size, segment.source.runs[run].font.size);
        }
        return std::max(size, m_text.strut);
    }

    double baselineStep(double sizeAbove, double sizeBelow) const
    {
        return m_text.lineHeight * sizeAbove + m_above * (sizeBelow - sizeAbove);
    }

    /// Sets the line from here to `end`, and moves on.
    const Line& addLine(ClusterPlace end, Point start, double room, bool isHidden = false)
    {
        const Paragraph& own = paragraph();
        Line::Source source{.pieces = piecesBetween(own, m_place, end),
                            .frame = m_frame,
                            .start = {start.x, start.y * m_side},
                            .room = room,
                            .anchor = own.anchor,
                            .rightToLeft = own.rightToLeft,
                            .hangsSpaces = m_text.wraps(),
                            .isWrapped = end != endOf(own),
                            .justified = m_text.justified,
                            .track = m_track,
                            .trackStart = m_track ? m_text.pathStart * m_track->length() : 0};
        if (source.pieces.empty()) {
            const TextRun run = withScriptApplied(*own.lastRun);
            const FontMeasures measures = measuresOf(run.font);
            source.endCell = {measures.ascent, measures.descent, -run.baselineShift};
        }
        std::size_t hash = qHashMulti(0, start.x, start.y, room);
        for (const LinePiece& piece : source.pieces)
            hash = qHashMulti(hash, piece.segment.get(), piece.first, piece.end);
        const Point origin = m_frame.map(source.start);
        auto line = sharedResult<Line>(std::move(source), hash);

        const int first = m_place == ClusterPlace{} ? own.first : m_lines.back().first + m_lines.back().length;
        const auto length = static_cast<int>(line->cells.size()) - 1;
        m_lines.push_back({first, length, m_number, own.rightToLeft, isHidden, origin, std::move(line)});
        m_number += m_text.wraps() ? 1 : 0;
        m_place = end;
        if (end == endOf(own)) {
            ++m_paragraph;
            m_place = {};
        }
        return *m_lines.back().content;
    }

    void setUnwrapped()
    {
        Point pen;
        double margin = 0;
        double sizeAbove = 0;
        while (!isDone()) {
            const Paragraph& own = paragraph();
            const double size = sizeOfLine(endOf(own));
            if (own.followsLineFeed) {
                const double step = m_text.rules == TextRules::Css ? baselineStep(sizeAbove, size)
                                                                   : m_text.lineHeight * own.firstRun->font.size;
                pen = {margin, pen.y + step};
                ++m_number;
            } else {
                const TextRun& run = *own.firstRun;
                const Point stated = toFlow({run.x.value_or(0), run.y.value_or(0)});
                const bool hasAlong = (m_text.isVertical() ? run.y : run.x).has_value();
                const bool hasAcross = (m_text.isVertical() ? run.x : run.y).has_value();
                m_number += m_paragraph > 0 && hasAlong && hasAcross && stated.y != pen.y ? 1 : 0;
                pen = {hasAlong ? stated.x : pen.x, hasAcross ? stated.y : pen.y};
                margin = hasAlong || m_paragraph == 0 ? pen.x + toFlow(run.shift).x : margin;
            }
            sizeAbove = size;
            const Line& line = addLine(endOf(own), pen + toFlow(own.shift), 0);
            pen = {line.end.x + (m_text.rules == TextRules::Css ? 0 : line.alignment), line.end.y * m_side};
        }
    }

    /// `start` is the left end of the first baseline.
    void fillColumn(Point start, double width, bool isHidden)
    {
        for (std::optional<double> sizeAbove; !isDone();) {
            const ClusterPlace end = lineEnd(paragraph(), m_place, width, true);
            const double size = sizeOfLine(end);
            start.y += sizeAbove ? baselineStep(*sizeAbove, size) : 0;
            sizeAbove = size;
            addLine(end, start, width, isHidden);
        }
    }

    void fillShapes()
    {
        const Transform fromOwn = m_text.isVertical() ? Transform{0, -m_side, 1, 0} : Transform{};
        Rect last;
        for (const TextGuide& guide : m_text.guides) {
            const ShapeRoom room(guide.path.transformed(fromOwn), m_text.padding);
            last = room.bounds().isEmpty() ? last : room.bounds();
            for (double top = room.bounds().top; !isDone() && top < room.bounds().bottom;) {
                static constexpr double mostEmptyRows = 2000;
                const std::size_t placed = m_lines.size();
                const double height = fillRow(room, top);
                const double next = top + std::max(height, room.bounds().height() / mostEmptyRows);
                top = m_lines.size() > placed ? top + height : next > top ? next : room.bounds().bottom;
            }
        }
        // What is left over lies unseen below the last shape, so that a caret can be in it.
        last = last.isEmpty() ? Rect::fromSize(0, 0, 0, 0) : last;
        if (!isDone())
            fillColumn({last.left, last.bottom + m_above * sizeOfLine(m_place)}, last.width(), true);
    }

    /// Fills each stretch that the shape has at one height, and returns the height of the row.
    double fillRow(const ShapeRoom& room, double top)
    {
        const double widest = room.bounds().width();
        const ClusterPlace firstWordEnd = lineEnd(paragraph(), m_place, 0, true);
        double size = sizeOfLine(firstWordEnd);
        std::vector<ShapeRoom::Stretch> stretches;
        // The larger the letters, the less room there is, which in turn decides which letters the line has.
        for (double tried = -1; size > tried;) {
            tried = size;
            stretches = room.between(top, top + m_text.lineHeight * size);
            if (paragraph().rightToLeft)
                std::ranges::reverse(stretches);
            ClusterPlace end = m_place;
            for (const auto& [left, right] : stretches)
                end = lineEnd(paragraph(), end, right - left, false);
            size = end == m_place ? size : std::max(size, sizeOfLine(end));
        }
        const std::size_t own = m_paragraph;
        for (const auto& [left, right] : stretches) {
            if (m_paragraph != own)
                break;
            // A word that is too long for any line is split, but not in the shape's narrow ends.
            const bool splits = right - left > widest / 2 && lineEnd(paragraph(), m_place, widest, false) == m_place;
            const ClusterPlace end = lineEnd(paragraph(), m_place, right - left, splits);
            if (end != m_place || paragraph().segments.empty())
                addLine(end, {left, top + m_above * size}, right - left);
        }
        return m_text.lineHeight * size;
    }

    const Text& m_text;
    std::vector<Paragraph> m_paragraphs;
    Transform m_frame;
    /// Whether lines follow each other along the frame's y or against it.
    double m_side;
    /// The part of a line's height that is above its baseline, in font sizes.
    double m_above = 0;
    std::shared_ptr<const TextTrack> m_track;

    std::size_t m_paragraph = 0;
    ClusterPlace m_place;
    int m_number = 0;
    std::vector<TextLine> m_lines;
};

} // namespace

std::vector<TextLine> linesOf(const Text& text) { return Flow(text).lines(); }

} // namespace spandrel::inline document::typesetting
