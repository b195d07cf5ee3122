#pragma once

#include "core/document/tree.h"

namespace spandrel::fill::live {

/// How an object moved and changed shape.
class Motion {
public:
    Motion(const Located& before, const Located& after);

    bool isStill() const { return m_isStill; }
    /// Nothing if it changed shape.
    std::optional<Transform> asTransform() const;
    /// Keeps a point at the same place along the path, and as far to the same side of it.
    Point map(Point onPage) const;

private:
    Transform m_fromPage;
    Transform m_toPage;
    bool m_isStill;
    double m_widening = 0;
    std::vector<Cubic> m_before;
    std::vector<Cubic> m_after;
};

} // namespace spandrel::fill::live
