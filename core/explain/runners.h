#pragma once

#include "core/document/failure.h"
#include "core/explain/algorithm_run.h"
#include "core/scan/algorithm_choice.h"

#include <QCoreApplication>

namespace spandrel::explain {

/// Checks an input, hands it to the code that does the job in the product, and files the result.
class Runners {
    Q_DECLARE_TR_FUNCTIONS(Runners)

public:
    using In = const AlgorithmInput&;
    using Out = AlgorithmRun&;

    static void line(scan::LineAlgorithm algorithm, In input, Out run);
    static void parametricLine(In input, Out run);
    static void implicitLine(In input, Out run);
    static void areaLine(In input, Out run);
    static void circle(scan::CircleAlgorithm algorithm, In input, Out run);
    static void ellipse(In input, Out run);
    static void polygon(scan::PolygonAlgorithm algorithm, In input, Out run);
    static void triangle(scan::TriangleAlgorithm algorithm, In input, Out run);
    static void perspective(In input, Out run);
    static void intensities(In input, Out run);

    enum class Inside : std::uint8_t { Parity, Winding, Convex };
    static void inside(Inside test, In input, Out run);
    enum class Fill : std::uint8_t { Flood, Boundary, Span };
    static void fill(Fill method, In input, Out run);

    static void pointClip(In input, Out run);
    enum class LineClip : std::uint8_t { CohenSutherland, Skala, LiangBarsky, CyrusBeck };
    static void lineClip(LineClip method, In input, Out run);
    static void sutherlandHodgman(In input, Out run);
    static void greinerHormann(In input, Out run);

private:
    /// Throws Failure unless the point is a pixel.
    static Pixel wholePixel(Point p);
    /// Throws Failure if there are too many.
    static void limitPixels(double count);
    /// The pairs of neighbouring points in each outline, after the check that lines along them are affordable.
    static std::vector<std::pair<Point, Point>> affordableLines(In input, double width, Out run);
    /// Throws Failure if filling the outlines looks at too many pixels.
    static void limitArea(In input);
    static Bitmap outlinePicture(In input);
    static Rect rectangleOf(In input, Out run);
    static Ring convexWindowOf(In input, Out run);
};

std::vector<StepShape> stepShapesOf(const std::vector<Ring>& outlines, bool closed);
std::size_t pointCount(const std::vector<Ring>& rings);
void addCells(const std::vector<Pixel>& pixels, AlgorithmRun& run);

} // namespace spandrel::explain
