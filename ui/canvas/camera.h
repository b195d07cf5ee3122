#pragma once

#include "ui/canvas/orientation.h"

namespace spandrel::ui::inline canvas {

/// Where the viewport looks. It moves by whole device pixels, so that rendered pixels stay good after a pan.
struct Camera {
    /// Keeps every device coordinate within an int.
    static constexpr double farthest = 1e9;

    double zoom = 1;
    double pixelRatio = 1;
    /// Of the viewport, in logical pixels.
    Point size;
    /// The viewport's top left corner, in device pixels from the page's and along the screen's axes. Fractions add up
    /// but do not show.
    Point scroll;
    Orientation orientation = {};

    double deviceScale() const { return zoom * pixelRatio; }
    Point corner() const { return {std::round(scroll.x), std::round(scroll.y)}; }
    /// To the plane that `scroll` is measured in.
    Transform pageToPlane() const { return orientation.toView(deviceScale()); }
    Transform pageToDevice() const { return orientation.toView(deviceScale(), -corner()); }
    Transform pageToView() const { return orientation.toView(zoom, -corner() / pixelRatio); }
    Point toPage(Point inView) const { return fromPlane(inView * pixelRatio + corner()); }
    Point fromPlane(Point onPlane) const { return orientation.toPage().mapVector(onPlane / deviceScale()); }
    /// The box round all of the page that is in view.
    Rect visibleArea() const
    {
        return Rect::between(toPage({}), toPage(size)).united(Rect::between(toPage({size.x, 0}), toPage({0, size.y})));
    }
    PixelRect deviceArea() const
    {
        return {0, 0, static_cast<int>(std::ceil(size.x * pixelRatio)),
                static_cast<int>(std::ceil(size.y * pixelRatio))};
    }

    void scrollTo(Point to) { scroll = {std::clamp(to.x, -farthest, farthest), std::clamp(to.y, -farthest, farthest)}; }
    void pin(Point onPage, Point inView) { scrollTo(pageToPlane().map(onPage) - inView * pixelRatio); }

    bool operator==(const Camera&) const = default;
};

} // namespace spandrel::ui::inline canvas
