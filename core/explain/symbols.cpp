#include "core/explain/symbols.h"

#include <QCoreApplication>

namespace spandrel::explain {
namespace {

struct Gloss {
    /// The start of the names of the algorithms that it holds for. The first that fits counts.
    std::string_view algorithms;
    /// Empty for the idea of the whole algorithm.
    std::string_view symbol;
    const char* text;
};

// clang-format off
constexpr std::array glosses = std::to_array<Gloss>({
    {"line-direct", "", QT_TRANSLATE_NOOP("Symbols",
        "Each pixel's place is worked out afresh from the slope.")},
    {"line-dda", "", QT_TRANSLATE_NOOP("Symbols",
        "The slope is added once for each pixel, in place of multiplying.")},
    {"line-error", "", QT_TRANSLATE_NOOP("Symbols",
        "The place across the line is kept as a whole number and an error that carries into it.")},
    {"line-bresenham", "", QT_TRANSLATE_NOOP("Symbols",
        "A running error in whole numbers says when to move one pixel across.")},
    {"line-midpoint", "", QT_TRANSLATE_NOOP("Symbols",
        "There are two pixels that could come next. The line's side of the midpoint between them decides.")},
    {"line-parametric", "", QT_TRANSLATE_NOOP("Symbols",
        "One number runs from the start to the end, and gives both the place and the colour.")},
    {"line-implicit", "", QT_TRANSLATE_NOOP("Symbols",
        "A pixel is set if its centre is near enough to the line, and between its ends.")},
    {"line-area", "", QT_TRANSLATE_NOOP("Symbols",
        "The line is a thin parallelogram, and each pixel is as dark as the share of it that is covered.")},
    {"circle-midpoint", "", QT_TRANSLATE_NOOP("Symbols",
        "One eighth is drawn and mirrored. Of the two pixels that could come next, the midpoint between them decides.")},
    {"circle-bresenham", "", QT_TRANSLATE_NOOP("Symbols",
        "One eighth is drawn and mirrored. Of the two pixels that could come next, the one nearer the circle is taken.")},
    {"ellipse-midpoint", "", QT_TRANSLATE_NOOP("Symbols",
        "One quarter is drawn and mirrored. Of the two pixels that could come next, the midpoint between them decides.")},
    {"polygon-intersections", "", QT_TRANSLATE_NOOP("Symbols",
        "All the places where edges cross rows are listed and sorted. The pixels between them are filled.")},
    {"polygon-edge-table", "", QT_TRANSLATE_NOOP("Symbols",
        "The rows are filled from the top down, with a list of only the edges that cross the present one.")},
    {"polygon-critical-points", "", QT_TRANSLATE_NOOP("Symbols",
        "From each top corner the outline is followed down both ways, and rows are filled between the edges.")},
    {"triangle-edge-functions", "", QT_TRANSLATE_NOOP("Symbols",
        "Each pixel near the triangle is tested against its three edges.")},
    {"triangle-edge-walk", "", QT_TRANSLATE_NOOP("Symbols",
        "Two edges are followed down, and each row is filled between them.")},
    {"perspective", "", QT_TRANSLATE_NOOP("Symbols",
        "Far things look smaller, so a value cannot be spread evenly over the screen. Divided by the depth, it can.")},
    {"inside-parity", "", QT_TRANSLATE_NOOP("Symbols",
        "A ray runs from the point. If it crosses an odd number of edges, the point is inside.")},
    {"inside-winding", "", QT_TRANSLATE_NOOP("Symbols",
        "A ray runs from the point, and edges that cross it count by their direction. Unless they cancel, it is inside.")},
    {"inside-convex", "", QT_TRANSLATE_NOOP("Symbols",
        "The point is inside if it lies on the same side of every edge.")},
    {"fill-flood", "", QT_TRANSLATE_NOOP("Symbols",
        "From the pixel that was clicked, the seed, colour spreads to all neighbours of the seed's colour.")},
    {"fill-boundary", "", QT_TRANSLATE_NOOP("Symbols",
        "From the pixel that was clicked, the seed, colour spreads until it meets the boundary's colour.")},
    {"fill-span", "", QT_TRANSLATE_NOOP("Symbols",
        "From the pixel that was clicked, colour spreads a whole run of a row at a time.")},
    {"clip-point", "", QT_TRANSLATE_NOOP("Symbols",
        "A point is kept if it lies within all four sides of the window, the frame that is clipped to.")},
    {"clip-cohen-sutherland", "", QT_TRANSLATE_NOOP("Symbols",
        "An end that lies outside the window is moved onto one side after another.")},
    {"clip-skala", "", QT_TRANSLATE_NOOP("Symbols",
        "The sides on which the window's corners lie tell which of its sides the line crosses.")},
    {"clip-liang-barsky", "", QT_TRANSLATE_NOOP("Symbols",
        "A parameter t runs from 0 to 1 along the line. Each side of the window narrows the range that is kept.")},
    {"clip-cyrus-beck", "", QT_TRANSLATE_NOOP("Symbols",
        "A parameter t runs from 0 to 1 along the line. Each side of a convex window narrows the range that is kept.")},
    {"clip-sutherland-hodgman", "", QT_TRANSLATE_NOOP("Symbols",
        "The polygon is cut by one side of the window after another.")},
    {"clip-greiner-hormann", "", QT_TRANSLATE_NOOP("Symbols",
        "The crossings of the subject and the window are found, and the result is traced from one to the next.")},
    {"intensity-levels", "", QT_TRANSLATE_NOOP("Symbols",
        "The eye sees equal ratios as equal steps, so each level is the one before times a ratio.")},

    {"line-bresenham", "error", QT_TRANSLATE_NOOP("Symbols",
        "How far the line has passed the halfway mark to the next pixel across, times 2·dx")},
    {"line-error", "error", QT_TRANSLATE_NOOP("Symbols", "How far the line is from the whole part")},
    {"line-implicit", "along", QT_TRANSLATE_NOOP("Symbols", "How far along the line the pixel lies")},
    {"line-implicit", "f", QT_TRANSLATE_NOOP("Symbols",
        "Zero on the line, and larger the farther the pixel is to one side")},
    {"line-implicit", "bound", QT_TRANSLATE_NOOP("Symbols", "What f is at the edge of the line's width")},
    {"line-implicit", "difference", QT_TRANSLATE_NOOP("Symbols", "What f changes by from one pixel to the next")},
    {"line-midpoint", "d", QT_TRANSLATE_NOOP("Symbols",
        "The decision value: its sign is the line's side of the midpoint")},
    {"line-", "dx", QT_TRANSLATE_NOOP("Symbols", "The line's length along its longer axis")},
    {"line-", "dy", QT_TRANSLATE_NOOP("Symbols", "Its length along the shorter axis")},
    {"line-", "slope", QT_TRANSLATE_NOOP("Symbols", "How far the line moves across for each pixel along")},
    {"line-", "increment", QT_TRANSLATE_NOOP("Symbols", "The slope: what is added to across for each pixel")},
    {"line-", "along", QT_TRANSLATE_NOOP("Symbols", "Pixels from the start, along the longer axis")},
    {"line-", "across", QT_TRANSLATE_NOOP("Symbols", "Where the true line is on the shorter axis")},
    {"line-", "whole", QT_TRANSLATE_NOOP("Symbols", "Whole pixels moved across so far")},
    {"line-", "t", QT_TRANSLATE_NOOP("Symbols", "The share of the way from the start to the end")},
    {"line-", "dt", QT_TRANSLATE_NOOP("Symbols", "What t grows by for each pixel")},
    {"line-", "color", QT_TRANSLATE_NOOP("Symbols", "The pixel's colour")},
    {"line-", "red", QT_TRANSLATE_NOOP("Symbols", "Its amount of red")},
    {"line-", "green", QT_TRANSLATE_NOOP("Symbols", "Its amount of green")},
    {"line-", "blue", QT_TRANSLATE_NOOP("Symbols", "Its amount of blue")},
    {"line-", "alpha", QT_TRANSLATE_NOOP("Symbols", "Its opacity")},
    {"line-", "coverage", QT_TRANSLATE_NOOP("Symbols", "The share of the pixel that the line covers")},
    {"circle-bresenham", "d", QT_TRANSLATE_NOOP("Symbols", "The decision value: below zero, the outer pixel is nearer")},
    {"circle-", "d", QT_TRANSLATE_NOOP("Symbols", "The decision value: below zero, the midpoint is inside")},
    {"circle-", "x", QT_TRANSLATE_NOOP("Symbols", "Pixels from the centre, along the way that the arc starts")},
    {"circle-", "y", QT_TRANSLATE_NOOP("Symbols", "Pixels from the centre, across it")},
    {"ellipse-", "d", QT_TRANSLATE_NOOP("Symbols", "The decision value: below zero, the midpoint is inside")},
    {"ellipse-", "x", QT_TRANSLATE_NOOP("Symbols", "Pixels from the centre, sideways")},
    {"ellipse-", "y", QT_TRANSLATE_NOOP("Symbols", "Pixels from the centre, up or down")},
    {"ellipse-", "region", QT_TRANSLATE_NOOP("Symbols", "1 where the arc is flat, 2 where it is steep")},
    {"polygon-", "x", QT_TRANSLATE_NOOP("Symbols", "Where an edge crosses the row, or where a corner lies")},
    {"polygon-", "column", QT_TRANSLATE_NOOP("Symbols", "The pixel at which an edge crosses the row")},
    {"polygon-", "x_step", QT_TRANSLATE_NOOP("Symbols", "What x changes by from one row to the next")},
    {"polygon-", "first_y", QT_TRANSLATE_NOOP("Symbols", "The first row that an edge crosses")},
    {"polygon-", "last_y", QT_TRANSLATE_NOOP("Symbols", "The last row that it crosses")},
    {"polygon-", "direction", QT_TRANSLATE_NOOP("Symbols", "Whether the edge runs down (1) or up (−1)")},
    {"polygon-", "count", QT_TRANSLATE_NOOP("Symbols", "The crossings listed so far")},
    {"polygon-", "crossings", QT_TRANSLATE_NOOP("Symbols", "Places where edges cross rows")},
    {"polygon-", "edge_table", QT_TRANSLATE_NOOP("Symbols", "The edges still to come, in a bucket for each first row")},
    {"polygon-", "active_edges", QT_TRANSLATE_NOOP("Symbols", "The edges that cross this row")},
    {"polygon-", "walked_edges", QT_TRANSLATE_NOOP("Symbols", "The edges being followed down")},
    {"polygon-", "critical_points", QT_TRANSLATE_NOOP("Symbols",
        "The minima of y: corners from which both edges lead down")},
    {"triangle-", "e0", QT_TRANSLATE_NOOP("Symbols", "For the first edge: positive on its inner side")},
    {"triangle-", "e1", QT_TRANSLATE_NOOP("Symbols", "The same for the second edge")},
    {"triangle-", "e2", QT_TRANSLATE_NOOP("Symbols", "The same for the third edge")},
    {"triangle-", "long_edge_x", QT_TRANSLATE_NOOP("Symbols", "Where the tallest edge crosses the row")},
    {"triangle-", "short_edge_x", QT_TRANSLATE_NOOP("Symbols", "Where the opposite edge does")},
    {"perspective", "index", QT_TRANSLATE_NOOP("Symbols", "Pixels from the start")},
    {"perspective", "c_over_w", QT_TRANSLATE_NOOP("Symbols", "The value c divided by the depth w")},
    {"perspective", "one_over_w", QT_TRANSLATE_NOOP("Symbols", "One divided by the depth")},
    {"perspective", "value", QT_TRANSLATE_NOOP("Symbols", "The value c at this pixel")},
    {"inside-", "edge", QT_TRANSLATE_NOOP("Symbols", "The edge's number, from 0")},
    {"inside-", "crossings", QT_TRANSLATE_NOOP("Symbols", "Edges that have crossed the ray so far")},
    {"inside-", "winding", QT_TRANSLATE_NOOP("Symbols", "Crossings upwards, less those downwards")},
    {"inside-", "side", QT_TRANSLATE_NOOP("Symbols", "Positive on one side of the edge, negative on the other")},
    {"inside-", "sign", QT_TRANSLATE_NOOP("Symbols", "The side that the edges so far agree on")},
    {"fill-", "x", QT_TRANSLATE_NOOP("Symbols", "The column")},
    {"fill-", "stack", QT_TRANSLATE_NOOP("Symbols",
        "The places still to be looked around; the last pushed is taken first")},
    {"fill-", "stack_size", QT_TRANSLATE_NOOP("Symbols", "How many there are")},
    {"clip-", "point", QT_TRANSLATE_NOOP("Symbols", "The point that is tested")},
    {"clip-", "from", QT_TRANSLATE_NOOP("Symbols", "Where the line or the edge starts")},
    {"clip-", "to", QT_TRANSLATE_NOOP("Symbols", "Where it ends")},
    {"clip-", "outcode_from", QT_TRANSLATE_NOOP("Symbols",
        "A 1 for each side that the start lies beyond: left, bottom, right, top")},
    {"clip-", "outcode_to", QT_TRANSLATE_NOOP("Symbols", "The same for the end")},
    {"clip-", "side", QT_TRANSLATE_NOOP("Symbols", "The side of the window")},
    {"clip-", "moved_to", QT_TRANSLATE_NOOP("Symbols", "Where the end now is")},
    {"clip-", "corner_classes", QT_TRANSLATE_NOOP("Symbols",
        "A digit for each of the window's corners: its side of the line")},
    {"clip-", "entering_side", QT_TRANSLATE_NOOP("Symbols", "The side by which the line comes in")},
    {"clip-", "leaving_side", QT_TRANSLATE_NOOP("Symbols", "The side by which it goes out")},
    {"clip-", "p", QT_TRANSLATE_NOOP("Symbols", "How fast the line moves outwards across this side")},
    {"clip-", "q", QT_TRANSLATE_NOOP("Symbols", "How far inside this side the line starts; it crosses at t = q / p")},
    {"clip-", "t_enter", QT_TRANSLATE_NOOP("Symbols", "The lower parameter: where the part that is kept starts")},
    {"clip-", "t_leave", QT_TRANSLATE_NOOP("Symbols", "The upper parameter: where it ends")},
    {"clip-", "normal", QT_TRANSLATE_NOOP("Symbols", "The direction square to this side")},
    {"clip-", "numerator", QT_TRANSLATE_NOOP("Symbols", "How far outside this side the line starts")},
    {"clip-", "denominator", QT_TRANSLATE_NOOP("Symbols",
        "How fast it moves inwards; it crosses at t = numerator / denominator")},
    {"clip-", "stage", QT_TRANSLATE_NOOP("Symbols", "Which side of the window is cutting, from 0")},
    {"clip-", "corners", QT_TRANSLATE_NOOP("Symbols", "Corners of the result so far")},
    {"clip-", "crossing", QT_TRANSLATE_NOOP("Symbols", "A point where the two outlines cross")},
    {"clip-", "alpha_subject", QT_TRANSLATE_NOOP("Symbols", "The share of the way along the subject's edge")},
    {"clip-", "alpha_window", QT_TRANSLATE_NOOP("Symbols", "The same along the window's edge")},
    {"clip-", "list", QT_TRANSLATE_NOOP("Symbols", "Whose list of corners is being marked")},
    {"clip-", "entry", QT_TRANSLATE_NOOP("Symbols", "Whether the outline goes into the other polygon here")},
    {"clip-", "forwards", QT_TRANSLATE_NOOP("Symbols", "Whether the list is followed in its own order")},
    {"intensity-", "level", QT_TRANSLATE_NOOP("Symbols", "The level's number, from 0")},
    {"intensity-", "ratio", QT_TRANSLATE_NOOP("Symbols", "Each level's light over that of the one before")},
    {"intensity-", "intensity", QT_TRANSLATE_NOOP("Symbols", "The light given off, from 0 to 1")},
    {"intensity-", "value", QT_TRANSLATE_NOOP("Symbols", "The number stored in the pixel")},
    {"", "pixel", QT_TRANSLATE_NOOP("Symbols", "The pixel at hand, as (column, row)")},
    {"", "y", QT_TRANSLATE_NOOP("Symbols", "The row")},
    {"", "left", QT_TRANSLATE_NOOP("Symbols", "The first pixel of the run")},
    {"", "right", QT_TRANSLATE_NOOP("Symbols", "Where the run ends")},
    {"", "inside", QT_TRANSLATE_NOOP("Symbols", "Whether the point is inside, so far")},
    {"", "straight", QT_TRANSLATE_NOOP("Symbols", "What is added to d after a straight step")},
    {"", "diagonal", QT_TRANSLATE_NOOP("Symbols", "What is added to d after a diagonal step")},
});
// clang-format on

} // namespace

QString ideaOf(const Algorithm& algorithm) { return meaningOf(algorithm, {}); }

QString meaningOf(const Algorithm& algorithm, std::string_view symbol)
{
    const std::string name = algorithm.name.toStdString();
    const auto* found = std::ranges::find_if(
        glosses, [&](const Gloss& gloss) { return gloss.symbol == symbol && name.starts_with(gloss.algorithms); });
    return found != glosses.end() ? QCoreApplication::translate("Symbols", found->text) : QString();
}

std::vector<const char*> symbolsIn(const AlgorithmRun& run)
{
    std::vector<const char*> symbols;
    const auto note = [&](const char* name) {
        if (std::ranges::find(symbols, std::string_view(name)) == symbols.end())
            symbols.push_back(name);
    };
    for (const Step& step : run.observer.steps) {
        for (const StepValue& value : step.state) {
            note(value.name);
            if (const auto* table = std::get_if<StepTable>(&value.content))
                std::ranges::for_each(table->columns, note);
        }
    }
    return symbols;
}

} // namespace spandrel::explain
