#include "core/document/fonts.h"
#include "core/document/text_geometry.h"
#include "core/geometry/flatten.h"
#include "core/io/svg/convert/elements/elements.h"
#include "core/io/svg/convert/elements/text/letters.h"
#include "core/io/syntax/path_data.h"

#include <numbers>

namespace spandrel::io::svg::convert::elements::text {
namespace {

/// One cell for each letter, as they would lie if nothing else were done to them.
std::vector<CharacterCell> cellsOf(std::span<const Letter> letters)
{
    const TextGeometry geometry(textOf(letters));
    std::vector<CharacterCell> cells;
    std::size_t unit = 0;
    for (const Letter& letter : letters) {
        cells.push_back(geometry.cells()[std::min(unit, geometry.cells().size() - 1)]);
        unit += QChar::requiresSurrogates(letter.code) ? 2U : 1U;
    }
    return cells;
}

double widthOf(const CharacterCell& cell) { return distance(cell.start, cell.end); }

/// A path that can be walked by distance.
class Track {
public:
    struct Place {
        Point position;
        Point direction;
    };

    Track(const Path& path, bool reversed)
    {
        const Rect box = path.controlBounds();
        const Polylines lines = flatten(path, std::max((box.width() + box.height()) * 2e-6, 1e-9));
        for (std::size_t i = 0; i < lines.size(); ++i) {
            const auto points = lines[i];
            for (std::size_t j = 1; j < points.size() + (lines.isClosed(i) ? 1 : 0); ++j)
                if (const Point to = points[j % points.size()]; to != points[j - 1])
                    m_steps.push_back({reversed ? to : points[j - 1], reversed ? points[j - 1] : to});
        }
        if (reversed)
            std::ranges::reverse(m_steps);
        double reached = 0;
        for (Step& step : m_steps)
            step.reached = reached += distance(step.from, step.to);
    }

    std::size_t stepCount() const { return m_steps.size(); }
    double size() const { return m_steps.empty() ? 0 : m_steps.back().reached; }

