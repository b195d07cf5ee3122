#include "core/io/svg/convert/elements/text/text.h"

#include "core/document/text_characters.h"
#include "core/io/svg/convert/elements/elements.h"
#include "core/io/svg/convert/elements/text/arrangement.h"
#include "core/io/svg/convert/elements/text/guides.h"
#include "core/io/svg/convert/elements/text/runs.h"
#include "core/io/svg/convert/resources/resources.h"

namespace spandrel::io::svg::convert::elements::text {
namespace {

/// What becomes one node.
struct TextPart {
    UnpaintedText unpainted;
    std::vector<GuideOrigin> origins = {};
};

/// What follows a `textPath` goes on from the last of its letters that shows.
void continueAfter(const Text& before, Letter& letter)
{
    const TextLayout layout(before);
    const std::vector<std::vector<PlacedGlyph>> glyphs = layout.glyphs();
    if (glyphs.empty() || glyphs.back().empty())
        return;
    const PlacedGlyph& last = glyphs.back().back();
    const Point end = last.transform.map({last.face->advance(last.id), 0});
    letter.x = letter.x.value_or(end.x);
    letter.y = letter.y.value_or(end.y);
}

std::vector<TextPart> arranged(Letters& letters, const ReadGuides& shapes, bool wraps, const Scope& scope)
{
    applyOldOrientations(letters, scope);
    if (!wraps)
        applyTextLengths(letters, scope);
    std::vector<TextPart> parts;
    for (std::vector<Letter>& own : partsOf(letters.all, wraps, scope)) {
        const TextSpan* onPath = wraps ? nullptr : own.front().span->onPath;
        const ReadGuides path = onPath != nullptr ? pathToFollow(*onPath->element, scope) : ReadGuides{};
        if (std::ranges::all_of(own, [](const Letter& letter) { return QChar::isSpace(letter.code); }))
            continue;
        if (onPath == nullptr && !parts.empty())
            continueAfter(parts.back().unpainted.text, own.front());
        TextPart& part =
            parts.emplace_back(TextPart{textOf(withBidiControls(own)), wraps ? shapes.origins : path.origins});
        if (wraps)
            wrap(part.unpainted.text, part.unpainted.spans, shapes, scope);
        else if (onPath != nullptr)
            putOnPath(part.unpainted.text, *onPath->element, path, scope);
    }
    return parts;
}

/// The span whose effects all of the runs have, or null.
const TextSpan* commonEffects(std::span<const TextSpan* const> spans)
{
    const TextSpan* owner = spans.front()->withEffects;
    return std::ranges::all_of(spans, [&](const TextSpan* span) { return span->withEffects == owner; }) ? owner
                                                                                                        : nullptr;
}

Built built(TextPart part, const Rect& box, const Scope& scope)
{
    const std::vector<const TextSpan*> spans = part.unpainted.spans;
    Built result{{.content = painted(std::move(part.unpainted), box, scope),
                  .visible = std::ranges::any_of(spans, [](const TextSpan* span) { return span->style.visible; }),
                  .antialias = scope.style->smoothText},
                 box};
    if (!part.origins.empty() && !scope.isCopy)
        scope.reading.guideOrigins[result.node.key] = std::move(part.origins);
    if (const TextSpan* owner = commonEffects(spans)) {
        applyEffects(result, *owner->element, scopeOf(*owner, scope));
        // The span's opacity is in its paints.
        result.node.opacity = 1;
    }
    return result;
}

} // namespace

MaybeBuilt convertText(const xml::Element& element, const Scope& scope)
{
    const ReadGuides shapes = shapesToFill(element, scope);
    const bool wraps = !shapes.guides.empty() || inlineSizeOf(scope) > 0;
    Letters letters(element, scope, wraps);
    std::vector<TextPart> parts = arranged(letters, shapes, wraps, scope);
    if (parts.empty())
        return std::nullopt;

    const bool hasSpanEffects =
        std::ranges::any_of(letters.spans, [](const TextSpan& span) { return span.withEffects != nullptr; });
    Rect box;
    if (scope.wantsBox || hasSpanEffects ||
        std::ranges::any_of(letters.spans, [](const TextSpan& span) { return resources::paintNeedsBox(span.style); }))
        for (const TextPart& part : parts)
            box = box.united(TextLayout(part.unpainted.text).cellBounds());
    if (parts.size() == 1 && !hasSpanEffects)
        return built(std::move(parts.front()), box, scope);

    std::vector<NodePtr> nodes;
    for (TextPart& part : parts)
        if (NodePtr node = frozen(built(std::move(part), box, scope).node, scope))
            nodes.push_back(std::move(node));
    return Built{{.content = Group{NodeList(nodes)}}, box};
}

} // namespace spandrel::io::svg::convert::elements::text
