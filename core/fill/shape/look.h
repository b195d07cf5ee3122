#pragma once

#include "core/raster/display_list.h"

namespace spandrel::fill::shape {

/// What a bucket sees of a paint or of a stack of paints. A gradient or an image has no edges inside it, so it counts
/// as one colour: its mean.
struct Look {
    /// 0xAARRGGBB.
    std::uint32_t color = 0;
    /// How far any channel strays from `color`.
    int spread = 0;
    /// Tells apart the paints that vary; zero if none does.
    std::uint64_t texture = 0;

    bool operator==(const Look&) const = default;
};

/// `identity` becomes the texture if the paint varies.
Look lookOf(const raster::Drawing& drawing, std::uint64_t identity);
/// Whether nothing shows through the drawing anywhere.
bool isOpaque(const raster::Drawing& drawing);

/// Which looks a bucket fills.
struct LookRule {
    /// The seed's look, or the boundary's.
    Look reference;
    int tolerance = 0;
    bool isBoundary = false;

    bool accepts(const Look& look) const;
    /// The answer for every flat colour that lies, channel by channel, between the two; nothing if they may differ.
    std::optional<bool> acceptsAllBetween(std::uint32_t darkest, std::uint32_t lightest) const;
};

} // namespace spandrel::fill::shape
