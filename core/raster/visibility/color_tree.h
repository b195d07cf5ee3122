#pragma once

#include "core/raster/visibility/pixel_scene.h"

namespace spandrel::raster::visibility {

/// The colour of a deep stack at a point that moves about the pixel. Compositing is associative, so each stack is
/// kept as a balanced tree of partial results, and crossing an edge costs the logarithm of the depth.
class ColorTree {
public:
    /// Starts outside every region.
    explicit ColorTree(const PixelScene& scene);

    void setInside(std::uint32_t region, bool inside);
    Rgba color() const { return colorOf(m_stacks.front()); }

private:
    /// Takes the colour behind to `added + behind · kept`.
    struct Effect {
        Rgba added{};
        float kept = 1;
    };
    struct Slot {
        std::size_t stack;
        std::size_t position;
    };
    struct TreeStack {
        Rgba backing;
        Slot parent;
        std::vector<const Fragment*> fragments;
        /// For a figure its present colour, and for the other kinds that of their own stack.
        std::vector<Rgba> colors;
        /// A heap whose leaves are the fragments, rearmost first. Blend modes do not fit it; with one it is empty.
        std::vector<Effect> effects;
    };

    std::size_t addStack(const PixelScene& scene, std::uint32_t rearmost, Rgba backing, Slot parent);
    static void set(TreeStack& stack, std::size_t position, Rgba color);
    static Rgba colorOf(const TreeStack& stack);

    std::vector<TreeStack> m_stacks;
    std::vector<std::vector<Slot>> m_slotsOfRegion;
};

} // namespace spandrel::raster::visibility
