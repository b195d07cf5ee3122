#include "core/raster/paint/shader.h"

#include "core/raster/gradient_kernel.h"

#include <numbers>

namespace spandrel::raster::paint {
namespace {

/// The share of a pixel in which a ramp lies under `level`, if it is 0 in the centre and rises by `slope`.
double shareBelow(double level, Point slope)
{
    const double wide = std::max(std::abs(slope.x), std::abs(slope.y));
    const double narrow = std::min(std::abs(slope.x), std::abs(slope.y));
    const double fromCorner = (wide + narrow) / 2 - std::abs(level);
    const double beyond = fromCorner <= 0       ? 0
                          : fromCorner < narrow ? fromCorner * fromCorner / (2 * wide * narrow)
                                                : (fromCorner - narrow / 2) / wide;
    return level > 0 ? 1 - beyond : beyond;
}

class GradientShader final : public Shader {
public:
    GradientShader(const Gradient& gradient, const Transform& toGradient, const Shading& shading)
        : m_gradient(gradient), m_space(shading.space), m_kernels(shading.kernels),
          m_fromDevice(Homography::from(Transform::translation(-gradient.start) * toGradient) * shading.fromDevice),
          m_axis(gradient.end - gradient.start), m_growth(gradient.endRadius - gradient.startRadius),
          m_cone(dot(m_axis, m_axis) - m_growth * m_growth), m_isConic(gradient.kind == Gradient::Kind::Conic),
          m_spread(m_isConic ? Spread::Repeat : gradient.spread)
    {
        const std::vector<GradientStop>& stops = gradient.stops;
        const auto colorOf = [&](const GradientStop& stop) {
            return m_space.straight(stop.color.withAlpha(stop.color.alpha * shading.opacity));
        };
        const bool isLinear = gradient.kind == Gradient::Kind::Linear;
        m_isFlat = !m_isConic && m_axis == Point{} && (isLinear || m_growth == 0);
        opaque = shading.opacity >= 1 && (isLinear || m_isConic || m_isFlat || m_cone < 0) &&
                 std::ranges::all_of(stops, [](const GradientStop& stop) { return stop.color.alpha >= 1; });

        constexpr float beyondAll = 2;
        m_ramps.push_back({colorOf(stops.front()), Rgba{}, -beyondAll, static_cast<float>(stops.front().offset)});
        for (std::size_t i = 1; i < stops.size(); ++i) {
            const auto from = static_cast<float>(stops[i - 1].offset);
            const auto to = static_cast<float>(stops[i].offset);
            if (to > from)
                m_ramps.push_back(
                    {colorOf(stops[i - 1]), (colorOf(stops[i]) - colorOf(stops[i - 1])) / (to - from), from, to});
            else if (shading.averaged && stops[i].color != stops[i - 1].color)
                m_jumps.push_back(stops[i].offset);
        }
        m_ramps.push_back({colorOf(stops.back()), Rgba{}, m_ramps.back().to, beyondAll});
        if (shading.averaged && m_spread == Spread::Repeat && stops.front().color != stops.back().color) {
            m_jumps.insert(m_jumps.begin(), 0);
            m_jumps.push_back(1);
        }
        const bool stepsAtStart = stops.size() > 1 && stops[1].offset == 0;
        if (m_jumps.empty() && !stepsAtStart && m_fromDevice.isAffine() && !m_isFlat && !m_isConic &&
            (isLinear || (m_cone < 0 && m_growth > 0)))
            preparePlain();
    }

    void shade(Point first, int count, Rgba* out) const override
    {
        if (m_isPlain) {
            const Point p = m_toUnit.map(first);
            m_kernels.shadeGradient(m_unit, static_cast<float>(p.x), static_cast<float>(p.y), count, out);
            return;
        }
        const Ramp* ramp = m_ramps.data();
        for (int i = 0; i < count; ++i)
            out[i] = pixelAt(first + Point{static_cast<double>(i), 0}, ramp);
    }

private:
    void preparePlain()
    {
        const std::array<double, 9>& m = m_fromDevice.m;
        const Transform fromDevice =
            Transform::scaling(1 / m[8], 1 / m[8]) * Transform{m[0], m[3], m[1], m[4], m[2], m[5]};
        const bool isLinear = m_gradient.kind == Gradient::Kind::Linear;
        const Point along = isLinear ? m_axis / dot(m_axis, m_axis) : Point{1 / m_growth, 0};
        m_toUnit = Transform{along.x, -along.y, along.y, along.x} * fromDevice;
        m_isPlain = true;
        m_unit = {m_ramps, m_spread, static_cast<float>(m_toUnit.a), static_cast<float>(m_toUnit.b), !isLinear};
        if (isLinear)
            return;
        m_unit.axisX = static_cast<float>(m_axis.x / m_growth);
        m_unit.axisY = static_cast<float>(m_axis.y / m_growth);
        m_unit.startRadius = static_cast<float>(m_gradient.startRadius / m_growth);
        m_unit.cone = static_cast<float>(m_cone / (m_growth * m_growth));
    }

