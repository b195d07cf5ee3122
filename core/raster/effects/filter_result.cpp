#include "core/raster/effects/filter_result.h"

#include "core/raster/effects/step.h"

namespace spandrel::raster::effects {
namespace {

class FilterShader final : public paint::Shader {
public:
    FilterShader(const FilterResult& result, const Transform& toGrid, const paint::Shading& shading)
        : m_step(*result.step), m_kernels(result.workspace->kernels), m_opacity(shading.opacity),
          // Another filter may want this one at a coarse level.
          m_level(Level::fitting({length({toGrid.a, toGrid.c}), length({toGrid.b, toGrid.d})}, 1.999))
    {
        const Point scale = m_level.shrunk(Point{1, 1});
        const Transform t = m_toLevel = Transform::scaling(scale.x, scale.y) * toGrid;
        m_isAligned = std::abs(t.a - 1) + std::abs(t.b) + std::abs(t.c) + std::abs(t.d - 1) < 1e-12 &&
                      std::abs(t.e) + std::abs(t.f) < 1e-6;
    }

    void shade(Point first, int count, Rgba* out) const override
    {
        TileStore::spend(static_cast<std::size_t>(count));
        if (m_isAligned && std::abs(first.x) + std::abs(first.y) < farthest) {
            copyRow({static_cast<int>(std::floor(first.x)), static_cast<int>(std::floor(first.y))}, count, out);
        } else {
            for (int i = 0; i < count; ++i)
                out[i] = interpolated(m_toLevel.map({first.x + i, first.y}) - Point{0.5, 0.5});
        }
        for (int i = 0; i < count && m_opacity < 1; ++i)
            out[i] *= m_opacity;
    }

private:
    static constexpr double farthest = 1 << 30;

    /// Good until the next call on this thread. Each thread remembers a few, because the store has a lock.
    const Planes& tileAt(Pixel pixel) const
    {
        struct Recent {
            std::uint64_t shader = 0;
            Pixel tile;
            Planes pixels;
        };
        thread_local std::array<Recent, 4> recent;
        const Pixel tile{tileOf(pixel.x, m_level.tileSize().x), tileOf(pixel.y, m_level.tileSize().y)};
        Recent& slot = recent[static_cast<std::size_t>((tile.x & 1) | (tile.y & 1) << 1)];
        if (slot.shader != m_serial || slot.tile != tile)
            slot = {m_serial, tile, m_step.tile(m_level, tile.x, tile.y)};
        return slot.pixels;
    }

    void copyRow(Pixel from, int count, Rgba* out) const
    {
        for (int x = from.x, end = from.x + count; x < end;) {
            const int width = m_level.tileSize().x;
            const int tileEnd = std::min((tileOf(x, width) + 1) * width, end);
            const Planes& tile = tileAt({x, from.y});
            const PixelRect run = tile.area.intersected({x, from.y, tileEnd, from.y + 1});
            if (run != PixelRect{x, from.y, tileEnd, from.y + 1})
                std::fill_n(out + (x - from.x), tileEnd - x, Rgba{});
            if (!run.isEmpty()) {
                std::array<const float*, 4> channels{};
                Rgba constant{};
                for (std::size_t i = 0; i < channels.size(); ++i) {
                    const Plane& plane = tile.channels[i];
                    channels[i] = plane.isUniform() ? nullptr : plane.data() + tile.indexOf(run.left, from.y);
                    constant[i] = plane.value();
                }
                m_kernels.interleave(out + (run.left - from.x), channels, constant,
                                     static_cast<std::size_t>(run.width()));
            }
            x = tileEnd;
        }
    }

    Rgba interpolated(Point position) const
    {
        if (!(std::abs(position.x) + std::abs(position.y) < farthest))
            return Rgba{};
        const Pixel corner{static_cast<int>(std::floor(position.x)), static_cast<int>(std::floor(position.y))};
        const auto across = static_cast<float>(position.x - corner.x);
        const auto down = static_cast<float>(position.y - corner.y);
        const auto at = [&](Pixel pixel) {
            const Planes& tile = tileAt(pixel);
            return tile.area.contains(pixel) ? tile.at(tile.indexOf(pixel.x, pixel.y)) : Rgba{};
        };
        const auto inRow = [&](int y) { return at({corner.x, y}) * (1 - across) + at({corner.x + 1, y}) * across; };
        return inRow(corner.y) * (1 - down) + inRow(corner.y + 1) * down;
    }

    static std::uint64_t nextSerial()
    {
        static std::atomic<std::uint64_t> last = 0;
        return ++last;
    }

    const Step& m_step;
    const PlaneKernels& m_kernels;
    float m_opacity;
    Level m_level;
    Transform m_toLevel;
    bool m_isAligned = false;
    std::uint64_t m_serial = nextSerial();
};

} // namespace

std::unique_ptr<paint::Shader> makeShader(const FilterResult& result, const paint::Shading& shading)
{
    Transform toGrid = shading.fromDevice.near({});
    const Point origin = shading.fromDevice.map({});
    toGrid.e = origin.x;
    toGrid.f = origin.y;
    return std::make_unique<FilterShader>(result, toGrid, shading);
}

} // namespace spandrel::raster::effects
