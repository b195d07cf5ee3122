#include "ui/canvas/frame/resample.h"

#include "core/document/qt_conversions.h"

#include <QImage>

namespace spandrel::ui::inline canvas::frame {

void copyNearest(const QImage& source, QPoint sourceCorner, const Transform& sourceToTarget, QImage& target,
                 QPoint targetCorner)
{
    const Rect box = fromQt(QRect(sourceCorner, source.size())).toRect();
    const PixelRect reached =
        PixelRect::covering(sourceToTarget.mapBounds(box), fromQt(QRect(targetCorner, target.size())));
    const Transform back = sourceToTarget.inverted().value_or(Transform{});
    const auto* from = reinterpret_cast<const QRgb*>(source.constBits());
    const qsizetype stride = source.bytesPerLine() / 4;
    for (int y = reached.top; y < reached.bottom; ++y) {
        QRgb* to = reinterpret_cast<QRgb*>(target.scanLine(y - targetCorner.y())) + (reached.left - targetCorner.x());
        // The sums are the same for every source, so a pixel on the border of two falls to just one.
        const Point rowStart = back.map({0.5, y + 0.5});
        for (int x = reached.left; x < reached.right; ++x, ++to) {
            const double u = std::floor(rowStart.x + back.a * x);
            const double v = std::floor(rowStart.y + back.b * x);
            if (u >= box.left && u < box.right && v >= box.top && v < box.bottom)
                *to = from[static_cast<qsizetype>(v - box.top) * stride + static_cast<qsizetype>(u - box.left)];
        }
    }
}

} // namespace spandrel::ui::inline canvas::frame
