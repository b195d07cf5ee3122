#include "core/edit/drawing/text_attaching.h"

#include "core/document/failure.h"
#include "core/document/text_characters.h"
#include "core/document/text_guides.h"
#include "core/document/text_layout.h"
#include "core/document/text_track.h"
#include "core/edit/drawing/text_frames.h"

#include <QCoreApplication>

namespace spandrel::edit::drawing {
namespace {

struct TextAttaching {
    Q_DECLARE_TR_FUNCTIONS(TextAttaching)
};

bool isSetText(const Node& node) { return node.text() != nullptr && !node.text()->runs.empty(); }

struct TextAndGuides {
    Located text;
    std::vector<TextGuide> guides;
};

std::optional<TextAndGuides> textAndGuides(const Document& document, const KeySet& keys)
{
    std::vector<Located> places = locateAll(document, keys);
    const auto text = std::ranges::find_if(places, [](const Located& place) { return isSetText(*place.node); });
    if (text == places.end() || places.size() < 2)
        return std::nullopt;
    TextAndGuides result{*text, {}};
    places.erase(text);
    for (const Located& place : places) {
        if (place.node->shape() == nullptr)
            return std::nullopt;
        result.guides.push_back(guideFrom(place, result.text));
    }
    return result;
}

Restructured withTextChanged(const Document& document, NodeKey key, const std::function<void(Text&)>& change)
{
    return {withEdited(document, {key}, [&](Node& node, const Located&) { change(std::get<Text>(node.content)); }),
            {key}};
}

} // namespace

Restructured withTextOnPath(const Document& document, const KeySet& keys)
{
    const auto chosen = textAndGuides(document, keys);
    if (!chosen || chosen->guides.size() != 1)
        throw Failure(TextAttaching::tr("Select one text and the path or shape that it is to run along."));
    const TextGuide& guide = chosen->guides.front();
    return withTextChanged(document, chosen->text.node->key, [&](Text& text) {
        const Rect box = guide.path.bounds();
        const bool isLow = TextLayout(text).cellBounds().centre().y > box.centre().y + box.height() / 4;
        const Point centre{box.centre().x, isLow ? box.bottom : box.top};
        putOnPath(text, guide, TextTrack(guide.path, false).isLoop() ? std::optional(centre) : std::nullopt);
    });
}

Restructured withTextInShapes(const Document& document, const KeySet& keys)
{
    auto chosen = textAndGuides(document, keys);
    if (!chosen)
        throw Failure(TextAttaching::tr("Select one text and the shapes that it is to fill."));
    Restructured result = withTextChanged(document, chosen->text.node->key, [&](Text& text) {
        // Row by row, where a row is as tall as its highest shape, and in each row the way that the text reads.
        std::vector<TextGuide>& guides = chosen->guides;
        const double side = readsRightToLeft(plainText(text), text.direction) ? -1 : 1;
        std::ranges::stable_sort(guides, {}, [](const TextGuide& guide) { return guide.path.bounds().top; });
        for (auto first = guides.begin(), end = first; first != guides.end(); first = end) {
            const double bottom = first->path.bounds().bottom;
            end = std::find_if(first + 1, guides.end(),
                               [&](const TextGuide& g) { return g.path.bounds().top >= bottom; });
            std::ranges::stable_sort(first, end, {},
                                     [&](const TextGuide& g) { return side * g.path.bounds().centre().x; });
        }
        flowInShapes(text, std::move(guides));
    });
    // A balloon that was drawn after its words would hide them.
    const Located text = locateAll(result.document, result.made).front();
    if (const Located top = locateAll(document, keys).back(); top.parent == text.parent && top.index > text.index)
        result.document =
            withInserted(withRemoved(result.document, result.made), text.parent, {&text.node, 1}, top.index);
    return result;
}

Document withTextsReleased(const Document& document, const KeySet& keys)
{
    return rewritten(document, keys, [](const Located& place) {
        if (!isSetText(*place.node) || place.node->text()->flow == TextFlow::Lines)
            return std::vector{place.node};
        return std::vector{edited(place.node, [](Node& copy) { unwrap(std::get<Text>(copy.content)); })};
    });
}

Restructured withGuidesAsShapes(const Document& document, const KeySet& keys)
{
    Restructured result{document, {}};
    for (const Located& place : locateAll(document, keys)) {
        if (place.node->text() == nullptr)
            continue;
        std::vector<TextGuide> guides = place.node->text()->guides;
        std::vector<NodePtr> shapes;
        for (TextGuide& guide : guides) {
            if (guide.source == 0) {
                shapes.push_back(
                    makeNode({.content = Shape{guide.path, {.fill = NoPaint{}}}, .transform = place.node->transform}));
                guide.source = shapes.back()->key;
            }
            result.made.insert(guide.source);
        }
        if (shapes.empty())
            continue;
        const Document linked =
            withTextChanged(result.document, place.node->key, [&](Text& text) { text.guides = guides; }).document;
        result.document =
            withInserted(linked, place.parent, shapes, locate(linked, place.node->key).value_or(place).index);
    }
    if (result.made.empty())
        throw Failure(TextAttaching::tr("Select a text that is on a path or in a shape."));
    return result;
}

} // namespace spandrel::edit::drawing
