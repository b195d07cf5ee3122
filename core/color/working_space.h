#pragma once

#include "core/color/color.h"
#include "core/color/gamma.h"
#include "core/color/rgba.h"

#include <array>
#include <cmath>
#include <functional>
#include <memory>

namespace spandrel::inline color {

/// A function from 0..1 to 0..1, applied to a colour's channels with alpha divided out.
class ChannelCurve {
public:
    /// The table is within a tenth of an 8-bit level. A precise curve calls the function itself.
    ChannelCurve(std::function<double(double)> function, bool precise);

    Rgba operator()(Rgba color) const
    {
        if (m_precise) [[unlikely]]
            return calculated(color);
        return lookUp(isOpaque(color) ? clamped(color) : straightened(color)) * alphaOf(color);
    }

    bool isPrecise() const { return m_precise; }
    /// For channels from 0 to 1, with a curve that is not precise. Alpha becomes 1.
    Rgba lookUp(Rgba straight) const
    {
        using Indices = int __attribute__((vector_size(16)));
        const Indices i = __builtin_convertvector(squareRoots(straight) * lastEntry + 0.5F, Indices);
        const float* table = m_table.data();
        return Rgba{table[i[0]], table[i[1]], table[i[2]], 1};
    }

private:
    /// Entries are spaced by the square root, because gamma curves are steepest in the dark.
    static constexpr int lastEntry = 4095;

    Rgba calculated(Rgba color) const;

    std::function<double(double)> m_function;
    bool m_precise;
    std::array<float, lastEntry + 1> m_table{};
};

/// Converts between the three forms of a colour: as stored, as mixed by opacity and gradients (the working form,
/// which the blend space decides), and as averaged over a pixel (light, which gamma decides).
class WorkingSpace {
public:
    /// Tables take a while to make, so spaces are shared.
    static std::shared_ptr<const WorkingSpace> get(Gamma gamma, BlendSpace space, bool precise = false);
    WorkingSpace(Gamma gamma, BlendSpace space, bool precise);

    /// Alpha is not multiplied in.
    Rgba straight(Color c) const { return Rgba{m_working[c.red], m_working[c.green], m_working[c.blue], c.alpha}; }
    Rgba working(Color c, float opacity = 1) const { return straight(c.withAlpha(1)) * (c.alpha * opacity); }
    Rgba light(Color c) const { return Rgba{m_light[c.red], m_light[c.green], m_light[c.blue], 1} * c.alpha; }

    bool worksInLight() const { return m_worksInLight; }
    bool worksInStoredValues() const { return m_space == BlendSpace::Srgb; }
    Rgba toLight(Rgba working) const { return m_worksInLight ? working : m_toLight(working); }
    Rgba fromLight(Rgba light) const { return m_worksInLight ? light : m_fromLight(light); }
    Rgba toStored(Rgba working) const { return worksInStoredValues() ? working : m_toStored(working); }

    /// The pixel of which `share` is `a` and the rest is `b`.
    Rgba mean(Rgba a, Rgba b, float share) const
    {
        const auto mixed = [share](Rgba p, Rgba q) { return q + (p - q) * share; };
        if (m_worksInLight)
            return mixed(a, b);
        // Most edges lie between opaque colours, which need no alpha divided out and multiplied in again.
        if (isOpaque(a * b) && !m_toLight.isPrecise())
            return m_fromLight.lookUp(clamped(mixed(m_toLight.lookUp(clamped(a)), m_toLight.lookUp(clamped(b)))));
        return m_fromLight(mixed(m_toLight(a), m_toLight(b)));
    }

private:
    BlendSpace m_space;
    bool m_worksInLight;
    ChannelCurve m_toLight;
    ChannelCurve m_fromLight;
    ChannelCurve m_toStored;
    std::array<float, 256> m_working{};
    std::array<float, 256> m_light{};
};

} // namespace spandrel::inline color
