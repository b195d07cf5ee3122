#pragma once

#include "core/document/document.h"
#include "ui/canvas/camera.h"

class QPainter;
class QPalette;
class QRect;

namespace spandrel::ui::inline canvas::frame {

/// What the canvas shows of a drawing besides its art.
struct PageLayout {
    explicit PageLayout(const Document& document)
        : pages(document.pages()), bleed(document.bleed), cropMarks(document.cropMarks),
          resolution(document.resolution), gridSpacing(document.gridSpacing)
    {
    }

    std::vector<Page> pages;
    double bleed;
    bool cropMarks;
    double resolution;
    double gridSpacing;

    bool operator==(const PageLayout&) const = default;
};

// These paint over the art, in the viewport's device pixels.

/// Fades all that lies on no page towards the desk.
void paintDimming(QPainter& painter, const QRect& area, const Camera& camera, const PageLayout& layout,
                  const QPalette& palette);

/// Each page's edge, just outside it and in two tones so that it shows on any art; its bleed and its crop marks; and
/// its name, if there are several.
void paintPageEdges(QPainter& painter, const QRect& area, const Camera& camera, const PageLayout& layout,
                    const QPalette& palette);

} // namespace spandrel::ui::inline canvas::frame
