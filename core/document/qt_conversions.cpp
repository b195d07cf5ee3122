#include "core/document/qt_conversions.h"

namespace spandrel::inline document {

QColor toQt(Color color)
{
    QColor result(color.red, color.green, color.blue);
    result.setAlphaF(std::clamp(color.alpha, 0.0F, 1.0F));
    return result;
}

Color fromQt(const QColor& color)
{
    // QColor keeps alpha in 16 bits; four decimals give back the 0.5 that went in.
    return {static_cast<std::uint8_t>(color.red()), static_cast<std::uint8_t>(color.green()),
            static_cast<std::uint8_t>(color.blue()), std::round(color.alphaF() * 1e4F) / 1e4F};
}

QPainterPath toQt(const Path& path, FillRule rule)
{
    QPainterPath result;
    result.setFillRule(rule == FillRule::NonZero ? Qt::WindingFill : Qt::OddEvenFill);
    const Point* p = path.points().data();
    for (const Path::Verb verb : path.verbs()) {
        switch (verb) {
        case Path::Verb::Move: result.moveTo(toQt(*p++)); break;
        case Path::Verb::Line: result.lineTo(toQt(*p++)); break;
        case Path::Verb::Curve:
            result.cubicTo(toQt(p[0]), toQt(p[1]), toQt(p[2]));
            p += 3;
            break;
        case Path::Verb::Close: result.closeSubpath(); break;
        }
    }
    return result;
}

Path fromQt(const QPainterPath& path)
{
    const auto at = [&](int i) { return Point{path.elementAt(i).x, path.elementAt(i).y}; };
    Path result;
    Point start;
    for (int i = 0; i < path.elementCount(); ++i) {
        if (path.elementAt(i).isMoveTo()) {
            start = at(i);
            result.moveTo(start);
            continue;
        }
        if (path.elementAt(i).isCurveTo()) {
            result.cubicTo(at(i), at(i + 1), at(i + 2));
            i += 2;
        } else {
            result.lineTo(at(i));
        }
        if (at(i) == start && (i + 1 == path.elementCount() || path.elementAt(i + 1).isMoveTo()))
            result.close();
    }
    return result;
}

} // namespace spandrel::inline document
