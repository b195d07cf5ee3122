#pragma once

#include "core/document/swatches.h"

#include <unordered_map>

namespace spandrel::io::svg::convert {

/// A swatch for each value that `currentColor` takes; see core/document/current_color.h.
class CurrentColors {
public:
    Color linked(Color color);
    /// `ofRoot` is the root element's `color`.
    Swatches swatches(Color ofRoot) const;

private:
    std::vector<Swatch> m_swatches;
    std::unordered_map<std::uint32_t, std::size_t> m_indices;
};

} // namespace spandrel::io::svg::convert
