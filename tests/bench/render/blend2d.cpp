#include "tests/bench/render/contender.h"

#ifdef SPANDREL_HAS_BLEND2D

#include <blend2d/blend2d.h>

namespace spandrel::bench {
namespace {

BLMatrix2D blendMatrix(const Transform& t) { return {t.a, t.b, t.c, t.d, t.e, t.f}; }
BLRgba32 blendColor(Color c)
{
    return {c.red, c.green, c.blue, static_cast<std::uint32_t>(std::lround(c.alpha * 255))};
}

/// Made for each frame: a gradient keeps its table of colours, which would be a result kept between frames.
BLGradient blendGradient(const Gradient& g)
{
    BLGradient gradient =
        g.kind == Gradient::Kind::Linear
            ? BLGradient(BLLinearGradientValues(g.start.x, g.start.y, g.end.x, g.end.y))
            : BLGradient(BLRadialGradientValues(g.end.x, g.end.y, g.start.x, g.start.y, g.endRadius, g.startRadius));
    for (const GradientStop& stop : g.stops)
        gradient.add_stop(stop.offset, blendColor(stop.color));
    gradient.set_transform(blendMatrix(g.transform));
    return gradient;
}

void drawBlendShape(BLContext& context, const PlainShape& shape, const BLPath& path)
{
    if (const auto& pen = shape.pen) {
        context.set_stroke_width(pen->width);
        context.set_stroke_miter_limit(pen->miterLimit);
        context.set_stroke_caps(choose(pen->cap, BL_STROKE_CAP_BUTT, BL_STROKE_CAP_ROUND, BL_STROKE_CAP_SQUARE));
        context.set_stroke_join(choose(pen->join, BL_STROKE_JOIN_MITER_BEVEL, BL_STROKE_JOIN_MITER_CLIP,
                                       BL_STROKE_JOIN_ROUND, BL_STROKE_JOIN_BEVEL));
        shape.gradient ? context.stroke_path(path, blendGradient(*shape.gradient))
                       : context.stroke_path(path, blendColor(shape.color));
    } else {
        context.set_fill_rule(choose(shape.rule, BL_FILL_RULE_NON_ZERO, BL_FILL_RULE_EVEN_ODD));
        shape.gradient ? context.fill_path(path, blendGradient(*shape.gradient))
                       : context.fill_path(path, blendColor(shape.color));
    }
}

} // namespace

Draw drawWithBlend2d(const PlainScene& scene)
{
    std::vector<BLPath> paths;
    for (const PlainShape& shape : scene) {
        BLPath& path = paths.emplace_back();
        replay(
            shape.path, [&](Point p) { path.move_to(p.x, p.y); }, [&](Point p) { path.line_to(p.x, p.y); },
            [&](Point a, Point b, Point c) { path.cubic_to(a.x, a.y, b.x, b.y, c.x, c.y); }, [&] { path.close(); });
    }
    return [&scene, paths](QImage& frame) {
        BLImage image;
        image.create_from_data(frame.width(), frame.height(), BL_FORMAT_PRGB32, frame.bits(), frame.bytesPerLine());
        BLContext context(image);
        Transform current;
        for (std::size_t i = 0; i < scene.size(); ++i) {
            if (std::exchange(current, scene[i].transform) != scene[i].transform)
                context.set_transform(blendMatrix(current));
            drawBlendShape(context, scene[i], paths[i]);
        }
        context.end();
    };
}

} // namespace spandrel::bench

#else

spandrel::bench::Draw spandrel::bench::drawWithBlend2d(const PlainScene&) { return {}; }

#endif