    std::optional<Place> at(double along) const
    {
        const auto step = std::ranges::lower_bound(m_steps, along, {}, &Step::reached);
        if (!(along >= 0) || step == m_steps.end())
            return std::nullopt;
        const Point heading = normalized(step->to - step->from);
        return Place{step->to - heading * (step->reached - along), heading};
    }

private:
    struct Step {
        Point from;
        Point to;
        double reached = 0;
    };
    std::vector<Step> m_steps;
};

/// The outline of a shape that a text refers to, with the shape's own transform.
Path referredPath(const xml::Element* shape, const Scope& scope)
{
    if (shape == nullptr)
        return {};
    const Reading::Visit visit(scope.reading, *shape);
    const Scope own = scope.inside(*shape);
    const auto geometry = shapeGeometry(*shape, own);
    return geometry ? geometry->path.transformed(transformOf(own)) : Path();
}

void followPath(std::span<Letter> letters, const xml::Element& element, const Scope& scope)
{
    Path path = syntax::parsePathData(element["path"]).path;
    if (path.isEmpty())
        path = referredPath(scope.reading.links.find(element.link(), element), scope);
    const Track track(path, element["side"] == "right");
    scope.reading.spend({.bytes = 8 * track.stepCount()});
    const syntax::Length stated = syntax::parseLength(element["startOffset"]).value_or(syntax::Length{});
    const double start = scope.style->pixels(stated, track.size());

    for (Letter& letter : letters)
        letter.y.reset();
    const std::vector<CharacterCell> cells = cellsOf(letters);
    for (std::size_t i = 0; i < letters.size(); ++i) {
        Letter& letter = letters[i];
        if (!cells[i].isCaretStop) {
            letter = {letters[i - 1].code == 0 ? 0 : letter.code,
                      letter.span,
                      {},
                      {},
                      {},
                      letters[i - 1].angle,
                      letter.stretch};
            continue;
        }
        const TextRun& look = letter.span->look;
        const double width = widthOf(cells[i]);
        const double left = letter.angle != 0 ? cells[i].start.x : std::min(cells[i].start.x, cells[i].end.x);
        const auto place = track.at(start + left + width / 2);
        if (!place) {
            letter.code = 0;
            continue;
        }
        // The letter becomes a line of its own, so its anchor and its baseline shift will be applied to it again.
        const Point origin =
            place->position - place->direction * (width / 2) + perpendicular(place->direction) * cells[i].start.y;
        const double spacing = i + 1 < letters.size() ? look.font.letterSpacing + letter.stretch : 0;
        letter.x = origin.x + (width - spacing) * static_cast<double>(look.anchor) / 2;
        letter.y = origin.y + look.baselineShift;
        letter.shift = {};
        letter.angle += std::atan2(place->direction.y, place->direction.x);
    }
}

/// The box that `flowRoot` or `shape-inside` fills.
Rect flowBox(const TextSpan& text, const Scope& scope)
{
    const xml::Element& element = *text.element;
    const xml::Element* shape = scope.reading.links.find(text.style.shapeInside, element);
    if (const xml::Element* region = element.child("flowRegion"))
        for (const xml::Element& child : *region)
            if (shape == nullptr && (isShape(child) || child.is("use")))
                shape = child.is("use") ? scope.reading.links.find(child.link(), child) : &child;
    if (shape != nullptr && !shape->is("rect"))
        scope.warn(SvgReader::tr("Text that flowed in a shape was set in the box around it."));
    return referredPath(shape, scope).bounds();
}

void breakAtSpaces(std::vector<Letter>& letters, double room)
{
    const std::vector<CharacterCell> cells = cellsOf(letters);
    double used = 0;
    double usedAtSpace = 0;
    Letter* space = nullptr;
    for (std::size_t i = 0; i < letters.size(); ++i) {
        used += widthOf(cells[i]);
        if (letters[i].code == U'\n') {
            used = 0;
            space = nullptr;
        } else if (letters[i].code == U' ') {
            usedAtSpace = used;
            space = &letters[i];
        } else if (used > room && space != nullptr) {
            std::exchange(space, nullptr)->code = U'\n';
            used -= usedAtSpace;
        }
    }
}

bool isUprightInColumns(char32_t code)
{
    const QChar::Script script = QChar::script(code);
    return script == QChar::Script_Han || script == QChar::Script_Hiragana || script == QChar::Script_Katakana ||
           script == QChar::Script_Hangul || script == QChar::Script_Bopomofo || script == QChar::Script_Yi;
}

} // namespace

void applyTextLengths(Letters& letters, const Scope& scope)
{
    for (auto span = letters.spans.rbegin(); span != letters.spans.rend(); ++span) {
        const auto wanted = scope.pixels(span->element->find("textLength"), Axis::X);
        const auto own = std::span(letters.all).subspan(span->first, span->end - span->first);
        if (!wanted || *wanted < 0 || own.size() < 2)
            continue;
        scope.reading.spend({.characters = own.size()});
        double width = 0;
        for (const CharacterCell& cell : cellsOf(own))
            width += widthOf(cell);
        if ((*span->element)["lengthAdjust"] == "spacingAndGlyphs" && std::abs(*wanted - width) > width / 10)
            scope.warn(SvgReader::tr("Text that was stretched to a length was spaced out to it instead."));
        for (Letter& letter : own.first(own.size() - 1))
            letter.stretch += (*wanted - width) / static_cast<double>(own.size() - 1);
    }
}

void followPaths(Letters& letters, const Scope& scope)
{
    for (std::size_t first = 0, end = 1; first < letters.all.size(); first = end++) {
        const TextSpan* path = letters.all[first].span->onPath;
        while (end < letters.all.size() && letters.all[end].span->onPath == path)
            ++end;
        if (path == nullptr)
            continue;
        scope.warn(SvgReader::tr("Text on a path was placed letter by letter, and no longer follows the path."));
        // The text's own position says nothing of where it starts along the path.
        if (first == 0 && letters.spans.front().element->find("y"))
            letters.all[0].x.reset();
        followPath(std::span(letters.all).subspan(first, end - first), *path->element, scope);
    }
    std::erase_if(letters.all, [](const Letter& letter) { return letter.code == 0; });
}

void wrapLines(Letters& letters, const Scope& scope)
{
    const TextSpan& text = letters.spans.front();
    const Rect box = flowBox(text, scope);
    const double room = box.isEmpty() ? scope.pixels(text.style.inlineSize, Axis::X) : box.width();
    // Inkscape also writes where each line went, for programs that cannot wrap.
    if (!(room > 0) || letters.all.empty() || std::ranges::any_of(letters.spans, [&](const TextSpan& span) {
            return &span != &text && span.element->find("y");
        }))
        return;
    scope.warn(SvgReader::tr("Flowed text was broken into lines, and no longer wraps by itself."));
    breakAtSpaces(letters.all, room);
    if (box.isEmpty())
        return;
    for (TextSpan& span : letters.spans)
        span.look.anchor = span.style.textAlign;
    Letter& first = letters.all.front();
    const Font& font = first.span->look.font;
    const FontMeasures measures = measuresOf(font);
    const double lineHeight = textOf({&first, 1}).lineHeight * font.size;
    first.x = box.left + room * static_cast<double>(first.span->look.anchor) / 2;
    first.y = box.top + (lineHeight + measures.ascent - measures.descent) / 2;
}

void setInColumns(Letters& letters)
{
    // The node is given a quarter turn, so positions and the letters that stay upright get the opposite one.
    Point undo;
    for (Letter& letter : letters.all) {
        const std::optional<double> across = std::exchange(letter.x, letter.y);
        letter.y = across ? std::optional(-*across) : std::nullopt;
        letter.shift = -perpendicular(letter.shift) + Point{letter.x ? 0 : undo.x, letter.y ? 0 : undo.y};
        undo = {};
        if (isUprightInColumns(letter.code)) {
            const TextRun& look = letter.span->look;
            const Point move{look.font.size / 2 - look.baselineShift, look.font.size / 2 + look.baselineShift};
            letter.angle -= std::numbers::pi / 2;
            letter.shift = letter.shift + move;
            undo = -move;
        }
    }
}

} // namespace spandrel::io::svg::convert::elements::text
