#include "core/edit/drawing/patterns.h"

#include "core/document/failure.h"
#include "core/document/links.h"
#include "core/document/pages.h"
#include "core/document/parts.h"
#include "core/edit/drawing/gradient_editing.h"
#include "core/edit/live_fills.h"
#include "core/scene/evaluate.h"

#include <QCoreApplication>

namespace spandrel::edit::drawing {
namespace {

struct Patterns {
    Q_DECLARE_TR_FUNCTIONS(Patterns)
};

const Pattern* patternOf(const Paint& paint)
{
    const auto* pattern = std::get_if<PatternPtr>(&paint);
    return pattern != nullptr && (*pattern)->content && !(*pattern)->tile.isEmpty() ? pattern->get() : nullptr;
}

/// Gives every user of the pattern `content` in place of the old one, whose key it has.
Document withContent(const Document& document, const NodePtr& content)
{
    const auto isUser = [&](const Paint& paint) {
        return patternOf(paint) != nullptr && patternOf(paint)->content->key == content->key;
    };
    const auto replaced = [&](const NodePtr& part) {
        bool uses = false;
        forEachPaint(*part, [&](const Paint& paint) { uses = uses || isUser(paint); });
        return !uses ? part : edited(part, [&](Node& node) {
            forEachPaint(node, [&](Paint& paint) {
                if (isUser(paint))
                    paint = std::make_shared<const Pattern>(
                        Pattern{content, patternOf(paint)->tile, patternOf(paint)->transform});
            });
        });
    };
    Document result = document;
    for (NodePtr* tree : {&result.root, &result.symbols})
        *tree = withEachPart(*tree, nullptr, replaced);
    return result;
}

/// From the pattern's coordinates to the page: upright, at the size that it shows, and clear of `user` if there is
/// room.
Transform placeBeside(const Rect& user, const Pattern& pattern, const Rect& page)
{
    static constexpr double gap = 10;
    const double scale = pattern.transform.meanScale() > 0 ? pattern.transform.meanScale() : 1;
    const Point size = Point{pattern.tile.width(), pattern.tile.height()} * scale;
    const std::array corners{Point{user.right + gap, user.top}, Point{user.left - gap - size.x, user.top},
                             Point{user.left, user.bottom + gap}, Point{user.left, user.top - gap - size.y}};
    const auto* fitting =
        std::ranges::find_if(corners, [&](Point at) { return page.contains(Rect::between(at, at + size)); });
    return Transform::translation(fitting != corners.end() ? *fitting : corners.front()) *
           Transform::scaling(scale, scale) * Transform::translation(-pattern.tile.topLeft());
}

} // namespace

Restructured withPatternMade(const Document& document, const KeySet& keys)
{
    if (std::ranges::any_of(outermost(document, keys), [](const Located& place) { return place.node->isLayer(); }))
        throw Failure(Patterns::tr("A pattern is made of objects. Select those on the layer, not the layer itself."));
    const Restructured grouped = withGrouped(withFillsFrozen(document, keys), keys);
    KeySet made;
    const Document result = rewritten(grouped.document, grouped.made, [&](const Located& group) {
        const Rect tile = evaluate(grouped.document, group.node)->bounds;
        if (!(tile.width() > 0 && tile.height() > 0))
            throw Failure(Patterns::tr("The selection shows nothing that could be repeated."));
        const Style style{.fill = std::make_shared<const Pattern>(Pattern{group.node, tile, {}})};
        const NodePtr sample = makeNode({.content = Shape{.style = style, .form = RectangleForm{tile, {}}}});
        made.insert(sample->key);
        return std::vector{sample};
    });
    return {withLinksMended(grouped.document, result), made};
}

std::optional<Pattern> patternOnPage(const Located& leaf, PaintRole role)
{
    const Style* style = leadingStyle(*leaf.node);
    const Pattern* own = style != nullptr ? patternOf(paintIn(*style, role)) : nullptr;
    return own != nullptr ? std::optional(Pattern{own->content, own->tile, paintToPage(leaf) * own->transform})
                          : std::nullopt;
}

std::vector<Pattern> patternsIn(const Document& document)
{
    std::vector<Pattern> patterns;
    KeySet seen;
    forEachNode(document, [&](const Located& place) {
        for (const PaintRole role : {PaintRole::Fill, PaintRole::Stroke})
            if (const auto pattern = patternOnPage(place, role); pattern && seen.insert(pattern->content->key).second)
                patterns.push_back(*pattern);
    });
    return patterns;
}

Paint patternFor(const Pattern& pattern, const StyleOwner& owner)
{
    Transform placement = Transform::scaling(1 / owner.scale, 1 / owner.scale) * pattern.transform;
    const Point corner = owner.box.isEmpty() ? Point{} : owner.box.topLeft();
    placement = Transform::translation(corner - placement.map(pattern.tile.topLeft())) * placement;
    return std::make_shared<const Pattern>(Pattern{pattern.content, pattern.tile, placement});
}

Document withPatternsChanged(const Document& document, const KeySet& leaves, PaintRole role,
                             const std::function<void(Pattern&)>& change)
{
    KeySet patterned;
    for (const Located& leaf : locateAll(document, leaves))
        if (patternOnPage(leaf, role))
            patterned.insert(leaf.node->key);
    return withPaintsOnPage(document, patterned, role, [&](const Located& leaf) {
        Pattern pattern = patternOnPage(leaf, role).value_or(Pattern{});
        change(pattern);
        return std::make_shared<const Pattern>(std::move(pattern));
    });
}

Rect artBounds(const Document& document, const Pattern& pattern) { return evaluate(document, pattern.content)->bounds; }

Restructured withTileShown(const Document& document, const Located& leaf, PaintRole role)
{
    const auto pattern = patternOnPage(leaf, role);
    const auto layer = locate(document, leaf.layer);
    if (!pattern || !layer)
        throw Failure(Patterns::tr("Select an object that is painted with a pattern."));
    const NodePtr& content = pattern->content;
    if (content->copy() != nullptr && locate(document, content->copy()->original))
        return {document, {content->copy()->original}};

    const Transform placement =
        layer->toPage().inverted().value_or(Transform{}) *
        placeBeside(pageBounds(document, leaf), *pattern, pageUnder(document, pageBounds(document, leaf)).box());
    const NodePtr art = duplicated(content->group() != nullptr ? content : makeGroup(std::array{content}));
    const NodePtr shown = edited(art, [&](Node& group) {
        group.transform = placement * group.transform;
        group.name = Patterns::tr("Pattern tile");
    });
    const NodePtr link = makeNode(
        {.content = Copy{shown->key}, .transform = placement.inverted().value_or(Transform{}), .key = content->key});
    return {withContent(withInserted(document, leaf.layer, std::array{shown}), link), {shown->key}};
}

KeySet shownTiles(const Document& document)
{
    KeySet originals;
    forEachPart(document.root, &References::originals, [&](const NodePtr& part) {
        forEachPaint(*part, [&](const Paint& paint) {
            if (const Pattern* pattern = patternOf(paint); pattern != nullptr && pattern->content->copy() != nullptr)
                originals.insert(pattern->content->copy()->original);
        });
    });
    KeySet shown;
    for (const Located& place : locateAll(document, originals))
        shown.insert(place.node->key);
    return shown;
}

Document withTilesPutAway(const Document& document)
{
    // Hiding the group was only to get it out of the way.
    const KeySet tiles = shownTiles(document);
    const Document shown =
        withEdited(withFillsFrozen(document, tiles), tiles, [](Node& group, const Located&) { group.visible = true; });
    return withLinksMended(shown, withRemoved(shown, tiles));
}

} // namespace spandrel::edit::drawing
