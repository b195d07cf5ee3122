#include "core/document/text_layout.h"

#include "core/document/fonts.h"
#include "core/document/text_geometry.h"
#include "core/document/text_shaping.h"

namespace spandrel::inline document {
namespace {

/// The part of a run that lies in one line.
struct LinePiece {
    std::size_t run = 0;
    QStringView text;
    /// The run's shift has yet to be made.
    bool shifts = false;
};

/// What a run paints, back to front.
struct RunInk {
    Path linesBehind;
    Path glyphs;
    Path linesInFront;
};

/// Sets text a line at a time. A run with a position of its own also begins a line in this sense.
class Typesetter {
public:
    Typesetter(const Text& text, bool paints) : m_text(text), m_inks(paints ? text.runs.size() : 0)
    {
        const Font* last = nullptr;
        for (const TextRun& run : text.runs) {
            m_measures.push_back(last != nullptr && *last == run.font ? m_measures.back() : measuresOf(run.font));
            last = &run.font;
        }
        if (text.runs.empty()) {
            const FontMeasures measures = measuresOf({});
            m_cells.push_back({.up = {0, -measures.ascent}, .down = {0, measures.descent}});
            return;
        }
        for (std::size_t run = 0; run < text.runs.size(); ++run)
            addRun(run);
        endLine();
    }

    std::vector<CharacterCell>& cells() { return m_cells; }

    std::vector<Shape> takeOutlines()
    {
        std::vector<Shape> shapes;
        for (const auto part : {&RunInk::linesBehind, &RunInk::glyphs, &RunInk::linesInFront}) {
            const std::size_t firstOfPart = shapes.size();
            for (std::size_t run = 0; run < m_inks.size(); ++run) {
                Path& path = m_inks[run].*part;
                Style style = m_text.runs[run].style;
                style.fillRule = FillRule::NonZero;
                style.startArrow = style.endArrow = Arrowhead::None;
                if (shapes.size() > firstOfPart && shapes.back().style == style)
                    shapes.back().path.append(path);
                else if (!path.isEmpty())
                    shapes.push_back({std::move(path), std::move(style)});
            }
        }
        return shapes;
    }

private:
    void addRun(std::size_t index)
    {
        const TextRun& run = m_text.runs[index];
        if (index > 0 && (run.x || run.y)) {
            endLine();
            m_cells.pop_back();
            m_line += run.x && run.y && *run.y != m_pen.y ? 1 : 0;
        }
        m_pen = {run.x.value_or(m_pen.x), run.y.value_or(m_pen.y)};
        if (m_pieces.empty())
            m_margin = run.x || index == 0 ? m_pen.x + run.shift.x : m_margin;

        bool isFirstPart = true;
        for (const QStringView part : QStringView(run.text).split(u'\n')) {
            if (!isFirstPart) {
                endLine();
                m_pen = {m_margin, m_pen.y + m_text.lineHeight * run.font.size};
                ++m_line;
            }
            m_pieces.push_back({index, part, std::exchange(isFirstPart, false)});
        }
    }

    /// Places the pieces, and adds their cells and one for the end of the line.
    void endLine()
    {
        std::vector<ShapingSpan> spans;
        std::vector<std::size_t> pieceOfSpan;
        bool separable = false;
        qsizetype size = 0;
        for (std::size_t i = 0; i < m_pieces.size(); ++i) {
            const TextRun& run = m_text.runs[m_pieces[i].run];
            separable = separable || run.font.letterSpacing != 0 || run.glyphAngle != 0 ||
                        (i > 0 && (run.shift != Point{} || run.baselineShift != 0));
            size += m_pieces[i].text.size();
            if (!m_pieces[i].text.isEmpty()) {
                spans.push_back({m_pieces[i].text, &run.font});
                pieceOfSpan.push_back(i);
            }
        }
        std::vector<Cluster> clusters = shapeLine(spans, separable);
        for (Cluster& cluster : clusters)
            cluster.span = pieceOfSpan[cluster.span];

        const std::vector<Rect> baselines = advanceOver(clusters);
        const std::size_t firstCell = m_cells.size();
        m_cells.resize(firstCell + static_cast<std::size_t>(size));
        for (std::size_t i = 0; i < clusters.size(); ++i)
            place(clusters[i], baselines[i], firstCell);
        if (!m_inks.empty())
            decorate(clusters, baselines);

        const std::size_t lastRun = m_pieces.back().run;
        const Point end = size > 0 ? m_cells.back().end : m_pen - Point{0, m_text.runs[lastRun].baselineShift};
        m_cells.push_back({end, end, {0, -m_measures[lastRun].ascent}, {0, m_measures[lastRun].descent}, m_line});
        m_pieces.clear();
    }

