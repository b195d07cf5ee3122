#pragma once

#include "core/geometry/flatten.h"
#include "core/geometry/width_profile.h"

namespace spandrel::inline geometry {

enum class LineCap : std::uint8_t { Butt, Round, Square };
/// Past the miter limit, Miter falls back to Bevel, while MiterClip cuts the tip off at the limit.
enum class LineJoin : std::uint8_t { Miter, MiterClip, Round, Bevel };

/// The geometry of a stroke.
struct Pen {
    /// With profiles, the most that it can be.
    double width = 1;
    LineCap cap = LineCap::Butt;
    LineJoin join = LineJoin::Miter;
    /// One device pixel wide at every zoom, whatever `width` says.
    bool hairline = false;
    double miterLimit = 4;
    /// Lengths on and off by turns; an odd count repeats. Empty: solid.
    std::vector<double> dashes = {};
    double dashOffset = 0;
    /// The width along each subpath in turn; too short a list repeats. Empty: even.
    std::vector<WidthProfile> profiles = {};

    const WidthProfile& profileOf(std::size_t subpath) const;
    /// The farthest that the stroke can lie from its path.
    double reach() const;

    bool operator==(const Pen&) const = default;
};

inline bool isVaried(const Pen& pen) { return !pen.profiles.empty() && !pen.hairline; }

/// Appends rings whose non-zero fill is the transformed stroke. They may overlap and cross themselves.
/// Throws std::length_error if more than `maximumDashes` dashes are in view.
void strokeOutline(const Path& path, const Pen& pen, const Transform& transform, const Flattening& flattening,
                   Polylines& out);
Polylines strokeOutline(const Path& path, const Pen& pen, double tolerance, const Transform& transform = {});

} // namespace spandrel::inline geometry
