#pragma once

#include "core/geometry/overlay/overlay.h"

namespace spandrel::inline geometry::overlay {

/// Flattens paths for an overlay and remembers where each edge came from, so that the result gets its curves back.
///
///     const CurveMemory memory(paths, 0.01);
///     const Path result = memory.restore(combine({memory.rings(0)}, {memory.rings(1)}, op));
class CurveMemory {
public:
    /// Curves that run together get the same corners, however they are divided, so no sliver opens between them.
    CurveMemory(std::span<const Path> paths, double tolerance);

    /// The subpaths of one of the paths, closed as for filling.
    const std::vector<Ring>& rings(std::size_t path) const { return m_rings[path]; }

    /// Uncut segments come back exactly and cut ones as parts of the originals. Edges from elsewhere, such as stroke
    /// outlines and offsets, are fitted within `fitTolerance`, or stay lines if that is 0.
    Path restore(const Polygons& polygons, double fitTolerance = 0) const;
    /// The same, as a path for each polygon. It is empty if the polygon was only an artefact of flattening.
    std::vector<Path> restoreEach(const Polygons& polygons, double fitTolerance = 0) const;

    /// No finer than was asked for, nor than the overlay's grid allows.
    double tolerance() const { return m_tolerance; }
    /// An edge this near to a chord is taken to be part of it.
    double slack() const { return m_tolerance / 16; }

    /// One edge of rings(): the part of a segment between two parameters.
    struct Chord {
        Point from;
        Point to;
        double start = 0;
        double end = 1;
        std::size_t segment = 0;
    };
    std::span<const Chord> chords() const { return m_chords; }
    const Segment& segmentOf(const Chord& chord) const { return m_segments[chord.segment]; }

private:
    double m_tolerance;
    std::vector<Segment> m_segments;
    std::vector<Chord> m_chords;
    std::vector<std::vector<Ring>> m_rings;
};

/// Any polygons as few lines and curves within `tolerance`, corners kept. Flatten several times finer than that.
Path compactPath(const Polygons& polygons, double tolerance);

} // namespace spandrel::inline geometry::overlay
