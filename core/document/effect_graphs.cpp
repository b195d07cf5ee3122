#include "core/document/effects.h"

#include <numbers>

/// Each effect in filter primitives.
namespace spandrel::inline document {
namespace {

class EffectGraph {
public:
    explicit EffectGraph(const Effect& effect) : m_effect(effect) {}

    raster::FilterGraph build()
    {
        using enum Effect::Kind;
        m_graph.softensSource = m_effect.kind == Blur || m_effect.kind == DropShadow;
        switch (m_effect.kind) {
        case Blur: add(raster::primitive::GaussianBlur{m_effect.deviation}, {object}, m_effect.space); break;
        case DropShadow:
            behindObject(moved(blurred(spread(m_effect.size))),
                         m_effect.mergesInLight ? BlendSpace::Linear : BlendSpace::Srgb);
            break;
        case InnerShadow: innerShadow(); break;
        case Glow: behindObject(blurred(grown())); break;
        case Outline: behindObject(grown()); break;
        case ColorAdjustment: adjustColors(); break;
        case Grain: grain(); break;
        case Graph: return m_effect.graph;
        }
        return std::move(m_graph);
    }

private:
    using Input = raster::FilterInput;
    using Composite = raster::primitive::Composite;
    using ColorMatrix = raster::primitive::ColorMatrix;
    static constexpr Input object = raster::sourceGraphic;
    static constexpr Input silhouette = raster::sourceAlpha;

    Input add(raster::Primitive::Operation operation, std::vector<Input> inputs = {},
              BlendSpace space = BlendSpace::Srgb)
    {
        return m_graph.add({std::move(operation), std::move(inputs), space});
    }

    Input spread(double by)
    {
        return by == 0 ? silhouette
                       : add(raster::primitive::Morphology{by > 0, {std::abs(by), std::abs(by)}}, {silhouette});
    }
    Input grown()
    {
        return m_effect.size > 0 ? add(raster::primitive::RoundDilation{m_effect.size}, {silhouette}) : silhouette;
    }
    Input blurred(Input input)
    {
        return m_effect.deviation == Point{} ? input
                                             : add(raster::primitive::GaussianBlur{m_effect.deviation}, {input});
    }
    Input moved(Input input)
    {
        return m_effect.offset == Point{} ? input : add(raster::primitive::Offset{m_effect.offset}, {input});
    }
    Input tinted(Input shape)
    {
        const Input color = add(raster::primitive::Flood{m_effect.color.withoutSwatch()});
        return add(Composite{Composite::Operator::In}, {color, shape});
    }

    void behindObject(Input shape, BlendSpace space = BlendSpace::Srgb)
    {
        add(raster::primitive::Merge{}, {tinted(shape), object}, space);
    }

    void innerShadow()
    {
        const Input lit = moved(blurred(spread(-m_effect.size)));
        add(raster::primitive::Merge{}, {object, tinted(add(Composite{Composite::Operator::Out}, {silhouette, lit}))});
    }

    void adjustColors()
    {
        const document::ColorAdjustment& by = m_effect.adjustment;
        ColorMatrix fade = ColorMatrix::identity();
        fade.values[18] = by.opacity;
        Input result = object;
        for (const ColorMatrix& matrix :
             {ColorMatrix::linear(by.brightness, 0), ColorMatrix::linear(by.contrast, (1 - by.contrast) / 2),
              ColorMatrix::saturation(by.saturation), ColorMatrix::hueRotation(by.hue * std::numbers::pi / 180),
              ColorMatrix::sepia(by.sepia), ColorMatrix::linear(1 - 2 * by.invert, by.invert), fade})
            if (matrix != ColorMatrix::identity())
                result = add(matrix, {result});
        if (result == object)
            add(raster::primitive::Merge{}, {object});
    }

    /// Grey noise is added to the object's colours while they are opaque, and then they get their alpha back.
    void grain()
    {
        constexpr double smallestGrain = 1e-3;
        // Perlin's noise is zero on its lattice, which therefore must not fall on the pixels.
        const double frequency = 0.73 / std::max(m_effect.size, smallestGrain);
        const Input noise = add(raster::primitive::Turbulence{{frequency, frequency}, 2, 1, true});
        const Input grey = add(ColorMatrix{{0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 1}}, {noise});
        ColorMatrix opaque = ColorMatrix::identity();
        opaque.values[19] = 1;
        const Input colors = add(opaque, {object});
        const double gain = 1.5 * m_effect.strength;
        const Input grainy = add(Composite{Composite::Operator::Arithmetic, 0, 1, gain, -gain / 2}, {colors, grey});
        add(Composite{Composite::Operator::In}, {grainy, silhouette});
    }

    const Effect& m_effect;
    raster::FilterGraph m_graph;
};

} // namespace

raster::FilterGraph Effect::toGraph() const { return EffectGraph(*this).build(); }

} // namespace spandrel::inline document
