#pragma once

#include "core/color/working_space.h"

namespace spandrel::raster::visibility {

/// A part of a pixel this small, between a few edges, is a crack that rounding opened, as where a corner should lie
/// on another shape's edge. In the dark, gamma would make it visible.
inline constexpr float crackArea = 1.0F / 4096;

/// The mean of a pixel's colours, taken in light.
class LightSum {
public:
    explicit LightSum(const WorkingSpace& space) : m_space(space) {}

    void add(Rgba color, float weight)
    {
        m_sum += m_space.toLight(color) * weight;
        m_weight += weight;
    }
    void addUnlessCrack(Rgba color, float area) { add(color, area < crackArea ? 0 : area); }
    Rgba mean() const { return m_space.fromLight(m_sum / m_weight); }

private:
    const WorkingSpace& m_space;
    Rgba m_sum{};
    float m_weight = 0;
};

} // namespace spandrel::raster::visibility
