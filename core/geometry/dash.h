#pragma once

#include "core/geometry/stroke.h"

namespace spandrel::inline geometry {

inline constexpr int maximumDashes = 1'000'000;

/// Whether the pen's pattern has gaps. As in SVG, one with a negative length or no length at all is solid.
bool isDashed(const Pen& pen);

/// The lengths of one whole period, on and off by turns: an odd list is doubled.
std::vector<double> dashPattern(const Pen& pen);

/// The dashes of one subpath, and how far along it each begins.
struct Dashes {
    std::vector<Subpath> lines;
    std::vector<double> starts;
};
/// For each subpath, under the terms of dashed(). The pen must be dashed.
std::vector<Dashes> dashesOf(const Path& path, const Pen& pen, const Rect& view);

/// The dashes as subpaths; curves stay curves. Those outside `view` may be left out, unless `view` is empty.
/// Throws std::length_error past `maximumDashes`.
Path dashed(const Path& path, const Pen& pen, const Rect& view = {});

} // namespace spandrel::inline geometry
