#include "core/io/vector/whitened.h"

namespace spandrel {
namespace {

void whiten(Color& color) { color = Color::white().withAlpha(color.alpha); }

/// Replaces what is shared by a changed copy.
template <typename Value, typename Change> void changeShared(std::shared_ptr<const Value>& shared, Change change)
{
    Value copy = *shared;
    change(copy);
    shared = std::make_shared<const Value>(std::move(copy));
}

void whitenPaint(Paint& paint)
{
    if (auto* color = std::get_if<Color>(&paint))
        whiten(*color);
    else if (auto* gradient = std::get_if<GradientPtr>(&paint))
        changeShared(*gradient,
                     [](Gradient& copy) { std::ranges::for_each(copy.stops, whiten, &GradientStop::color); });
    else if (auto* shading = std::get_if<VertexColorsPtr>(&paint))
        changeShared(*shading, [](VertexColors& copy) { std::ranges::for_each(copy.colors, whiten); });
    else if (auto* pattern = std::get_if<PatternPtr>(&paint); pattern != nullptr && (*pattern)->content)
        changeShared(*pattern, [](Pattern& copy) { copy.content = whitened(copy.content); });
}

} // namespace

void forEachPaint(Node& node, const std::function<void(Paint&)>& change)
{
    const auto visit = [&](Style& style) {
        change(style.fill);
        change(style.stroke);
    };
    if (auto* shape = std::get_if<Shape>(&node.content))
        visit(shape->style);
    else if (auto* text = std::get_if<Text>(&node.content))
        std::ranges::for_each(text->runs, visit, &TextRun::style);
}

NodePtr whitened(const NodePtr& node)
{
    return edited(node, [](Node& copy) {
        copy.blend = BlendMode::Normal;
        forEachPaint(copy, whitenPaint);
        if (copy.filter)
            changeShared(copy.filter,
                         [](Filter& filter) { std::ranges::for_each(filter.effects, whiten, &Effect::shadowColor); });
        if (auto* image = std::get_if<Image>(&copy.content))
            changeShared(image->data, [](ImageData& data) {
                data.encoded.clear();
                for (std::uint32_t& pixel : data.bitmap.pixels)
                    pixel |= 0xffffff;
            });
        if (auto* group = std::get_if<Group>(&copy.content)) {
            std::vector<NodePtr> children = group->children.toVector();
            std::ranges::transform(children, children.begin(), whitened);
            group->children = NodeList(children);
        }
    });
}

} // namespace spandrel
