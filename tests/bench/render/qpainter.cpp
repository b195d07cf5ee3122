#include "core/document/qt_conversions.h"
#include "tests/bench/render/contender.h"

#include <QPainter>

namespace spandrel::bench {
namespace {

QBrush qtBrush(const PlainShape& shape)
{
    if (!shape.gradient)
        return toQt(shape.color);
    const Gradient& g = *shape.gradient;
    QGradient gradient = QLinearGradient(toQt(g.start), toQt(g.end));
    if (g.kind == Gradient::Kind::Radial)
        gradient = QRadialGradient(toQt(g.end), g.endRadius, toQt(g.start), g.startRadius);
    for (const GradientStop& stop : g.stops)
        gradient.setColorAt(stop.offset, toQt(stop.color));
    gradient.setInterpolationMode(QGradient::ComponentInterpolation);
    QBrush brush(gradient);
    brush.setTransform(toQt(g.transform));
    return brush;
}

} // namespace

Draw drawWithQPainter(const PlainScene& scene)
{
    struct Ready {
        QPainterPath path;
        QTransform transform;
        QBrush brush;
        std::optional<QPen> pen;
    };
    std::vector<Ready> shapes;
    for (const PlainShape& shape : scene) {
        Ready& ready =
            shapes.emplace_back(Ready{toQt(shape.path, shape.rule), toQt(shape.transform), qtBrush(shape), {}});
        if (const auto& pen = shape.pen) {
            ready.pen =
                QPen(ready.brush, pen->width, Qt::SolidLine, choose(pen->cap, Qt::FlatCap, Qt::RoundCap, Qt::SquareCap),
                     choose(pen->join, Qt::SvgMiterJoin, Qt::MiterJoin, Qt::RoundJoin, Qt::BevelJoin));
            ready.pen->setMiterLimit(pen->miterLimit);
        }
    }
    return [shapes](QImage& frame) {
        QPainter painter(&frame);
        painter.setRenderHint(QPainter::Antialiasing);
        for (const Ready& shape : shapes) {
            if (painter.transform() != shape.transform)
                painter.setTransform(shape.transform);
            if (shape.pen)
                painter.strokePath(shape.path, *shape.pen);
            else
                painter.fillPath(shape.path, shape.brush);
        }
    };
}

} // namespace spandrel::bench
