#include "core/io/svg_export/svg_text_runs.h"

#include "core/document/text_geometry.h"
#include "core/document/text_names.h"

namespace spandrel::io::svg_export {
namespace {

class RunWriter {
public:
    RunWriter(Markup& out, const Text& text, const TextLayout& layout, bool rightToLeft)
        : m_out(out), m_text(text), m_lines(layout.lines()), m_characters(plainText(text)), m_rightToLeft(rightToLeft)
    {
        for (int start = 0; const TextRun& run : text.runs)
            m_runStarts.push_back(std::exchange(start, start + static_cast<int>(run.text.size())));
        for (const TextLine& line : m_lines) {
            m_widthBefore.resize(static_cast<std::size_t>(line.first) + 1, m_widthBefore.back());
            for (const CharacterCell& cell : line.cells().first(static_cast<std::size_t>(line.length)))
                m_widthBefore.push_back(m_widthBefore.back() + distance(cell.start, cell.end));
        }
    }

    void write(const TextLook& inherited)
    {
        if (m_text.wraps())
            for (const TextLine& line : m_lines)
                writeWrappedLine(line, inherited);
        else if (m_characters.contains(u'\n'))
            writeLines(inherited);
        else
            writeRange(0, size(), inherited);
    }

private:
    int size() const { return static_cast<int>(m_characters.size()); }

    std::size_t runAt(int position) const
    {
        return static_cast<std::size_t>(std::ranges::upper_bound(m_runStarts, position) - m_runStarts.begin()) - 1;
    }

    TextLook lookOf(const TextRun& run) const { return {m_out, run, m_rightToLeft}; }

    void setLook(const TextLook& look, const TextLook& inherited, const QStringList& more = {})
    {
        m_out.setChanged(look.attributes, inherited.attributes);
        m_out.setUnless("style", (look.declarationsUnlike(inherited) + more).join(u';'), {});
    }

    /// Inkscape spaces the lines that it is told of by itself, which gives our spacing only if all letters are alike.
    bool hasEvenLines() const
    {
        const Font& first = m_text.runs.front().font;
        return m_text.strut <= first.size && !m_text.isOnPath() &&
               std::ranges::all_of(m_text.runs, [&](const TextRun& run) {
                   return run.font.size == first.size && run.font.families == first.families &&
                          run.baselineShift == 0 && run.script == ScriptPosition::Normal && run.shift == Point{} &&
                          (&run == &m_text.runs.front() || (!run.x && !run.y));
               });
    }

    void writeLines(const TextLook& inherited)
    {
        const bool isEven = hasEvenLines();
        double across = 0;
        for (int first = 0, end = 0; first <= size(); first = end + 1) {
            end = static_cast<int>(m_characters.indexOf(u'\n', first));
            end = end < 0 ? size() : end;
            const Point origin = std::ranges::lower_bound(m_lines, first, {}, &TextLine::first)->origin;
            m_out.open("tspan");
            if (isEven)
                m_out.set("sodipodi:role", "line");
            m_out.set("spandrel:role", "line");
            if (m_text.isOnPath()) {
                const bool isVertical = m_text.isVertical();
                m_out.set(isVertical ? "y" : "x", isVertical ? origin.y : origin.x);
                const double own = isVertical ? origin.x : origin.y;
                m_out.setUnless(isVertical ? "dx" : "dy", own - std::exchange(across, own), 0.0);
            } else {
                m_out.set("x", origin.x);
                m_out.set("y", origin.y);
            }
            // It has the look of its line feed, which is not written.
            const TextLook look = lookOf(m_text.runs[runAt(end)]);
            setLook(look, inherited);
            writeRange(first, end, look);
            m_out.close();
        }
    }

    /// A viewer that wraps passes over the positions in it.
    void writeWrappedLine(const TextLine& line, const TextLook& inherited)
    {
        const int end = line.first + line.length;
        const bool endsParagraph = end == size() || m_characters[end] == u'\n';
        const auto isSpace = [&](int position) { return m_characters[position] == u' '; };
        int shownEnd = end;
        while (shownEnd > line.first && isSpace(shownEnd - 1))
            --shownEnd;
        if (m_text.justified && !endsParagraph) {
            const bool hasSpaces = QStringView(m_characters).sliced(line.first, shownEnd - line.first).contains(u' ');
            for (int first = line.first, next = first + 1; first < shownEnd; first = next++) {
                while (next < shownEnd && (hasSpaces ? !isSpace(next - 1) || isSpace(next) : !startsIdeograph(next)))
                    ++next;
                writePlaced(line, first, next, m_rightToLeft ? TextAnchor::End : TextAnchor::Start, inherited);
            }
        } else {
            writePlaced(line, line.first, shownEnd, m_text.runs[runAt(line.first)].anchor, inherited);
        }
        // Apart from the words, so that it does not count when they are centred.
        writePlaced(line, shownEnd, std::min(end + (endsParagraph ? 1 : 0), size()), m_text.runs[runAt(end)].anchor,
                    inherited);
    }

    bool startsIdeograph(int position) const { return m_characters[position].script() == QChar::Script_Han; }

