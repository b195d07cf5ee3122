#include "core/raster/effects/primitive_steps.h"

#include <numeric>

namespace spandrel::raster::effects {
namespace {

constexpr int latticeSize = 256;
/// Later octaves cannot move a 12-bit value.
constexpr int visibleOctaves = 13;

/// Perlin's noise for all four channels at once, number for number as Filter Effects defines it.
class Noise {
public:
    explicit Noise(int seed)
    {
        // Park and Miller's generator.
        constexpr std::int64_t modulus = 2147483647;
        std::int64_t state = std::min(seed <= 0 ? -(seed % (modulus - 1)) + 1 : seed, modulus - 1);
        const auto random = [&] { return state = state * 16807 % modulus; };
        const auto component = [&] {
            return static_cast<double>(random() % (std::int64_t{2} * latticeSize) - latticeSize);
        };
        for (int channel = 0; channel < 4; ++channel)
            for (Gradients& gradients : m_gradients) {
                const double x = component();
                const Point unit = normalized({x, component()});
                gradients.x[channel] = static_cast<float>(unit.x);
                gradients.y[channel] = static_cast<float>(unit.y);
            }
        std::iota(m_order.begin(), m_order.end(), 0);
        for (std::size_t i = latticeSize - 1; i > 0; --i)
            std::swap(m_order[i], m_order[static_cast<std::size_t>(random() % latticeSize)]);
    }

    /// A position along one axis: the lattice lines on its two sides, and how far it is past the first.
    struct Place {
        std::uint8_t before;
        std::uint8_t after;
        float past;
        float eased;
    };

    /// From `wrapAt` on, the lattice repeats what lies `period` before.
    static Place placeOf(double position, double wrapAt, double period)
    {
        const double line = std::abs(position) < 1e15 ? std::floor(position) : 0;
        const auto index = [&](double at) {
            const double wrapped = at >= wrapAt && period < 1e15 ? at - period : at;
            return static_cast<std::uint8_t>(static_cast<std::int64_t>(wrapped) & (latticeSize - 1));
        };
        const float past = std::abs(position) < 1e15 ? static_cast<float>(position - line) : 0;
        return {index(line), index(line + 1), past, past * past * (3 - 2 * past)};
    }

    Rgba at(const Place& x, const Place& y) const
    {
        const auto along = [&](std::uint8_t row, float down) {
            const auto corner = [&](std::uint8_t column, float across) {
                const Gradients& gradients = m_gradients[m_order[(m_order[column] + row) % latticeSize]];
                return gradients.x * across + gradients.y * down;
            };
            const Rgba left = corner(x.before, x.past);
            return left + (corner(x.after, x.past - 1) - left) * x.eased;
        };
        const Rgba top = along(y.before, y.past);
        return top + (along(y.after, y.past - 1) - top) * y.eased;
    }

private:
    struct Gradients {
        Rgba x;
        Rgba y;
    };

    std::array<Gradients, latticeSize> m_gradients{};
    std::array<std::size_t, latticeSize> m_order{};
};

/// How the pixels along one axis lie on the lattice.
struct NoiseAxis {
    NoiseAxis(double wanted, bool stitches, double tileStart, double tileSize) : frequency(wanted)
    {
        if (!stitches || !(wanted > 0 && tileSize > 0))
            return;
        const double low = std::floor(tileSize * wanted) / tileSize;
        const double high = std::ceil(tileSize * wanted) / tileSize;
        frequency = low > 0 && wanted / low < high / wanted ? low : high;
        period = std::round(tileSize * frequency);
        wrapAt = std::floor(tileStart * frequency) + period;
    }

    std::vector<Noise::Place> places(double first, double step, std::size_t count, int octave) const
    {
        const double scale = std::ldexp(1.0, octave);
        std::vector<Noise::Place> all(count);
        for (std::size_t i = 0; i < count; ++i)
            all[i] = Noise::placeOf((first + static_cast<double>(i) * step) * frequency * scale, wrapAt * scale,
                                    period * scale);
        return all;
    }

    double frequency;
    double period = 0;
    double wrapAt = 0;
};

} // namespace

StepPtr turbulenceStep(const StepSite& site, const primitive::Turbulence& turbulence, const Transform& toObject,
                       const Rect& stitched)
{
    const auto noise = std::make_shared<const Noise>(turbulence.seed);
    const NoiseAxis across(turbulence.frequency.x, turbulence.stitches, stitched.left, stitched.width());
    const NoiseAxis down(turbulence.frequency.y, turbulence.stitches, stitched.top, stitched.height());
    return site.make([=](const PlaneMath& math, Level level, const PixelRect& area) {
        // Other viewers take each pixel at its corner.
        const Point size = level.pixelSize();
        const Point first = toObject.map({(area.left + 0.5) * size.x - 0.5, (area.top + 0.5) * size.y - 0.5});
        const Point step = toObject.mapVector(size);
        std::vector<Rgba> pixels(math.count, splat(turbulence.isFractal ? 0.5F : 0));
        for (int octave = 0; octave < std::min(turbulence.octaves, visibleOctaves); ++octave) {
            const float weight = std::ldexp(turbulence.isFractal ? 0.5F : 1, -octave);
            const std::vector<Noise::Place> columns = across.places(first.x, step.x, Planes{area}.width(), octave);
            Rgba* pixel = pixels.data();
            for (const Noise::Place& row : down.places(first.y, step.y, Planes{area}.height(), octave))
                for (const Noise::Place& column : columns) {
                    const Rgba value = noise->at(column, row) * weight;
                    *pixel++ += turbulence.isFractal ? value : value < 0 ? -value : value;
                }
        }
        std::ranges::transform(pixels, pixels.begin(), clamped);
        return math.premultiplied(math.separated(area, pixels.data()));
    });
}

} // namespace spandrel::raster::effects
