#pragma once

#include "core/document/tree.h"
#include "core/explain/catalogue.h"

namespace spandrel::explain {

/// Selected objects as input for the classic algorithms. The frontmost is the subject and its clip the window; of two
/// objects without a clip, the front one is the window.
class InspectionSubject {
public:
    /// `selected` runs from back to front and is not empty.
    InspectionSubject(Document document, const std::vector<Located>& selected);

    bool suits(const Algorithm& algorithm) const;
    /// The algorithm that does the most for this object in the drawing.
    const Algorithm& usualAlgorithm() const;

    /// How many page pixels to a side of a cell bring the subject down to a few dozen cells.
    int coarseCellSize() const;
    /// Whether page pixels are what its own algorithms work on, so that they are worth seeing however many there are.
    bool isPixelExact() const;

    /// For an algorithm that suits it. Cell (0, 0) begins at the page's corner. Throws Failure past a limit.
    AlgorithmInput inputFor(const Algorithm& algorithm, int cellSize) const;

private:
    std::vector<Ring> lines(const Transform& toGrid, bool onPixels) const;
    void readStyle(AlgorithmInput& input, int cellSize) const;
    void readPerspective(AlgorithmInput& input, const Transform& toGrid) const;
    void readFill(AlgorithmInput& input, int cellSize) const;

    Document m_document;
    Located m_object;
    /// On the page.
    Path m_outline;
    Path m_window;
    std::optional<Rect> m_ellipse;
    /// Of a bucket fill; the seed is on the page.
    std::optional<PixelFill> m_bucket;
};

/// From the page to a grid on which each cell's centre has whole coordinates.
Transform pageToGrid(int cellSize);

} // namespace spandrel::explain
