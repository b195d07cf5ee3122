#pragma once

#include "core/document/document.h"

namespace spandrel::ui::dialogs {

struct PaperSize {
    QString name;
    /// In `unit`.
    double width = 0;
    double height = 0;
    Unit unit = Unit::Millimetres;

    /// Its width and height in page pixels.
    Point at(double resolution) const;
};

/// The usual sheets and cards, each the way round that it is most often used.
std::vector<PaperSize> paperSizes();

} // namespace spandrel::ui::dialogs