    /// Moves the pen past the clusters, and gives the anchored stretch of baseline of each.
    std::vector<Rect> advanceOver(std::span<const Cluster> clusters)
    {
        const auto shiftBy = [&](LinePiece& piece) {
            if (std::exchange(piece.shifts, false))
                m_pen = m_pen + m_text.runs[piece.run].shift;
        };
        for (LinePiece& piece : m_pieces)
            if (piece.text.isEmpty())
                shiftBy(piece);
        std::vector<int> pieceStarts{0};
        for (const LinePiece& piece : m_pieces)
            pieceStarts.push_back(pieceStarts.back() + static_cast<int>(piece.text.size()));

        std::vector<Rect> baselines;
        double trailingSpace = 0;
        for (const Cluster& cluster : clusters) {
            LinePiece& piece = m_pieces[cluster.span];
            const TextRun& run = m_text.runs[piece.run];
            shiftBy(piece);
            const QChar character = piece.text[cluster.first - pieceStarts[cluster.span]];
            trailingSpace = cluster.advance > 0 ? run.font.letterSpacing : 0;
            const double advance = cluster.advance * run.font.size + trailingSpace +
                                   (character == u' ' || character == QChar::Nbsp ? run.font.wordSpacing : 0);
            baselines.push_back(Rect::fromSize(m_pen.x, m_pen.y - run.baselineShift, advance, 0));
            m_pen.x += advance;
        }
        if (baselines.empty())
            return baselines;
        baselines.back().right -= trailingSpace;
        const auto first = std::ranges::find_if(m_pieces, [](const LinePiece& piece) { return !piece.text.isEmpty(); });
        const double share = static_cast<double>(m_text.runs[first->run].anchor) / 2;
        const double move = -share * (baselines.back().right - baselines.front().left);
        for (Rect& baseline : baselines)
            baseline = baseline.moved({move, 0});
        m_pen.x += move;
        return baselines;
    }

    Transform frameOf(const Cluster& cluster, const Rect& baseline) const
    {
        const Point along = direction(m_text.runs[m_pieces[cluster.span].run].glyphAngle);
        return {along.x, along.y, -along.y, along.x, baseline.left, baseline.top};
    }

    void place(const Cluster& cluster, const Rect& baseline, std::size_t firstCell)
    {
        const std::size_t run = m_pieces[cluster.span].run;
        const Transform frame = frameOf(cluster, baseline);
        CharacterCell cell{frame.map({}), frame.map({baseline.width(), 0}),
                           frame.mapVector({0, -m_measures[run].ascent}), frame.mapVector({0, m_measures[run].descent}),
                           m_line};
        if (cluster.rightToLeft)
            std::swap(cell.start, cell.end);
        for (int i = 0; i < cluster.length; ++i) {
            m_cells[firstCell + static_cast<std::size_t>(cluster.first + i)] = cell;
            cell.start = cell.end;
            cell.isCaretStop = false;
        }
        const double size = m_text.runs[run].font.size;
        if (m_inks.empty() || !(size > 0))
            return;
        for (const ShapedGlyph& glyph : cluster.glyphs)
            m_inks[run].glyphs.append(glyph.outline->transformed(
                frame * Transform{size, 0, 0, size, glyph.offset.x * size, glyph.offset.y * size}));
    }

    /// One bar for each stretch of a run, or for each cluster if they are turned.
    void decorate(std::span<const Cluster> clusters, std::span<const Rect> baselines)
    {
        for (std::size_t first = 0, end = 1; first < clusters.size(); first = end++) {
            const std::size_t index = m_pieces[clusters[first].span].run;
            const TextRun& run = m_text.runs[index];
            while (run.glyphAngle == 0 && end < clusters.size() && clusters[end].span == clusters[first].span)
                ++end;
            const FontMeasures& measures = m_measures[index];
            const auto addBar = [&](Path& path, double height) {
                const double half = measures.lineThickness / 2;
                const Rect bar = Rect::between({0, -height - half},
                                               {baselines[end - 1].right - baselines[first].left, half - height});
                path.append(Path::rectangle(bar).transformed(frameOf(clusters[first], baselines[first])));
            };
            if (run.font.underline)
                addBar(m_inks[index].linesBehind, measures.underlineHeight);
            if (run.font.overline)
                addBar(m_inks[index].linesBehind, measures.ascent);
            if (run.font.strikeOut)
                addBar(m_inks[index].linesInFront, measures.strikeOutHeight);
        }
    }

    const Text& m_text;
    std::vector<FontMeasures> m_measures;
    /// Empty if only the cells are wanted.
    std::vector<RunInk> m_inks;
    std::vector<CharacterCell> m_cells;
    std::vector<LinePiece> m_pieces;
    Point m_pen;
    /// Where a line feed returns to.
    double m_margin = 0;
    int m_line = 0;
};

} // namespace

TextLayout layOut(const Text& text)
{
    Typesetter typesetter(text, true);
    TextLayout layout{typesetter.takeOutlines(), {}};
    for (const CharacterCell& cell : typesetter.cells())
        for (const Point corner : cell.corners())
            layout.cellBounds = layout.cellBounds.united(corner);
    return layout;
}

std::vector<CharacterCell> characterCells(const Text& text) { return std::move(Typesetter(text, false).cells()); }

} // namespace spandrel::inline document
