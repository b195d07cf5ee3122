#include "core/io/svg_export/svg_page.h"

namespace spandrel::io::svg_export {
namespace {

/// A drawing in pixels has a real size too, if they are not those of CSS.
Unit unitOfSize(const Document& document)
{
    return document.unit == Unit::Pixels && document.resolution != pixelsPerInch ? Unit::Millimetres : document.unit;
}

/// As Inkscape 1.2 to 1.4 have them. Later versions turn each into a `view`, and would show it twice if it had one.
void writePages(Markup& out, const Document& document)
{
    for (const Page& page : document.pages()) {
        out.open("inkscape:page");
        out.setBox(page.box());
        out.setUnless("inkscape:label", page.name, {});
        out.setUnless("bleed", document.bleed, 0.0);
        if (!document.exports.empty())
            out.set("spandrel:key", QString::number(page.key));
        out.close();
    }
}

/// Inkscape measures guides upwards from the bottom of the first page.
void writeGuides(Markup& out, const Document& document)
{
    for (const Guide& guide : document.guides) {
        out.open("sodipodi:guide");
        out.set("position", guide.vertical ? QString(spelling(guide.position) + ",0")
                                           : QString("0," + spelling(document.height - guide.position)));
        out.set("orientation", guide.vertical ? "1,0" : "0,1");
        out.close();
    }
}

void writeKeptExports(Markup& out, const Document& document)
{
    for (const KeptExport& kept : document.exports) {
        QStringList pages;
        for (const PageKey key : kept.pages)
            pages.append(QString::number(key));
        out.open("spandrel:export");
        out.set("path", kept.path);
        out.setUnless("pages", pages.join(u' '), {});
        out.setUnless("objects", kept.objects.join(u' '), {});
        out.setUnless("options", kept.options.join(u' '), {});
        out.close();
    }
}

} // namespace

void setPage(Markup& out, const Document& document)
{
    const Unit unit = unitOfSize(document);
    const double perInch = unit == Unit::Millimetres ? 25.4 : 1;
    // One digit fewer than the view box has, so that its rounding never turns 85 into 84.999999.
    const auto realSize = [&](double pixels) {
        return QString::number(pixels / document.resolution * perInch, 'g', 7);
    };
    for (const auto& [name, pixels] : {std::pair("width", document.width), std::pair("height", document.height)})
        out.set(name, unit == Unit::Pixels ? spelling(pixels) : QString(realSize(pixels) + nameOf(unit)));
    if (unit != Unit::Pixels)
        out.set("spandrel:resolution", document.resolution);
    out.set("viewBox", std::array{0.0, 0.0, document.width, document.height});
    out.setUnless("spandrel:unit", nameOf(document.unit), nameOf(unit));
}

void writePageSettings(Markup& out, const Document& document)
{
    const bool hasPages =
        !document.morePages.empty() || !document.pageName.isEmpty() || document.bleed > 0 || !document.exports.empty();
    if (document.unit == Unit::Pixels && !hasPages && document.guides.empty() && !document.cropMarks)
        return;
    out.open("sodipodi:namedview");
    out.set("inkscape:document-units", nameOf(document.unit));
    if (document.cropMarks)
        out.set("spandrel:crop-marks", "true");
    if (hasPages)
        writePages(out, document);
    writeGuides(out, document);
    writeKeptExports(out, document);
    out.close();
}

} // namespace spandrel::io::svg_export
