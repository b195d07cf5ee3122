#include "ui/dialogs/paper_sizes.h"

#include "ui/widgets/units.h"

#include <QCoreApplication>

namespace spandrel::ui::dialogs {
namespace {

struct Paper {
    Q_DECLARE_TR_FUNCTIONS(Paper)
};

} // namespace

Point PaperSize::at(double resolution) const
{
    return Point{width, height} * widgets::pixelsPerUnit({.unit = unit, .resolution = resolution});
}

std::vector<PaperSize> paperSizes()
{
    return {{Paper::tr("A3"), 297, 420},
            {Paper::tr("A4"), 210, 297},
            {Paper::tr("A5"), 148, 210},
            {Paper::tr("A6 postcard"), 148, 105},
            {Paper::tr("DL flyer"), 99, 210},
            {Paper::tr("Business card"), 85, 55},
            {Paper::tr("US Letter"), 8.5, 11, Unit::Inches},
            {Paper::tr("US Legal"), 8.5, 14, Unit::Inches},
            {Paper::tr("US Tabloid"), 11, 17, Unit::Inches},
            {Paper::tr("US greeting card"), 5, 7, Unit::Inches},
            {Paper::tr("US postcard"), 6, 4, Unit::Inches},
            {Paper::tr("US business card"), 3.5, 2, Unit::Inches}};
}

} // namespace spandrel::ui::dialogs
