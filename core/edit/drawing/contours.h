#pragma once

#include "core/document/tree.h"

namespace spandrel::edit::drawing {

/// A node of a path. A handle that it does not have lies on the node.
struct Anchor {
    Point at;
    Point in = at;
    Point out = at;
    bool selected = false;
    /// The stroke's width along the segment that leaves it, so that the width stays with the nodes as they change.
    WidthProfile widths = {};

    /// Both handles are out, in opposite directions.
    bool isSmooth() const;
    void move(Point by);

    bool operator==(const Anchor&) const = default;
};

/// A subpath as the user edits it: on the page, node by node.
struct Contour {
    /// The shape that it is part of.
    NodeKey owner = 0;
    std::vector<Anchor> anchors = {};
    bool closed = false;

    std::size_t segmentCount() const { return closed || anchors.empty() ? anchors.size() : anchors.size() - 1; }
    std::size_t after(std::size_t index) const { return (index + 1) % anchors.size(); }
    std::size_t before(std::size_t index) const { return (index + anchors.size() - 1) % anchors.size(); }
    bool isEnd(std::size_t index) const { return !closed && (index == 0 || index + 1 == anchors.size()); }
    /// From the anchor at `index` to the next.
    Segment segment(std::size_t index) const;
    /// That segment's widths and length.
    ProfiledLength widthsOf(std::size_t index) const;
    void reverse();
};
using Contours = std::vector<Contour>;

/// Empty unless the node is a shape.
Contours contoursOf(const Located& place);
/// Contours of a single node are left out.
Path pathOfContours(std::span<const Contour> contours);

/// Gives each of the `owners` its contours. One whose contours differ becomes a plain path; one with none goes.
Document withContours(const Document& document, const KeySet& owners, const Contours& contours);

} // namespace spandrel::edit::drawing
