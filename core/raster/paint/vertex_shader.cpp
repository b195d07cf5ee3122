#include "core/raster/paint/shader.h"

namespace spandrel::raster::paint {
namespace {

class VertexShader final : public Shader {
public:
    /// `toWeights` gives the shares of the second and third colours.
    VertexShader(const ShadedBrush& brush, const Transform& toWeights, const Shading& shading)
        : m_fromDevice(Homography::from(toWeights) * shading.fromDevice)
    {
        opaque = true;
        for (std::size_t i = 0; i < m_colors.size(); ++i) {
            const Color color = brush.colors[std::min(i, brush.colors.size() - 1)];
            m_colors[i] = shading.space.straight(color.withAlpha(color.alpha * shading.opacity));
            opaque = opaque && isOpaque(m_colors[i]);
        }
    }

    void shade(Point first, int count, Rgba* out) const override
    {
        // A pixel's centre, or a stroke, can lie outside the triangle, where the weights must not overshoot.
        const auto held = [](double weight) { return weight > 0 ? static_cast<float>(std::min(weight, 1e9)) : 0; };
        for (int i = 0; i < count; ++i) {
            const Point p = m_fromDevice.map(first + Point{static_cast<double>(i), 0});
            const std::array weights{held(1 - p.x - p.y), held(p.x), held(p.y)};
            const Rgba sum = m_colors[0] * weights[0] + m_colors[1] * weights[1] + m_colors[2] * weights[2];
            out[i] = premultiplied(sum / std::max(weights[0] + weights[1] + weights[2], 1e-6F));
        }
    }

private:
    Homography m_fromDevice;
    std::array<Rgba, 3> m_colors{};
};

} // namespace

std::unique_ptr<Shader> makeShader(const ShadedBrush& brush, const Shading& shading)
{
    const Point origin = brush.points[0];
    const Point u = brush.points[1] - origin;
    const bool isLine = brush.points.size() == 2;
    const Point v = isLine ? perpendicular(u) : brush.points[2] - origin;
    Transform toWeights =
        Transform{u.x, u.y, v.x, v.y, origin.x, origin.y}.inverted().value_or(Transform::scaling(0, 0));
    if (isLine)
        toWeights = Transform::scaling(1, 0) * toWeights;
    return std::make_unique<VertexShader>(brush, toWeights, shading);
}

} // namespace spandrel::raster::paint
