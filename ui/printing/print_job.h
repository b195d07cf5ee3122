#pragma once

#include "core/document/document.h"

#include <QPageLayout>
#include <QTransform>

class QPrinter;

namespace spandrel::ui::printing {

enum class Sizing : std::uint8_t { ShrinkToPaper, RealSize, FitToMargins };

QSizeF inchesOf(const Document& sheet);

/// From inches on a sheet to inches on the paper. The sheet is centred, and turned if it then fits better.
QTransform placementOf(QSizeF sheet, const QPageLayout& paper, Sizing sizing);

/// Qt cannot call a job back once it has begun, so all sheets are rendered first. They wait as PNG files.
struct RenderedSheet {
    QSizeF inches;
    QByteArray png;
};

// Any thread may call these. They throw Failure, and the first also Cancelled.

/// On white, and at a lower resolution if it would have more pixels than `mostPixels`.
RenderedSheet renderSheet(const Document& sheet, double dotsPerInch, double mostPixels);
/// One sheet on each piece of paper. A preview names the resolution that it shows, as it would shrink pictures crudely.
void print(std::span<const RenderedSheet> sheets, Sizing sizing, QPrinter& printer,
           std::optional<double> shownDotsPerInch = {});

} // namespace spandrel::ui::printing
