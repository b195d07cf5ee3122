#pragma once

#include "core/geometry/point.h"
#include "ui/canvas/canvas.h"
#include "ui/session/session.h"

#include <QStringList>

class QMimeData;

namespace spandrel::ui::files {

/// Offers the selection in our own format, as SVG, as PNG and as the text of the SVG. Each is made only if some program
/// asks for it.
void copySelection(Session& session);

/// The local files that the data names.
QStringList filesIn(const QMimeData& data);
bool canPaste(const QMimeData& data);

struct PasteSpot {
    /// Where the middle goes. Without it our own objects stay where they were if that is in view, and all else goes to
    /// the middle of the view.
    std::optional<Point> centre = {};
    bool inPlace = false;
};

/// These add objects to the drawing as one undo step, and throw Failure if the data or a file cannot be read.
void paste(Canvas& canvas, const QMimeData& data, const PasteSpot& spot = {});
void placeFiles(Canvas& canvas, const QStringList& paths, const PasteSpot& spot = {});

} // namespace spandrel::ui::files
