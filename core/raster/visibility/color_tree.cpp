#include "core/raster/visibility/color_tree.h"

namespace spandrel::raster::visibility {

ColorTree::ColorTree(const PixelScene& scene) : m_slotsOfRegion(scene.regions().size())
{
    addStack(scene, scene.stack().rearmost, scene.stack().backing, {});
}

std::size_t ColorTree::addStack(const PixelScene& scene, std::uint32_t rearmost, Rgba backing, Slot parent)
{
    const std::size_t index = m_stacks.size();
    m_stacks.emplace_back();
    TreeStack stack{backing, parent, {}, {}, {}};
    bool blends = false;
    for (std::uint32_t i = rearmost; i != 0; i = stack.fragments.back()->front) {
        const Fragment& fragment = scene.store().fragments[i];
        const Slot slot{index, stack.fragments.size()};
        stack.fragments.push_back(&fragment);
        if (fragment.isFigure()) {
            m_slotsOfRegion[scene.regionOf(i)].push_back(slot);
            stack.colors.push_back(fragment.outside());
        } else {
            const std::size_t own = addStack(scene, fragment.link, fragment.inside(), slot);
            stack.colors.push_back(colorOf(m_stacks[own]));
            blends = blends || (fragment.kind == Fragment::Kind::Layer && fragment.blend != BlendMode::Normal);
        }
    }
    if (!blends) {
        stack.effects.resize(2 * std::bit_ceil(stack.fragments.size()));
        for (std::size_t position = 0; position < stack.fragments.size(); ++position)
            set(stack, position, stack.colors[position]);
    }
    m_stacks[index] = std::move(stack);
    return index;
}

void ColorTree::setInside(std::uint32_t region, bool inside)
{
    for (Slot slot : m_slotsOfRegion[region]) {
        const Fragment& figure = *m_stacks[slot.stack].fragments[slot.position];
        set(m_stacks[slot.stack], slot.position, inside ? figure.inside() : figure.outside());
        while (slot.stack != 0) {
            const TreeStack& changed = m_stacks[slot.stack];
            slot = changed.parent;
            set(m_stacks[slot.stack], slot.position, colorOf(changed));
        }
    }
}

void ColorTree::set(TreeStack& stack, std::size_t position, Rgba color)
{
    stack.colors[position] = color;
    if (stack.effects.empty())
        return;
    Effect effect{color, 1 - alphaOf(color)};
    if (const Fragment& fragment = *stack.fragments[position]; !fragment.isFigure()) {
        effect.added = fragment.applied(color, Rgba{});
        effect.kept = alphaOf(fragment.applied(color, splat(1)) - effect.added);
    }
    std::size_t node = stack.effects.size() / 2 + position;
    stack.effects[node] = effect;
    for (node /= 2; node != 0; node /= 2) {
        const Effect& back = stack.effects[2 * node];
        const Effect& front = stack.effects[2 * node + 1];
        // Arithmetic on the tiny numbers that thousands of translucent shapes leave would be very slow.
        const float kept = back.kept * front.kept;
        stack.effects[node] = {front.added + back.added * front.kept, kept < 1e-9F ? 0 : kept};
    }
}

Rgba ColorTree::colorOf(const TreeStack& stack)
{
    if (!stack.effects.empty())
        return stack.effects[1].added + stack.backing * stack.effects[1].kept;
    Rgba color = stack.backing;
    for (std::size_t i = 0; i < stack.fragments.size(); ++i)
        color = stack.fragments[i]->isFigure() ? over(stack.colors[i], color)
                                               : stack.fragments[i]->applied(stack.colors[i], color);
    return color;
}

} // namespace spandrel::raster::visibility
