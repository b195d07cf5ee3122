#include "core/io/svg_export/svg_elements.h"

#include "core/io/image/containers.h"
#include "core/io/image/image_reader.h"
#include "core/io/image/jpeg_writer.h"
#include "core/io/image/png_writer.h"
#include "core/io/svg_export/svg_page.h"
#include "core/io/syntax/width_profiles.h"
#include "core/io/vector/varied_outline.h"

namespace spandrel::io::svg_export {
namespace {

/// Viewers agree only on PNG and JPEG that need neither turning nor converting. No metadata goes along, since it may
/// say where a photograph was taken.
QString dataAddressOf(const ImageData& data)
{
    constexpr int jpegQuality = 95;
    const bool isJpeg = data.mimeType == u"image/jpeg";
    const QImage pixels = image::viewOf(data.bitmap);
    const bool asItCame = !data.encoded.isEmpty() && data.isAsEncoded && (isJpeg || data.mimeType == u"image/png");
    const QByteArray bytes = image::withoutMetadata(asItCame ? data.encoded
                                                    : isJpeg ? image::encodeJpeg(pixels, jpegQuality)
                                                             : image::encodePng(pixels));
    return (isJpeg ? "data:image/jpeg;base64," : "data:image/png;base64,") + QString::fromLatin1(bytes.toBase64());
}

} // namespace

void openRoot(Markup& out, const Document& document)
{
    out.open("svg");
    out.set("xmlns", "http://www.w3.org/2000/svg");
    out.set("xmlns:xlink", "http://www.w3.org/1999/xlink");
    out.set("xmlns:inkscape", "http://www.inkscape.org/namespaces/inkscape");
    out.set("xmlns:sodipodi", "http://sodipodi.sourceforge.net/DTD/sodipodi-0.dtd");
    out.set("xmlns:spandrel", "urn:spandrel:svg");
    setPage(out, document);

    const raster::RenderSettings& settings = document.rendering;
    const raster::RenderSettings standard;
    const auto choice = [&](const char* name, auto value, auto usual) {
        out.setUnless(name, nameOf(value), nameOf(usual));
    };
    choice("spandrel:antialias", settings.antialias, standard.antialias);
    out.setUnless("spandrel:samples", QString::number(settings.samples), QString::number(standard.samples));
    choice("spandrel:filter", settings.filter, standard.filter);
    // Without it the file would open as SVG from elsewhere does.
    out.set("spandrel:gamma", settings.gamma.isSrgb() ? QString("srgb") : spelling(settings.gamma.exponent));
    choice("spandrel:blend-space", settings.blendSpace, standard.blendSpace);
    choice("spandrel:line-algorithm", settings.algorithms.line, standard.algorithms.line);
    choice("spandrel:circle-algorithm", settings.algorithms.circle, standard.algorithms.circle);
    choice("spandrel:polygon-algorithm", settings.algorithms.polygon, standard.algorithms.polygon);
    choice("spandrel:triangle-algorithm", settings.algorithms.triangle, standard.algorithms.triangle);
    if (settings.antialias == raster::Antialias::None)
        out.set("shape-rendering", "crispEdges");
    out.setUnless("color", out.rootColor(), Color::black());
}

const char* elementFor(const Shape& shape)
{
    // SVG does not even stroke a rectangle or an ellipse that has no area.
    if (const auto* rectangle = std::get_if<RectangleForm>(&shape.form))
        return rectangle->box.width() > 0 && rectangle->box.height() > 0 ? "rect" : "path";
    const auto* ellipse = std::get_if<EllipseForm>(&shape.form);
    if (ellipse == nullptr || !ellipse->isWhole() || !(ellipse->radii.x > 0 && ellipse->radii.y > 0))
        return "path";
    return ellipse->radii.x == ellipse->radii.y ? "circle" : "ellipse";
}

void setGeometry(Markup& out, const Shape& shape)
{
    const std::string_view element = elementFor(shape);
    if (element == "path") {
        out.set("d", shape.path);
    } else if (element == "rect") {
        const auto& [box, radii] = std::get<RectangleForm>(shape.form);
        out.setBox(box);
        if (radii.x > 0 && radii.y > 0) {
            out.set("rx", radii.x);
            out.setUnless("ry", radii.y, radii.x);
        }
    } else {
        const auto& ellipse = std::get<EllipseForm>(shape.form);
        out.set("cx", ellipse.centre.x);
        out.set("cy", ellipse.centre.y);
        out.set(element == "circle" ? "r" : "rx", ellipse.radii.x);
        out.setUnless("ry", ellipse.radii.y, ellipse.radii.x);
    }
}

void setVariedStroke(Markup& out, const Shape& shape, const Properties& inherited)
{
    // The pen's own properties stay, and do nothing without a stroke.
    const Style& style = shape.style;
    Properties properties = out.propertiesOf(
        {.fill = style.stroke, .stroke = Color::black(), .pen = style.pen, .fillOpacity = style.strokeOpacity});
    std::ranges::find(properties, std::string_view("stroke"), &Properties::value_type::first)->second = "none";
    out.setChanged(properties, inherited);
    const QString outline = spelling(vector::variedOutline(shape.path, style.pen));
    out.set("d", outline);
    out.set("spandrel:centre-line", shape.path);
    out.set("spandrel:widths", syntax::spellProfiles(style.pen.profiles).c_str());
    out.set("spandrel:outline-checksum", syntax::checksumOf(outline.toStdString()).c_str());
}

void setImage(Markup& out, const ImageData& data, const Rect& frame)
{
    out.setBox(frame);
    out.set("preserveAspectRatio", "none");
    out.set("xlink:href", dataAddressOf(data));
}

} // namespace spandrel::io::svg_export
