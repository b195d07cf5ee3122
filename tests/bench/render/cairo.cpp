#include "tests/bench/render/contender.h"

#include <cairo.h>

namespace spandrel::bench {
namespace {

cairo_matrix_t cairoMatrix(const Transform& t) { return {t.a, t.b, t.c, t.d, t.e, t.f}; }

cairo_pattern_t* cairoPattern(const PlainShape& shape)
{
    if (const Color c = shape.color; !shape.gradient)
        return cairo_pattern_create_rgba(c.red / 255.0, c.green / 255.0, c.blue / 255.0, c.alpha);
    const Gradient& g = *shape.gradient;
    cairo_pattern_t* pattern =
        g.kind == Gradient::Kind::Linear
            ? cairo_pattern_create_linear(g.start.x, g.start.y, g.end.x, g.end.y)
            : cairo_pattern_create_radial(g.start.x, g.start.y, g.startRadius, g.end.x, g.end.y, g.endRadius);
    for (const auto& [offset, c] : g.stops)
        cairo_pattern_add_color_stop_rgba(pattern, offset, c.red / 255.0, c.green / 255.0, c.blue / 255.0, c.alpha);
    const cairo_matrix_t toGradient = cairoMatrix(g.transform.inverted().value_or(Transform{}));
    cairo_pattern_set_matrix(pattern, &toGradient);
    return pattern;
}

void drawCairoShape(cairo_t* cairo, const PlainShape& shape, cairo_pattern_t* pattern)
{
    const cairo_matrix_t matrix = cairoMatrix(shape.transform);
    cairo_set_matrix(cairo, &matrix);
    cairo_set_source(cairo, pattern);
    replay(
        shape.path, [&](Point p) { cairo_move_to(cairo, p.x, p.y); }, [&](Point p) { cairo_line_to(cairo, p.x, p.y); },
        [&](Point a, Point b, Point c) { cairo_curve_to(cairo, a.x, a.y, b.x, b.y, c.x, c.y); },
        [&] { cairo_close_path(cairo); });
    if (const auto& pen = shape.pen) {
        cairo_set_line_width(cairo, pen->width);
        cairo_set_miter_limit(cairo, pen->miterLimit);
        cairo_set_line_cap(cairo, choose(pen->cap, CAIRO_LINE_CAP_BUTT, CAIRO_LINE_CAP_ROUND, CAIRO_LINE_CAP_SQUARE));
        cairo_set_line_join(cairo, choose(pen->join, CAIRO_LINE_JOIN_MITER, CAIRO_LINE_JOIN_MITER,
                                          CAIRO_LINE_JOIN_ROUND, CAIRO_LINE_JOIN_BEVEL));
        cairo_stroke(cairo);
    } else {
        cairo_set_fill_rule(cairo, choose(shape.rule, CAIRO_FILL_RULE_WINDING, CAIRO_FILL_RULE_EVEN_ODD));
        cairo_fill(cairo);
    }
}

} // namespace

Draw drawWithCairo(const PlainScene& scene)
{
    std::vector<std::shared_ptr<cairo_pattern_t>> patterns;
    for (const PlainShape& shape : scene)
        patterns.emplace_back(cairoPattern(shape), cairo_pattern_destroy);
    return [&scene, patterns](QImage& frame) {
        cairo_surface_t* surface = cairo_image_surface_create_for_data(
            frame.bits(), CAIRO_FORMAT_ARGB32, frame.width(), frame.height(), static_cast<int>(frame.bytesPerLine()));
        cairo_t* cairo = cairo_create(surface);
        for (std::size_t i = 0; i < scene.size(); ++i)
            drawCairoShape(cairo, scene[i], patterns[i].get());
        cairo_destroy(cairo);
        cairo_surface_destroy(surface);
    };
}

} // namespace spandrel::bench
