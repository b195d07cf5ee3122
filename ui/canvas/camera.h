#pragma once

#include "core/geometry/transform.h"

namespace spandrel::ui::inline canvas {

/// Where the viewport looks. It moves by whole device pixels, so that rendered pixels stay good after a pan.
struct Camera {
    /// Keeps every device coordinate within an int.
    static constexpr double farthest = 1e9;

    double zoom = 1;
    double pixelRatio = 1;
    /// Of the viewport, in logical pixels.
    Point size;
    /// The viewport's top left corner, in device pixels from the page's. Fractions add up but do not show.
    Point scroll;

    double deviceScale() const { return zoom * pixelRatio; }
    Point corner() const { return {std::round(scroll.x), std::round(scroll.y)}; }
    Transform pageToDevice() const { return {deviceScale(), 0, 0, deviceScale(), -corner().x, -corner().y}; }
    Transform pageToView() const { return {zoom, 0, 0, zoom, -corner().x / pixelRatio, -corner().y / pixelRatio}; }
    Point toPage(Point inView) const { return (inView * pixelRatio + corner()) / deviceScale(); }
    Rect visibleArea() const { return Rect::between(toPage({}), toPage(size)); }
    PixelRect deviceArea() const
    {
        return {0, 0, static_cast<int>(std::ceil(size.x * pixelRatio)),
                static_cast<int>(std::ceil(size.y * pixelRatio))};
    }

    void scrollTo(Point to) { scroll = {std::clamp(to.x, -farthest, farthest), std::clamp(to.y, -farthest, farthest)}; }
    void pin(Point onPage, Point inView) { scrollTo(onPage * deviceScale() - inView * pixelRatio); }

    bool operator==(const Camera&) const = default;
};

} // namespace spandrel::ui::inline canvas
