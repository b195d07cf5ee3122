#pragma once

#include "core/geometry/rect.h"
#include "core/raster/plane_kernels.h"

#include <memory>
#include <span>
#include <vector>

namespace spandrel::raster::effects {

/// One channel of a block of pixels, row after row. Most of a drawing is flat, and a shadow has no colour until its
/// last step, so a channel that is the same everywhere is kept as one value and costs next to nothing.
class Plane {
public:
    explicit Plane(float value = 0) : m_value(value) {}
    /// For its maker to fill, with room for the kernels' overrun.
    static Plane unfilled(std::size_t count);
    static Plane filled(std::size_t count, float value);

    bool isUniform() const { return m_values == nullptr; }
    bool is(float value) const { return isUniform() && m_value == value; }
    /// Of a uniform plane.
    float value() const { return m_value; }
    /// Null for a uniform plane. Copies share it.
    float* data() const { return m_values.get(); }
    float operator[](std::size_t index) const { return isUniform() ? m_value : data()[index]; }
    /// With a value for each of `count` pixels.
    Plane spelledOut(std::size_t count) const { return isUniform() ? filled(count, m_value) : *this; }

private:
    float m_value;
    std::shared_ptr<float[]> m_values;
};

/// Red, green and blue multiplied by alpha, then alpha.
struct Planes {
    PixelRect area;
    std::array<Plane, 4> channels = {Plane(), Plane(), Plane(), Plane()};

    const Plane& alpha() const { return channels[3]; }
    std::size_t width() const { return static_cast<std::size_t>(area.width()); }
    std::size_t height() const { return static_cast<std::size_t>(area.height()); }
    std::size_t count() const { return width() * height(); }
    std::size_t indexOf(int x, int y) const
    {
        return static_cast<std::size_t>(y - area.top) * width() + static_cast<std::size_t>(x - area.left);
    }
    Rgba at(std::size_t i) const { return Rgba{channels[0][i], channels[1][i], channels[2][i], channels[3][i]}; }
    bool isUniform() const { return std::ranges::all_of(channels, &Plane::isUniform); }
    bool isTransparent() const { return alpha().is(0); }

    static Planes ofColor(const PixelRect& area, Rgba color);
    /// From pieces that do not overlap. It is transparent where there is none.
    static Planes assembled(const PixelRect& area, std::span<const Planes> pieces);
    /// For `other`, with each channel that is not uniform replaced by what `change` makes of it.
    template <typename Change> Planes withEachVarying(const PixelRect& other, const Change& change) const
    {
        Planes result{other, channels};
        for (Plane& channel : result.channels)
            if (!channel.isUniform())
                channel = change(channel);
        return result;
    }
};

/// Arithmetic on planes of `count` pixels. Results are held between 0 and 1.
struct PlaneMath {
    const PlaneKernels& kernels;
    std::size_t count;

    Plane polynomial(Polynomial k, const Plane& a, const Plane& b, const Plane& c = Plane()) const;
    Plane product(const Plane& a, const Plane& b) const { return polynomial({.ab = 1}, a, b); }
    /// a + factor·b, for planes that may lie outside the range.
    Plane clamped(const Plane& a, const Plane& b, float factor) const;
    Plane sum(std::span<const Plane> terms, std::span<const float> weights, float bias) const;
    Plane quotient(const Plane& dividend, const Plane& divisor) const;
    Plane curve(const Plane& plane, const PowerCurve& curve) const;
    Plane extreme(const Plane& a, const Plane& b, bool greater) const;

    /// With alpha divided out of the colours, and multiplied in again.
    Planes straightened(Planes pixels) const;
    Planes premultiplied(Planes pixels) const;
    Planes separated(const PixelRect& area, const Rgba* pixels, bool alphaOnly = false) const;
};

/// A weighted sum of shifted copies of a plane, which is what blurs, kernels and slopes are.
struct Taps {
    /// Into the plane, for the result's first pixel.
    std::vector<std::size_t> starts;
    std::vector<float> weights;

    void add(std::size_t start, double weight);
    /// The plane's rows are `stride` apart. The result is not held to any range.
    Plane applied(const PlaneKernels& kernels, const Plane& plane, std::size_t stride, std::size_t width,
                  std::size_t height) const;
};

} // namespace spandrel::raster::effects
