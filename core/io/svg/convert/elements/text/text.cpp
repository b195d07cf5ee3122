#include "core/io/svg/convert/elements/text/text.h"
#include "core/document/text_layout.h"
#include "core/io/svg/convert/elements/elements.h"
#include "core/io/svg/convert/elements/text/letters.h"
#include "core/io/svg/convert/resources/resources.h"

namespace spandrel::io::svg::convert::elements::text {
namespace {

/// Lines that were placed one by one, evenly and at one margin, become lines of one paragraph, which is easier to edit.
void joinEvenLines(Text& text)
{
    const TextRun& first = text.runs.front();
    std::vector<std::size_t> starts;
    for (std::size_t i = 1; i < text.runs.size(); ++i)
        if (text.runs[i].x || text.runs[i].y)
            starts.push_back(i);
    const bool isPlain = std::ranges::all_of(text.runs, [&](const TextRun& run) {
        return run.shift == Point{} && run.font.size == first.font.size && !run.text.contains(u'\n');
    });
    if (!isPlain || starts.empty() || !first.x || !first.y || !(first.font.size > 1e-30))
        return;
    const double step = (text.runs[starts.back()].y.value_or(*first.y) - *first.y) / static_cast<double>(starts.size());
    double y = *first.y;
    for (const std::size_t start : starts) {
        const TextRun& run = text.runs[start];
        y += step;
        if (run.x != first.x || !run.y || !(std::abs(*run.y - y) < step * 1e-4))
            return;
    }
    text.lineHeight = step / first.font.size;
    for (const std::size_t start : starts) {
        text.runs[start - 1].text += u'\n';
        text.runs[start].x = text.runs[start].y = std::nullopt;
    }
}

void joinLikeRuns(Text& text)
{
    std::vector<TextRun> joined;
    for (TextRun& run : text.runs) {
        TextRun* last = joined.empty() ? nullptr : &joined.back();
        if (last != nullptr && !run.x && !run.y && run.shift == Point{} && run.font == last->font &&
            run.style == last->style && run.baselineShift == last->baselineShift &&
            run.glyphAngle == last->glyphAngle && run.anchor == last->anchor)
            last->text += run.text;
        else
            joined.push_back(std::move(run));
    }
    text.runs = std::move(joined);
}

Style styleOf(const TextSpan& span, const Rect& box, Scope scope)
{
    scope.style = &span.style;
    Style style = resources::paintedStyle(box, *span.element, scope);
    style.fillOpacity *= span.opacity;
    style.strokeOpacity *= span.opacity;
    return style;
}

void paintRuns(Text& text, std::span<const TextSpan* const> spans, const Rect& box, const Transform& turn,
               const Scope& scope)
{
    const bool isAllHidden = std::ranges::none_of(spans, [](const TextSpan* span) { return span->style.visible; });
    const Transform back = turn.inverted().value_or(Transform{});
    for (std::size_t i = 0; i < spans.size(); ++i) {
        Style& style = text.runs[i].style;
        if (i > 0 && spans[i] == spans[i - 1]) {
            style = text.runs[i - 1].style;
            scope.reading.spend({.bytes = style.pen.dashes.size() * sizeof(double)});
        } else if (spans[i]->style.visible || isAllHidden) {
            style = styleOf(*spans[i], box, scope);
            if (!turn.isIdentity()) {
                style.fill = transformed(style.fill, back);
                style.stroke = transformed(style.stroke, back);
            }
        } else {
            style.fill = NoPaint{};
        }
    }
}

} // namespace

MaybeBuilt convertText(const xml::Element& element, const Scope& scope)
{
    Letters letters(element, scope);
    Transform turn;
    if (scope.style->vertical) {
        setInColumns(letters);
        turn = {0, 1, -1, 0};
    }
    applyTextLengths(letters, scope);
    wrapLines(letters, scope);
    followPaths(letters, scope);
    if (std::ranges::all_of(letters.all, [](const Letter& letter) { return QChar::isSpace(letter.code); }))
        return std::nullopt;

    std::vector<const TextSpan*> spans;
    Text text = textOf(letters.all, &spans);
    const bool needsBox = scope.wantsBox || std::ranges::any_of(spans, [](const TextSpan* span) {
                              return resources::paintNeedsBox(span->style);
                          });
    const Rect box = needsBox ? TextLayout(text).cellBounds() : Rect{};
    paintRuns(text, spans, turn.mapBounds(box), turn, scope);
    joinEvenLines(text);
    joinLikeRuns(text);

    const bool visible = std::ranges::any_of(spans, [](const TextSpan* span) { return span->style.visible; });
    MaybeBuilt built = Built{
        {.content = std::move(text), .transform = turn, .visible = visible, .antialias = scope.style->smoothText}, box};
    if (!turn.isIdentity() && hasEffects(*scope.style))
        wrapInGroup(*built, scope);
    return built;
}

} // namespace spandrel::io::svg::convert::elements::text
