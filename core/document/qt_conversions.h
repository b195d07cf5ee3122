#pragma once

#include "core/color/color.h"
#include "core/geometry/path.h"

#include <QColor>
#include <QPainterPath>
#include <QRectF>
#include <QTransform>

namespace spandrel::inline document {

inline QPointF toQt(Point p) { return {p.x, p.y}; }
inline Point fromQt(QPointF p) { return {p.x(), p.y()}; }
inline QRectF toQt(const Rect& r) { return r.isEmpty() ? QRectF() : QRectF(r.left, r.top, r.width(), r.height()); }
inline Rect fromQt(const QRectF& r) { return {r.left(), r.top(), r.right(), r.bottom()}; }
inline QRect toQt(const PixelRect& r) { return {r.left, r.top, r.width(), r.height()}; }
inline PixelRect fromQt(const QRect& r) { return {r.x(), r.y(), r.x() + r.width(), r.y() + r.height()}; }
inline QTransform toQt(const Transform& t) { return {t.a, t.b, t.c, t.d, t.e, t.f}; }

QColor toQt(Color color);
Color fromQt(const QColor& color);
QPainterPath toQt(const Path& path, FillRule rule = FillRule::NonZero);
/// A subpath that ends where it began comes back closed.
Path fromQt(const QPainterPath& path);

} // namespace spandrel::inline document
