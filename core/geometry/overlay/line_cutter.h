#pragma once

#include "core/geometry/overlay/curve_memory.h"
#include "core/geometry/overlay/path_boolean.h"
#include "core/geometry/overlay/ray_caster.h"

#include <functional>

namespace spandrel::inline geometry::overlay {

/// The lines with only those parts of each segment that `keptOf` returns, in order. Parts that meet are joined, and a
/// closed subpath stays closed only if nothing is cut from it.
Path keepParts(const Path& lines, const std::function<std::vector<Segment>(const Segment&)>& keptOf);

/// Cuts lines and curves, not areas, at the border of a region. Parts keep their direction, and curves stay curves.
class LineCutter {
public:
    explicit LineCutter(const FilledPath& region);

    /// The border counts as inside.
    Path inside(const Path& lines) const;
    Path outside(const Path& lines) const;

    /// True if the box lies inside the region and false if outside. Nothing if the border may pass through it.
    std::optional<bool> holdsAllOrNone(const Rect& box) const;

private:
    std::vector<Segment> partsOf(const Segment& segment, bool wantInside) const;
    std::vector<double> crossingsOf(const Segment& segment) const;
    bool holds(const Cubic& part) const;
    bool holds(Point p) const;
    bool isOnBorder(Point p) const;

    FillRule m_rule;
    CurveMemory m_border;
    RayCaster m_rays;
};

} // namespace spandrel::inline geometry::overlay
