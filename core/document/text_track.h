#pragma once

#include "core/document/text.h"
#include "core/geometry/flatten.h"

namespace spandrel::inline document {

/// Within that share of the path's size, but more coarsely if it has so many curves that the corners would be too many.
Polylines flattenedGuide(const Path& path, double share);

/// The path that a text runs along, measured so that it can be walked by distance.
class TextTrack {
public:
    struct Place {
        Point position;
        Point direction;
    };

    TextTrack(const Path& path, bool reversed);
    /// Of a text that is on a path.
    explicit TextTrack(const Text& text) : TextTrack(text.guides.front().path, text.pathFlipped) {}

    double length() const { return m_steps.empty() ? 0 : m_steps.back().reached; }
    /// One closed subpath, which a text may run round from any start.
    bool isLoop() const { return m_isLoop; }
    /// Past its ends a loop goes round again, and any other path straight on.
    Place at(double along) const;
    /// The distance along it of its nearest point.
    double nearest(Point point) const;

private:
    struct Step {
        Point from;
        Point to;
        double reached = 0;
    };
    std::vector<Step> m_steps;
    bool m_isLoop = false;
};

} // namespace spandrel::inline document
