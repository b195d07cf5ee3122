#pragma once

#include "core/document/tree.h"

#include <QFlags>

namespace spandrel::edit {

enum class SnapTarget : std::uint8_t {
    Grid = 1,
    Pixels = 2,
    Guides = 4,
    Nodes = 8,
    Intersections = 16,
    Edges = 32,
    Page = 64,
    /// The sides and middles of other objects' boxes.
    Alignment = 128
};
using SnapTargets = QFlags<SnapTarget>;

struct SnapRules {
    SnapTargets targets;
    /// How far a point is pulled, in page pixels. The grid and the pixels pull from any distance.
    double reach = 5;
    double gridStep = 10;
    /// Whether the pixels' centres pull, or their corners.
    bool pixelCentres = false;
    /// What nothing else catches goes to a multiple of `roundStep`. It keeps numbers round.
    bool rounds = false;
    double roundStep = 1;
};

/// Whether an outline in this style is crisp when its path runs through pixel centres.
bool sitsOnPixelCentres(const Style& style, double scale = 1);

struct Snap {
    /// What to add to the point or the box.
    Point shift;
    /// Where it caught.
    Point at;
    SnapTarget target = SnapTarget::Grid;
    /// The ends of the lines along which boxes align.
    std::vector<std::array<Point, 2>> alignments = {};
};

/// Points pull harder than lines, lines than the grid, and the grid than the pixels.
/// Off all outlines, the point also lines up with the `others`.
std::optional<Snap> snapPoint(const Document& document, Point point, const SnapRules& rules,
                              std::span<const Rect> others = {});

/// The page boxes of the objects in `area` to align with; none if there are too many to tell apart.
std::vector<Rect> alignmentBoxes(const Document& document, const Rect& area);

/// For objects on the move, which `document` must not hold: `grip` is their node nearest to the pointer.
std::optional<Snap> snapBox(const Document& document, const Rect& box, Point grip, std::span<const Rect> others,
                            const SnapRules& rules);

} // namespace spandrel::edit
