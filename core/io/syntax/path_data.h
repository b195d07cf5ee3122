#pragma once

#include "core/geometry/path.h"

#include <string_view>

namespace spandrel::io::syntax {

struct PathData {
    /// As SVG asks, all that came before an error.
    Path path;
    bool isWhole = true;
    /// Indices of the verbs that end inside an arc, where the text has no vertex.
    std::vector<std::size_t> arcJoints = {};
};

/// The `d` attribute.
PathData parsePathData(std::string_view text);
/// The `points` attribute, up to an error.
Ring parsePoints(std::string_view text);

} // namespace spandrel::io::syntax
