#pragma once

#include "core/geometry/path.h"

namespace spandrel::inline document::typesetting {

/// Where in a shape a level line of text has room.
class ShapeRoom {
public:
    struct Stretch {
        double left = 0;
        double right = 0;
    };

    /// The path is closed where it is open, and filled by the even-odd rule so that it has holes wherever it seems to.
    ShapeRoom(const Path& path, double padding);

    /// Without the padding.
    const Rect& bounds() const { return m_bounds; }
    /// The stretches that are inside all the way from `top` to `bottom`, from left to right.
    std::vector<Stretch> between(double top, double bottom) const;

private:
    std::vector<Ring> m_rings;
    double m_padding;
    Rect m_bounds;
};

} // namespace spandrel::inline document::typesetting
