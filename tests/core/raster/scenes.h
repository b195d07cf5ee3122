#pragma once

#include "core/raster/kernels.h"
#include "tests/support/pictures.h"

#include <random>

namespace spandrel::testing {

/// Seeded shapes on a small page.
class RandomArt {
public:
    static constexpr double side = 72;

    explicit RandomArt(unsigned seed) : m_random(seed) {}

    double between(double low, double high) { return low + (high - low) * static_cast<double>(m_random()) / 0x1p32; }
    bool chance(double share) { return between(0, 1) < share; }
    Point point() { return {between(2, side - 2), between(2, side - 2)}; }
    Color color(float alpha = 1)
    {
        const auto level = [&] { return static_cast<std::uint8_t>(m_random()); };
        return {level(), level(), level(), alpha};
    }

    /// Lines and curves that may cross each other.
    Path tangle(bool curved, bool closed = true)
    {
        Path path;
        path.moveTo(point());
        for (int i = 0; i < 4; ++i) {
            const std::array p{point(), point(), point()};
            if (curved && chance(0.7))
                path.cubicTo(p[0], p[1], p[2]);
            else
                path.lineTo(p[0]);
        }
        if (closed)
            path.close();
        return path;
    }

    /// A fill or a stroke, perhaps translucent, perhaps clipped.
    NodePtr object(bool curved, bool opaque = false)
    {
        const Color paint = color(opaque || chance(0.5) ? 1 : 0.6F);
        const Pen pen{.width = between(0.3, 6),
                      .cap = curved ? LineCap::Round : LineCap::Square,
                      .join = curved ? LineJoin::Round : LineJoin::Bevel};
        NodePtr node = chance(0.4) ? stroked(tangle(curved, false), paint, pen)
                                   : filled(tangle(curved), paint, chance(0.5) ? FillRule::EvenOdd : FillRule::NonZero);
        if (!chance(0.3))
            return node;
        return edited(node, [&](Node& n) { n.clips = {{filled(tangle(curved), Color::black()), chance(0.3)}}; });
    }

    /// Objects, a faded group and a blended object.
    Document drawing(bool curved)
    {
        std::vector<NodePtr> objects{object(curved), object(curved), object(curved)};
        objects.push_back(
            edited(makeGroup(std::array{object(curved), object(curved)}), [](Node& n) { n.opacity = 0.7F; }));
        objects.push_back(edited(object(curved), [](Node& n) { n.blend = BlendMode::Multiply; }));
        objects.push_back(object(curved));
        return documentOf(objects, side, side);
    }

private:
    std::mt19937 m_random;
};

inline QImage pictureWith(Document document, const raster::RenderSettings& settings, double scale = 1)
{
    document.rendering = settings;
    return picture(document, scale);
}

/// With gamma 1, a difference in levels is the difference in light that the promises speak of.
inline QImage pictureIn(raster::Antialias mode, const Document& document, double scale = 1)
{
    return pictureWith(document, {.antialias = mode, .gamma = {1}}, scale);
}

inline std::vector<raster::Kernels> everyKernelSet()
{
    std::vector<raster::Kernels> all = raster::supportedKernels();
    all.push_back(raster::plainKernels());
    return all;
}

inline NodePtr paper() { return filled(Path::rectangle({-10, -10, 500, 500}), Color::white()); }

} // namespace spandrel::testing
