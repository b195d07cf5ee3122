#pragma once

#include "core/geometry/transform.h"

namespace spandrel::ui::inline canvas {

/// How the page lies in the view: mirrored left to right or not, and then turned.
struct Orientation {
    /// The keys turn the view by this many degrees.
    static constexpr double step = 15;

    /// Clockwise on the screen, above -180 and up to 180.
    double degrees = 0;
    bool mirrored = false;

    /// By default these map directions and keep lengths. At quarter turns they are exact.
    Transform toView(double scale = 1, Point shift = {}) const;
    Transform toPage() const;

    bool isUpright() const { return *this == Orientation{}; }
    /// Whether the page's sides run along the screen's.
    bool isSquare() const { return *this == squared(); }
    /// At the nearest quarter turn.
    Orientation squared() const;
    /// Whether the page's x runs more down the screen than across it.
    bool swapsAxes() const { return squared().toView().a == 0; }

    Orientation turnedTo(double newDegrees) const;
    /// What is on the left of the screen goes to its right, however the page is turned.
    Orientation flipped() const { return Orientation{0, !mirrored}.turnedTo(-degrees); }

    bool operator==(const Orientation&) const = default;
};

} // namespace spandrel::ui::inline canvas
