#pragma once

#include "core/edit/drawing/contours.h"

namespace spandrel::edit::drawing {

/// What a drag can take hold of in some contours.
struct PathPart {
    enum class Kind : std::uint8_t { Node, InHandle, OutHandle, Segment };

    Kind kind = Kind::Node;
    std::size_t contour = 0;
    /// The node, or the one that the segment starts at.
    std::size_t index = 0;
    /// How far along the segment.
    double t = 0;
};

/// The handles of the selected nodes show, and those of their neighbours that face them.
bool showsHandle(const Contour& contour, std::size_t index, bool out);
/// The nearest node or shown handle within `reach`, or else the nearest segment.
std::optional<PathPart> partAt(const Contours& contours, Point point, double reach);

void forEachAnchor(Contours& contours, const std::function<void(Anchor&)>& visit);
std::size_t selectedCount(const Contours& contours);

/// What the handle across the node does.
enum class Opposite : std::uint8_t { Stays, StaysInLine, Mirrors };
void moveHandle(Anchor& anchor, bool out, Point to, Opposite opposite);
/// Moves the point at `t` of a segment by `shift`. Its ends stay, and smooth ones stay smooth.
void bendSegment(Contour& contour, std::size_t index, double t, Point shift);
/// The outline stays the same. The new node is selected.
void insertNode(Contour& contour, std::size_t index, double t);

// These act on the selected nodes, or on the segments between two of them.

void moveNodes(Contours& contours, Point shift);
void insertMidpoints(Contours& contours);
/// The neighbours' handles grow, so that a curve keeps its course.
void deleteNodes(Contours& contours);
void makeCorners(Contours& contours);
void makeSmooth(Contours& contours);
void makeLines(Contours& contours);
void makeCurves(Contours& contours);
void breakAtNodes(Contours& contours);
/// Two ends no farther apart than `mergeWithin` become one node, and others get a segment between them.
/// Throws Failure unless exactly two ends are selected.
void joinEnds(Contours& contours, double mergeWithin);

/// Makes one node of each two open ends that lie no farther apart than `within`, whatever is selected.
void joinTouchingEnds(Contours& contours, double within);

} // namespace spandrel::edit::drawing
