#pragma once

#include "core/scene/item.h"

namespace spandrel::fill::live {

/// The segments of a shape's path; none for any other item.
std::vector<Cubic> curvesOf(const Item& item);

/// What an object comes to, and the way from its own coordinates to the page.
struct Pose {
    /// For a linked copy, that of the original which it shows.
    static Pose of(const Item& item, const Transform& parentToPage);

    const Item* item = nullptr;
    Transform toPage;
};

/// How an object moved and changed shape.
class Motion {
public:
    /// A path that has been redrawn is taken to have moved where the new one is within `reach` of the old.
    Motion(const Pose& before, const Pose& after, double reach);

    /// Nothing if it changed shape.
    std::optional<Transform> asTransform() const;
    /// Keeps a point at the same place along the path, and as far to the same side of it.
    Point map(Point onPage) const;

private:
    Transform m_fromPage;
    Transform m_toPage;
    double m_reach;
    double m_widening = 0;
    bool m_isReshaped = false;
    /// One path is all a part of the other, as after erasing, reversing or adding a node.
    bool m_runsAsBefore = false;
    std::vector<Cubic> m_before;
    std::vector<Cubic> m_after;
};

} // namespace spandrel::fill::live
