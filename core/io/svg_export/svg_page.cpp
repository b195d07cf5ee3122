#include "core/io/svg_export/svg_page.h"

namespace spandrel::io::svg_export {

void setPage(Markup& out, const Document& document)
{
    for (const auto& [name, pixels] : {std::pair("width", document.width), std::pair("height", document.height)})
        out.set(name, document.resolution == pixelsPerInch
                          ? spelling(pixels)
                          : QString(spelling(pixels / document.resolution * 25.4) + "mm"));
    out.setUnless("spandrel:resolution", document.resolution, pixelsPerInch);
    out.set("viewBox", std::array{0.0, 0.0, document.width, document.height});
    out.setUnless("spandrel:unit", nameOf(document.unit),
                  nameOf(document.resolution == pixelsPerInch ? Unit::Pixels : Unit::Millimetres));
}

void writePageSettings(Markup& out, const Document& document)
{
    if (document.unit == Unit::Pixels)
        return;
    out.open("sodipodi:namedview");
    out.set("inkscape:document-units", nameOf(document.unit));
    out.close();
}

} // namespace spandrel::io::svg_export
