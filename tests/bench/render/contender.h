#pragma once

#include "core/document/document.h"

#include <QImage>
#include <functional>

namespace spandrel::bench {

inline constexpr int frameWidth = 1920;
inline constexpr int frameHeight = 1080;

/// One fill or stroke, in terms that every peer has.
struct PlainShape {
    Path path;
    Transform transform;
    std::optional<Pen> pen;
    FillRule rule = FillRule::NonZero;
    Color color;
    /// Takes the place of `color`.
    std::optional<Gradient> gradient;
};
using PlainScene = std::vector<PlainShape>;

/// A drawing fitted to the frame, on white. Clips, groups' opacity, filters, images and dashes are left out.
PlainScene plainScene(const Document& document);

/// Draws a whole frame of Format_ARGB32_Premultiplied. Converting the shapes to the renderer's own types is done
/// beforehand; flattening and stroking are not.
using Draw = std::function<void(QImage& frame)>;

Draw drawWithSpandrel(const PlainScene& scene, const raster::RenderSettings& settings, int threads, double scale = 1);
Draw drawWithQPainter(const PlainScene& scene);
Draw drawWithCairo(const PlainScene& scene);
Draw drawWithAgg(const PlainScene& scene);
/// Empty if the benchmark was built without it.
Draw drawWithBlend2d(const PlainScene& scene);

template <typename Move, typename Line, typename Curve, typename Close>
void replay(const Path& path, Move move, Line line, Curve curve, Close close)
{
    const Point* p = path.points().data();
    for (const Path::Verb verb : path.verbs()) {
        switch (verb) {
        case Path::Verb::Move: move(*p++); break;
        case Path::Verb::Line: line(*p++); break;
        case Path::Verb::Curve:
            curve(p[0], p[1], p[2]);
            p += 3;
            break;
        case Path::Verb::Close: close(); break;
        }
    }
}

/// The peer's value for one of our enumerations, given in our order.
template <typename Enum, typename Value, typename... Rest> Value choose(Enum choice, Value first, Rest... rest)
{
    return std::array<Value, 1 + sizeof...(Rest)>{first, rest...}.at(static_cast<std::size_t>(choice));
}

} // namespace spandrel::bench
