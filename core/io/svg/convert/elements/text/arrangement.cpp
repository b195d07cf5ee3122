#include "core/io/svg/convert/elements/text/arrangement.h"

#include "core/document/fonts.h"
#include "core/document/text_characters.h"
#include "core/io/svg/convert/elements/text/runs.h"

#include <numbers>

namespace spandrel::io::svg::convert::elements::text {
namespace {

template <typename Differ> std::vector<std::span<Letter>> cutWhere(std::span<Letter> letters, const Differ& differ)
{
    std::vector<std::span<Letter>> pieces;
    for (std::size_t first = 0, end = 1; first < letters.size(); first = end++) {
        while (end < letters.size() && !differ(letters[end - 1], letters[end]))
            ++end;
        pieces.push_back(letters.subspan(first, end - first));
    }
    return pieces;
}

bool differInEffects(const Letter& a, const Letter& b) { return a.span->withEffects != b.span->withEffects; }

/// Gives a position of its own to each stretch of letters that would move if the others were taken away.
void pinInPlace(std::span<Letter> letters)
{
    const std::vector<CharacterCell> cells = cellsOf(letters);
    const auto isApart = [](const Letter& a, const Letter& b) {
        return differInEffects(a, b) || b.x || b.y || a.code == U'\n';
    };
    for (const std::span<Letter> stretch : cutWhere(letters, isApart)) {
        const auto own =
            std::span(cells).subspan(static_cast<std::size_t>(stretch.data() - letters.data()), stretch.size());
        Rect box;
        for (const CharacterCell& cell : own)
            box = box.united(Rect::between(cell.start, cell.end));
        Letter& first = stretch.front();
        first.x = box.left + shareOf(first.span->look.anchor) * box.width();
        first.y = own.front().start.y + first.span->look.baselineShift;
        first.shift = {};
    }
}

/// Adds `gap` between each two clusters. Letter spacing would pass over joined letters, so those are shifted.
void spaceOut(std::span<Letter> letters, std::span<const CharacterCell> cells, double gap)
{
    if (std::ranges::none_of(letters, [](const Letter& letter) { return isOfJoinedScript(letter.code); })) {
        for (Letter& letter : letters)
            letter.extraSpacing += gap;
        return;
    }
    for (std::size_t i = 0; i < letters.size(); ++i)
        letters[i].shift.x += cells[i].isCaretStop ? gap : 0;
    // The leftmost has been shifted too.
    if (letters.front().x)
        *letters.front().x -= gap;
}

/// Each stands on the baseline, and one on its side takes as much room as a line is high.
void turnByQuarters(std::span<Letter> letters)
{
    const std::vector<CharacterCell> cells = cellsOf(letters);
    Point back;
    for (std::size_t i = 0; i < letters.size(); ++i) {
        Letter& letter = letters[i];
        if (!cells[i].isCaretStop)
            continue;
        const std::size_t turns = letter.span->style.quarterTurns;
        const FontMeasures font = measuresOf(letter.span->look.font);
        const double width = distance(cells[i].start, cells[i].end);
        const Point origin =
            std::array<Point, 4>{{{}, {0, -width}, {width, -font.capHeight}, {font.capHeight, 0}}}.at(turns);
        letter.angle += static_cast<double>(turns) * std::numbers::pi / 2;
        letter.shift = letter.shift + origin + Point{letter.x ? 0 : back.x, letter.y ? 0 : back.y};
        back = Point{turns % 2 == 1 ? font.ascent + font.descent - width : 0, 0} - origin;
    }
}

} // namespace

void applyOldOrientations(Letters& letters, const Scope& scope)
{
    if (scope.style->writingMode == WritingMode::Horizontal) {
        if (std::ranges::any_of(letters.all, [](const Letter& letter) { return letter.span->style.quarterTurns != 0; }))
            turnByQuarters(letters.all);
        return;
    }
    // The programs that use those names centre small letters on a column, where CSS centres the font's whole height.
    for (Letter& letter : letters.all) {
        const TextSpan& span = *letter.span;
        if (scope.style->hasOldWritingMode && !standsUpright(letter.code, span.look.orientation)) {
            const FontMeasures font = measuresOf(span.look.font);
            letter.raise = (font.ascent - font.descent - font.xHeight) / 2;
        }
    }
}

void applyTextLengths(Letters& letters, const Scope& scope)
{
    const Axis axis = scope.style->writingMode == WritingMode::Horizontal ? Axis::X : Axis::Y;
    for (auto span = letters.spans.rbegin(); span != letters.spans.rend(); ++span) {
        const auto wanted = scopeOf(*span, scope).pixels(span->element->find("textLength"), axis);
        const auto own = std::span(letters.all).subspan(span->first, span->end - span->first);
        if (!wanted || *wanted < 0 || own.empty() || span->element->find("spandrel:stretch"))
            continue;
        scope.reading.spend({.characters = own.size()});
        double width = 0;
        std::size_t gaps = 0;
        const std::vector<CharacterCell> cells = cellsOf(own);
        for (std::size_t i = 0; i < cells.size(); ++i) {
            width += distance(cells[i].start, cells[i].end);
            gaps += i > 0 && cells[i].isCaretStop ? 1U : 0U;
        }
        if ((*span->element)["lengthAdjust"] == "spacingAndGlyphs")
            for (Letter& letter : own)
                letter.stretch *= width > 0 ? *wanted / width : 1;
        else if (gaps > 0)
            spaceOut(own, cells, (*wanted - width) / static_cast<double>(gaps));
    }
}

std::vector<std::vector<Letter>> partsOf(std::span<const Letter> letters, bool wraps, const Scope& scope)
{
    std::vector<Letter> all(letters.begin(), letters.end());
    std::vector<std::vector<Letter>> parts;
    const auto differInPath = [&](const Letter& a, const Letter& b) {
        return !wraps && a.span->onPath != b.span->onPath;
    };
    for (const std::span<Letter> stretch : cutWhere(all, differInPath)) {
        std::vector<std::span<Letter>> pieces = cutWhere(stretch, differInEffects);
        const TextSpan& span = *stretch.front().span;
        if (pieces.size() > 1 &&
            (wraps || span.onPath != nullptr || span.style.writingMode != WritingMode::Horizontal)) {
            scope.warn(SvgReader::tr("Filters, masks and clips on parts of a text were left out."));
            pieces = {stretch};
        } else if (pieces.size() > 1) {
            pinInPlace(stretch);
        }
        for (const std::span<Letter> piece : pieces)
            parts.emplace_back(piece.begin(), piece.end());
    }
    return parts;
}

} // namespace spandrel::io::svg::convert::elements::text