    void writePlaced(const TextLine& line, int first, int end, TextAnchor anchor, const TextLook& inherited)
    {
        if (first >= end)
            return;
        const Transform frame = lineFrameOf(m_text);
        const Transform toLine = frame.inverted().value_or(Transform{});
        Rect box;
        for (const CharacterCell& cell :
             line.cells().subspan(static_cast<std::size_t>(first - line.first), static_cast<std::size_t>(end - first)))
            box = box.united(toLine.mapBounds(Rect::between(cell.start, cell.end)));
        const std::size_t index = runAt(first);
        const Point shift = m_runStarts[index] == first ? toLine.map(m_text.runs[index].shift) : Point{};
        const Point position =
            frame.map({box.left + shareOf(anchor) * box.width() - shift.x, toLine.map(line.origin).y});

        TextRun run = m_text.runs[index];
        run.anchor = anchor;
        const TextLook look = lookOf(run);
        m_out.open("tspan");
        m_out.set("x", position.x);
        m_out.set("y", position.y);
        if (line.isHidden) {
            m_out.set("spandrel:role", "overflow");
            m_out.set("visibility", "hidden");
        }
        // Inkscape would take an anchor here for the paragraph's alignment.
        setLook(look, inherited,
                anchor != m_text.runs[index].anchor ? QStringList{"text-align:justify"} : QStringList());
        writeRange(first, end, look, anchor);
        m_out.close();
    }

    void writeRange(int first, int end, const TextLook& inherited, std::optional<TextAnchor> anchor = {})
    {
        for (std::size_t index = runAt(first); index < m_runStarts.size() && m_runStarts[index] < end; ++index) {
            const int start = m_runStarts[index];
            TextRun piece = m_text.runs[index];
            const int from = std::max(first, start);
            piece.text = m_characters.sliced(from, std::min(end, start + static_cast<int>(piece.text.size())) - from);
            piece.anchor = anchor.value_or(piece.anchor);
            if (from > start || index == 0 || m_text.wraps())
                piece.x = piece.y = std::nullopt;
            if (from > start)
                piece.shift = {};
            if (!piece.text.isEmpty())
                writePiece(piece, from, inherited);
        }
    }

    /// A decoration has the paint of the element that asks for it.
    void writePiece(const TextRun& piece, int first, TextLook inherited)
    {
        const TextRun run = withScriptApplied(piece);
        for (const DecorationStyle& own : run.decorationStyles) {
            TextRun painted = piece;
            painted.style = own.style;
            const TextLook look = lookOf(painted);
            m_out.open("tspan");
            m_out.setUnless("text-decoration", decorationsOf(run.font, [&](auto line) { return line == own.line; }),
                            {});
            setLook(look, inherited);
            inherited = look;
        }
        const Properties own = ownAttributes(run, piece.script, first);
        const TextLook look = lookOf(run);
        const bool needsSpan = !own.empty() || !look.isLike(inherited);
        if (needsSpan) {
            m_out.open("tspan");
            for (const auto& [name, value] : own)
                m_out.set(name, value);
            setLook(look, inherited);
        }
        for (bool isFirst = true; const QString& part : run.text.split(u'\n'))
            m_out.xml.writeCharacters((std::exchange(isFirst, false) ? "" : "\n") + spelling(part));
        for (std::size_t open = run.decorationStyles.size() + (needsSpan ? 1 : 0); open > 0; --open)
            m_out.close();
    }

    Properties ownAttributes(const TextRun& run, ScriptPosition script, int first) const
    {
        Properties own;
        const auto add = [&](const char* name, double value, bool wanted) {
            if (wanted)
                own.emplace_back(name, spelling(value));
        };
        add("x", run.x.value_or(0), run.x.has_value());
        add("y", run.y.value_or(0), run.y.has_value());
        add("dx", run.shift.x, run.shift.x != 0);
        add("dy", run.shift.y, run.shift.y != 0);
        add("baseline-shift", run.baselineShift, run.baselineShift != 0);
        add("rotate", run.glyphAngle * 180 / std::numbers::pi, run.glyphAngle != 0);
        if (run.stretch != 1) {
            const auto widthBefore = [&](qsizetype position) {
                return m_widthBefore[std::min(static_cast<std::size_t>(position), m_widthBefore.size() - 1)];
            };
            add("textLength", widthBefore(first + run.text.size()) - widthBefore(first), true);
            own.emplace_back("lengthAdjust", "spacingAndGlyphs");
            add("spandrel:stretch", run.stretch, true);
        }
        if (script != ScriptPosition::Normal)
            own.emplace_back("spandrel:script", nameOf(script));
        const QString decorations = decorationsOf(run.font, [&](TextDecoration line) {
            return std::ranges::find(run.decorationStyles, line, &DecorationStyle::line) == run.decorationStyles.end();
        });
        if (!decorations.isEmpty())
            own.emplace_back("text-decoration", decorations);
        return own;
    }

    Markup& m_out;
    const Text& m_text;
    std::span<const TextLine> m_lines;
    QString m_characters;
    bool m_rightToLeft;
    std::vector<int> m_runStarts;
    /// For each position, the widths of all the characters before it.
    std::vector<double> m_widthBefore{0};
};

} // namespace

void writeRuns(Markup& out, const Text& text, const TextLayout& layout, const TextLook& inherited, bool rightToLeft)
{
    RunWriter(out, text, layout, rightToLeft).write(inherited);
}

} // namespace spandrel::io::svg_export