    /// For a point measured from the gradient's start. NaN where no circle of a radial gradient passes.
    double parameterAt(Point p) const
    {
        if (m_gradient.kind == Gradient::Kind::Linear)
            return dot(p, m_axis) / dot(m_axis, m_axis);
        if (m_isConic)
            return std::atan2(p.y - m_axis.y, p.x - m_axis.x) / (2 * std::numbers::pi);
        // The largest t at which the circle, moved and grown that far, passes through p with a positive radius.
        const double radius = m_gradient.startRadius;
        const double half = dot(p, m_axis) + radius * m_growth;
        const double rest = dot(p, p) - radius * radius;
        if (m_cone < 0 && m_growth > 0)
            return (half - std::sqrt(std::max(0.0, half * half - m_cone * rest))) / m_cone;
        const double q = half + std::copysign(std::sqrt(half * half - m_cone * rest), half);
        double best = std::numeric_limits<double>::quiet_NaN();
        for (const double t : {q / m_cone, rest / q})
            if (std::isfinite(t) && radius + t * m_growth >= 0 && !(t < best))
                best = t;
        return best;
    }

    double spread(double t) const
    {
        if (m_spread == Spread::Pad)
            return std::clamp(t, -1.0, 1.5);
        if (m_spread == Spread::Repeat)
            return t - std::floor(t);
        return std::abs(t - 2 * std::floor(t / 2 + 0.5));
    }

    /// The search starts from `ramp`, which is usually the right one already.
    static Rgba colorAt(double parameter, const Ramp*& ramp)
    {
        const auto t = static_cast<float>(parameter);
        if (std::isnan(t))
            return Rgba{};
        while (t >= ramp->to)
            ++ramp;
        while (t < ramp->from)
            --ramp;
        return premultiplied(ramp->start + ramp->slope * (t - ramp->from));
    }

    /// Also antialiases the line along which two stops share an offset.
    Rgba pixelAt(Point device, const Ramp*& ramp) const
    {
        if (m_isFlat)
            return premultiplied(m_ramps.back().start);
        const auto at = [&](Point p) { return parameterAt(m_fromDevice.map(p)); };
        const double raw = at(device);
        const double t = spread(raw);
        if (m_jumps.empty() || std::isnan(t))
            return colorAt(t, ramp);

        auto jump = std::ranges::lower_bound(m_jumps, t);
        if (jump == m_jumps.end() || (jump != m_jumps.begin() && t - jump[-1] < *jump - t))
            --jump;
        const auto rise = [&](Point step) {
            const double change = at(device + step) - raw;
            // An angle jumps by a whole turn somewhere.
            return m_isConic ? change - std::round(change) : change;
        };
        const Point slope{rise({1, 0}), rise({0, 1})};
        const double share = shareBelow(*jump - (m_spread == Spread::Pad ? raw : t), slope);
        if (!(share > 0 && share < 1))
            return colorAt(t, ramp);
        constexpr double nudge = 1e-6;
        return m_space.mean(colorAt(spread(std::min(t, *jump - nudge)), ramp),
                            colorAt(spread(std::max(t, *jump + nudge)), ramp), static_cast<float>(share));
    }

    const Gradient& m_gradient;
    const WorkingSpace& m_space;
    const Kernels& m_kernels;
    Homography m_fromDevice;
    Point m_axis;
    double m_growth;
    /// Negative if each circle of a radial gradient holds the smaller ones, so that they fill the plane.
    double m_cone;
    bool m_isConic;
    Spread m_spread;
    bool m_isFlat = false;
    bool m_isPlain = false;
    Transform m_toUnit;
    UnitGradient m_unit;
    std::vector<Ramp> m_ramps;
    std::vector<double> m_jumps;
};

} // namespace

std::unique_ptr<Shader> makeShader(const Gradient& gradient, const Shading& shading)
{
    const auto toGradient = gradient.transform.inverted();
    if (!toGradient || gradient.stops.empty())
        return nullptr;
    return std::make_unique<GradientShader>(gradient, *toGradient, shading);
}

} // namespace spandrel::raster::paint
