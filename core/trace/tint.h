#pragma once

#include "core/color/bitmap.h"
#include "core/trace/grid.h"

namespace spandrel::trace {

/// Red, green, blue and alpha from 0 to 255, with alpha multiplied in, so that an edge's pixels lie on the straight
/// line between the colours on either side.
struct Tint {
    std::array<float, 4> channels{};

    static Tint of(std::uint32_t argb)
    {
        const auto alpha = static_cast<float>(argb >> 24);
        const auto channel = [&](int shift) {
            return static_cast<float>(argb >> shift & 255) * (alpha * (1.0F / 255));
        };
        return {{channel(16), channel(8), channel(0), alpha}};
    }
    static Tint at(const Bitmap& image, Pixel p)
    {
        const std::int64_t row = std::clamp(p.y, 0, image.height - 1);
        return of(image.pixels[static_cast<std::size_t>(row * image.width + std::clamp(p.x, 0, image.width - 1))]);
    }

    Tint plus(const Tint& other, float factor) const
    {
        Tint sum;
        for (std::size_t i = 0; i < 4; ++i)
            sum.channels[i] = channels[i] + other.channels[i] * factor;
        return sum;
    }
    Tint operator-(const Tint& other) const { return plus(other, -1); }
    float dot(const Tint& other) const
    {
        const auto& [red, green, blue, alpha] = other.channels;
        return (channels[0] * red + channels[1] * green) + (channels[2] * blue + channels[3] * alpha);
    }
    float squaredDistance(const Tint& other) const { return (*this - other).dot(*this - other); }
    /// How much of `to` is in the nearest mixture of the two, from 0 to 1.
    float shareBetween(const Tint& from, const Tint& to) const
    {
        return std::clamp((*this - from).dot(to - from) / std::max(from.squaredDistance(to), 1.0F), 0.0F, 1.0F);
    }
};

inline Tint mixed(const Tint& from, const Tint& to, float share) { return from.plus(to - from, share); }

/// What is nearly clear or nearly opaque becomes wholly so.
inline Color colorOf(const Tint& tint)
{
    const float alpha = tint.channels[3];
    if (alpha < 8)
        return Color::transparent();
    const auto channel = [&](std::size_t index) {
        return static_cast<std::uint8_t>(std::min(255.0F, tint.channels[index] * 255 / alpha + 0.5F));
    };
    return {channel(0), channel(1), channel(2), alpha > 247 ? 1 : std::round(alpha) / 255};
}

/// What a pixel is to its neighbours.
enum class Setting : std::uint8_t {
    Flat,   ///< Like them.
    Detail, ///< Unlike them, and no mixture: a thin line, or one side of a hard edge.
    Mixed   ///< Between those on opposite sides.
};

inline Setting settingOf(const Bitmap& image, Pixel p)
{
    constexpr float alike = 20 * 20;
    const Tint own = Tint::at(image, p);
    Setting setting = Setting::Flat;
    for (const int across : {0, 1}) {
        const Tint rise = own - Tint::at(image, {p.x - across, p.y - 1 + across});
        const Tint further = Tint::at(image, {p.x + across, p.y + 1 - across}) - own;
        const auto [less, more] = std::minmax({rise.dot(rise), further.dot(further)});
        if (more <= alike)
            continue;
        if (100 * less > more && rise.dot(further) > 0)
            return Setting::Mixed;
        setting = Setting::Detail;
    }
    return setting;
}

} // namespace spandrel::trace
