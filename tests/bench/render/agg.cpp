#include "tests/bench/render/contender.h"

#include <agg_conv_curve.h>
#include <agg_conv_stroke.h>
#include <agg_conv_transform.h>
#include <agg_gradient_lut.h>
#include <agg_path_storage.h>
#include <agg_pixfmt_rgba.h>
#include <agg_rasterizer_scanline_aa.h>
#include <agg_renderer_scanline.h>
#include <agg_scanline_p.h>
#include <agg_scanline_u.h>
#include <agg_span_allocator.h>
#include <agg_span_gradient.h>
#include <agg_span_interpolator_linear.h>

namespace spandrel::bench {
namespace {

agg::trans_affine aggMatrix(const Transform& t) { return {t.a, t.b, t.c, t.d, t.e, t.f}; }
agg::rgba8 aggColor(Color c) { return {c.red, c.green, c.blue, static_cast<unsigned>(std::lround(c.alpha * 255))}; }

class AggCanvas {
public:
    explicit AggCanvas(QImage& frame)
        : m_buffer(frame.bits(), frame.width(), frame.height(), static_cast<int>(frame.bytesPerLine())),
          m_pixels(m_buffer), m_renderer(m_pixels)
    {
        m_rasterizer.clip_box(0, 0, frame.width(), frame.height());
    }

    void draw(const PlainShape& shape, agg::path_storage& path)
    {
        agg::trans_affine matrix = aggMatrix(shape.transform);
        agg::conv_curve curves(path);
        curves.approximation_scale(matrix.scale());
        m_rasterizer.reset();
        m_rasterizer.filling_rule(choose(shape.rule, agg::fill_non_zero, agg::fill_even_odd));
        if (const auto& pen = shape.pen) {
            agg::conv_stroke<decltype(curves)> stroke(curves);
            stroke.width(pen->width);
            stroke.miter_limit(pen->miterLimit);
            stroke.approximation_scale(matrix.scale());
            stroke.line_cap(choose(pen->cap, agg::butt_cap, agg::round_cap, agg::square_cap));
            stroke.line_join(
                choose(pen->join, agg::miter_join_revert, agg::miter_join, agg::round_join, agg::bevel_join));
            agg::conv_transform<decltype(stroke)> placed(stroke, matrix);
            m_rasterizer.add_path(placed);
        } else {
            agg::conv_transform<decltype(curves)> placed(curves, matrix);
            m_rasterizer.add_path(placed);
        }
        if (shape.gradient)
            paintGradient(*shape.gradient, shape.transform);
        else
            agg::render_scanlines_aa_solid(m_rasterizer, m_packed, m_renderer, aggColor(shape.color));
    }

private:
    /// AGG measures gradients in fixed point, so they are scaled to this length.
    static constexpr double rampLength = 1000;

    void paintGradient(const Gradient& g, const Transform& toDevice)
    {
        const bool isLinear = g.kind == Gradient::Kind::Linear;
        const Point axis = (isLinear ? g.end - g.start : Point{g.endRadius, 0}) / rampLength;
        const Point origin = isLinear ? g.start : g.end;
        const Transform frame{axis.x, axis.y, -axis.y, axis.x, origin.x, origin.y};
        const agg::trans_affine toRamp = aggMatrix((toDevice * g.transform * frame).inverted().value_or(Transform{}));
        const Point focus = isLinear ? Point{} : (g.start - g.end) / axis.x;
        if (isLinear)
            paintRamp(g, toRamp, agg::gradient_x());
        else
            paintRamp(g, toRamp, agg::gradient_radial_focus(rampLength, focus.x, focus.y));
    }

    template <typename Function> void paintRamp(const Gradient& g, agg::trans_affine toRamp, Function function)
    {
        agg::gradient_lut<agg::color_interpolator<agg::rgba8>> colors;
        for (const GradientStop& stop : g.stops)
            colors.add_color(stop.offset, aggColor(stop.color));
        colors.build_lut();
        agg::span_interpolator_linear<> interpolator(toRamp);
        agg::span_gradient<agg::rgba8, decltype(interpolator), Function, decltype(colors)> spans(interpolator, function,
                                                                                                 colors, 0, rampLength);
        agg::render_scanlines_aa(m_rasterizer, m_unpacked, m_renderer, m_allocator, spans);
    }

    agg::rendering_buffer m_buffer;
    agg::pixfmt_bgra32 m_pixels;
    agg::renderer_base<agg::pixfmt_bgra32> m_renderer;
    agg::rasterizer_scanline_aa<> m_rasterizer;
    agg::scanline_p8 m_packed;
    agg::scanline_u8 m_unpacked;
    agg::span_allocator<agg::rgba8> m_allocator;
};

} // namespace

Draw drawWithAgg(const PlainScene& scene)
{
    auto paths = std::make_shared<std::vector<agg::path_storage>>(scene.size());
    for (std::size_t i = 0; i < scene.size(); ++i) {
        agg::path_storage& path = (*paths)[i];
        replay(
            scene[i].path, [&](Point p) { path.move_to(p.x, p.y); }, [&](Point p) { path.line_to(p.x, p.y); },
            [&](Point a, Point b, Point c) { path.curve4(a.x, a.y, b.x, b.y, c.x, c.y); },
            [&] { path.close_polygon(); });
    }
    return [&scene, paths](QImage& frame) {
        AggCanvas canvas(frame);
        for (std::size_t i = 0; i < scene.size(); ++i)
            canvas.draw(scene[i], (*paths)[i]);
    };
}

} // namespace spandrel::bench
