#include "core/edit/drawing/text_frames.h"

#include "core/document/text_characters.h"
#include "core/document/text_layout.h"
#include "core/document/text_track.h"
#include "core/edit/drawing/text_editing.h"

namespace spandrel::edit::drawing {
namespace {

Transform toLineFrame(const Text& text) { return lineFrameOf(text).inverted().value_or(Transform{}); }

void setOrigin(Text& text, Point inLineFrame)
{
    const Point origin = lineFrameOf(text).map(inLineFrame);
    text.runs.front().x = origin.x;
    text.runs.front().y = origin.y;
}

Point lineOrigin(const Text& text) { return toLineFrame(text).map(originOf(text)); }

/// Of its longest line, as a share of its path's length.
double shareOfPath(const Text& text)
{
    const TextLayout layout(text);
    double longest = 0;
    for (const TextLine& line : layout.lines())
        longest = std::max(longest, line.width());
    const double length = TextTrack(text).length();
    return length > 0 ? longest / length : 0;
}

/// For each run, the left end of the lines that its position places. Only the first run and those with one count.
std::vector<double> leftEnds(const Text& text)
{
    std::vector<double> ends(text.runs.size(), std::numeric_limits<double>::infinity());
    const TextLayout layout(text);
    const Transform toLine = toLineFrame(text);
    std::size_t placing = 0;
    std::size_t next = 1;
    qsizetype nextStart = text.runs.front().text.size();
    for (const TextLine& line : layout.lines()) {
        for (; next < text.runs.size() && nextStart <= line.first; nextStart += text.runs[next++].text.size())
            placing = (text.isVertical() ? text.runs[next].y : text.runs[next].x) ? next : placing;
        for (const CharacterCell& cell : line.cells())
            ends[placing] = std::min({ends[placing], toLine.map(cell.start).x, toLine.map(cell.end).x});
    }
    return ends;
}

void setAnchors(Text& text, TextAnchor anchor)
{
    for (TextRun& run : text.runs)
        run.anchor = anchor;
}

/// Runs that began lines by their positions begin them by line feeds.
void dropPositions(Text& text)
{
    const TextLayout layout(text);
    std::vector<int> starts;
    const QString characters = plainText(text);
    for (std::size_t i = 1; i < layout.lines().size() && !text.wraps(); ++i)
        if (const TextLine& line = layout.lines()[i];
            line.number != layout.lines()[i - 1].number && line.first > 0 && characters[line.first - 1] != u'\n')
            starts.push_back(line.first);
    for (TextRun& run : text.runs)
        run.x = run.y = std::nullopt;
    std::ranges::reverse(starts);
    for (const int start : starts)
        replaceText(text, start, start, QStringLiteral("\n"));
}

void setFlow(Text& text, TextFlow flow, std::vector<TextGuide> guides = {})
{
    dropPositions(text);
    text.rules = TextRules::Css;
    text.flow = flow;
    text.guides = std::move(guides);
    text.boxWidth = text.padding = text.pathStart = 0;
    text.pathFlipped = false;
    text.justified = text.justified && text.wraps();
}

} // namespace

void setAlignment(Text& text, TextAnchor anchor, bool justified)
{
    if (justified && text.flow == TextFlow::Lines && !plainText(text).isEmpty())
        setBoxSides(text, frameOf(text).left, frameOf(text).right);
    const double moved = shareOf(anchor) - shareOf(text.runs.front().anchor);
    text.justified = justified;
    if (text.isOnPath()) {
        text.pathStart += moved * shareOfPath(text);
    } else if (text.flow == TextFlow::Box) {
        setOrigin(text, lineOrigin(text) + Point{moved * text.boxWidth, 0});
    } else if (!text.wraps()) {
        const std::vector<double> before = leftEnds(text);
        setAnchors(text, anchor);
        const std::vector<double> after = leftEnds(text);
        for (std::size_t i = 0; i < before.size(); ++i)
            if (auto& along = text.isVertical() ? text.runs[i].y : text.runs[i].x; std::isfinite(before[i]))
                along = along.value_or(0) + before[i] - after[i];
    }
    setAnchors(text, anchor);
}

Rect frameOf(const Text& text) { return toLineFrame(text).mapBounds(TextLayout(text).frame()); }

void setBoxSides(Text& text, double left, double right)
{
    const double baseline = toLineFrame(text).map(TextLayout(text).lines().front().origin).y;
    if (text.flow != TextFlow::Box)
        setFlow(text, TextFlow::Box);
    text.boxWidth = std::abs(right - left);
    setOrigin(text, {std::min(left, right) + shareOf(text.runs.front().anchor) * text.boxWidth, baseline});
}

void setEmptyBox(Text& text, const Rect& frame)
{
    const Rect own = toLineFrame(text).mapBounds(frame);
    setBoxSides(text, own.left, own.right);
    const bool startsAtBottom = text.writingMode == WritingMode::VerticalLeftToRight;
    const Rect now = frameOf(text);
    setOrigin(text, lineOrigin(text) + Point{0, startsAtBottom ? own.bottom - now.bottom : own.top - now.top});
}

void unwrap(Text& text)
{
    const TextLayout before(text);
    const Point start = toLineFrame(text).map(before.lines().front().cells().front().start);
    setFlow(text, TextFlow::Lines);
    setOrigin(text, start - toLineFrame(text).map(TextLayout(text).lines().front().cells().front().start));
}

void flipOnPath(Text& text)
{
    text.pathStart = 1 - text.pathStart + (2 * shareOf(text.runs.front().anchor) - 1) * shareOfPath(text);
    text.pathFlipped = !text.pathFlipped;
}

void putOnPath(Text& text, TextGuide path, std::optional<Point> centre)
{
    setFlow(text, TextFlow::Path, {std::move(path)});
    const TextTrack track(text);
    if (!(track.length() > 0))
        return;
    const double along = centre ? track.nearest(*centre) : 0;
    const Point heading = centre ? track.at(along).direction : track.at(track.length()).position - track.at(0).position;
    text.pathFlipped = toLineFrame(text).mapVector(heading).x < 0;
    if (centre)
        setAnchors(text, TextAnchor::Middle);
    const double share = along / track.length();
    text.pathStart = !centre ? shareOf(text.runs.front().anchor) : text.pathFlipped ? 1 - share : share;
}

void flowInShapes(Text& text, std::vector<TextGuide> shapes)
{
    setFlow(text, TextFlow::Shapes, std::move(shapes));
    text.padding = text.runs.front().font.size / 4;
}

void reformat(Text& text, const std::function<void(Text&)>& change)
{
    const Text before = text;
    change(text);
    const auto differIn = [&](auto member) {
        const auto valuesIn = [&](const Text& own) {
            std::vector<double> values;
            for (const TextRun& run : own.runs)
                if (values.empty() || values.back() != run.font.*member)
                    values.push_back(run.font.*member);
            return values;
        };
        return valuesIn(before) != valuesIn(text);
    };
    if (differIn(&Font::size))
        text.strut = 0;
    // The original rules make up no bold. In a text of one size the new ones space the lines alike.
    const auto hasFirstSize = [&](const TextRun& run) { return run.font.size == text.runs.front().font.size; };
    if (differIn(&Font::weight) && std::ranges::all_of(text.runs, hasFirstSize))
        text.rules = TextRules::Css;
    if (before.flow == TextFlow::Box && text.flow == TextFlow::Box && before.writingMode == WritingMode::Horizontal &&
        !text.isVertical() && originOf(text) == originOf(before))
        setOrigin(text, lineOrigin(text) + Point{0, frameOf(before).top - frameOf(text).top});
}

} // namespace spandrel::edit::drawing
