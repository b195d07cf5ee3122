#include "tests/core/fuzz/fuzz_targets.h"

#include "core/document/failure.h"
#include "core/io/native/native_format.h"
#include "core/io/palette.h"
#include "core/io/svg/svg_reader.h"
#include "core/io/svg_export/svg_writer.h"
#include "core/io/syntax/path_data.h"
#include "core/scene/render.h"

#include <QXmlStreamReader>

namespace spandrel::testing {
namespace {

void drawSmall(const Document& document)
{
    static constexpr int side = 24;
    const double scale = side / std::max({document.width, document.height, 1.0});
    try {
        renderImage(document, {Transform::scaling(scale, scale), {0, 0, side, side}}, raster::PixelLayout::Argb32,
                    {.threads = 1});
    } catch (const std::length_error&) {
        return; // A stated limit, such as the number of dashes.
    }
}

void drawObjects(std::span<const NodePtr> objects)
{
    drawSmall({.width = 100, .height = 100, .root = makeGroup(std::array{makeLayer({}, objects)})});
}

/// Failure is how a reader refuses; any other exception is a fault.
template <void (*Read)(const QByteArray&)> bool isAccepted(const QByteArray& bytes)
{
    try {
        Read(bytes);
        return true;
    } catch (const Failure&) {
        return false;
    }
}

void checkSvgIsWellFormed(const Document& document)
{
    QXmlStreamReader in(io::svg_export::writeSvg(document).bytes);
    while (!in.atEnd())
        in.readNext();
    if (in.hasError())
        throw std::logic_error(in.errorString().toStdString());
}

void drawNative(const QByteArray& bytes)
{
    const Document document = io::native::readNative(bytes).document;
    drawSmall(document);
    // Annotations are the one part of a document that goes into SVG as markup.
    checkSvgIsWellFormed({.annotations = document.annotations});
}

void drawSvg(const QByteArray& bytes)
{
    const Document document = io::svg::readSvg(bytes).document;
    drawSmall(document);
    // Whatever opens must also save, and open again.
    try {
        io::native::readNative(io::native::writeNative(document));
    } catch (const Failure& failure) {
        throw std::logic_error(failure.what());
    }
}

void drawCss(const QByteArray& bytes)
{
    drawSvg("<svg width='100' height='100' xml:lang='en'><style><![CDATA[" + bytes +
            "]]></style><linearGradient id='g'><stop/><stop offset='1' class='b'/></linearGradient>"
            "<marker id='m' orient='auto'><circle r='2'/></marker><mask id='k'><circle r='70'/></mask>"
            "<g class='a b'><rect id='r' x='9' y='9' width='40' height='30'/><path class='a' d='M9 60Q50 9 90 60z'/>"
            "<text y='80'>Fi<tspan>ne</tspan></text></g><use href='#r' x='40'/></svg>");
}

void drawFilter(const QByteArray& bytes)
{
    drawSvg("<svg width='100' height='100'><circle id='c' cx='30' cy='30' r='20' fill='teal'/>" + bytes +
            "<g filter='url(#f)' transform='rotate(9)'><rect x='20' y='9' width='60' height='50' fill='tan' "
            "stroke='red'/></g></svg>");
}

void drawLabel(const QByteArray& bytes)
{
    drawSvg("<svg width='100' height='100'><foreignObject width='90' height='60'><div "
            "xmlns='http://www.w3.org/1999/xhtml' " +
            bytes + "</div></foreignObject></svg>");
}

void drawPathData(const QByteArray& bytes)
{
    const Path path = io::syntax::parsePathData({bytes.constData(), static_cast<std::size_t>(bytes.size())}).path;
    // The length picks the pen, so that the fuzzer can reach them all.
    const auto choice = static_cast<unsigned>(bytes.size());
    Pen pen{3, static_cast<LineCap>(choice % 3), static_cast<LineJoin>(choice % 4)};
    if (choice % 5 == 0)
        pen.dashes = {7, 4};
    drawObjects(std::array{makeShape(path, {.stroke = Color::white(), .pen = pen})});
}

void drawPalette(const QByteArray& bytes)
{
    std::vector<NodePtr> stripes;
    for (const io::PaletteColor& swatch : io::readPalette(bytes).swatches)
        stripes.push_back(makeShape(Path::rectangle({static_cast<double>(stripes.size()), 0, 100, 9}), {swatch.color}));
    drawObjects(stripes);
}

} // namespace

const std::array<FuzzTarget, 7> fuzzTargets{{{"native", isAccepted<drawNative>},
                                             {"svg", isAccepted<drawSvg>},
                                             {"path_data", isAccepted<drawPathData>},
                                             {"css", isAccepted<drawCss>},
                                             {"filter", isAccepted<drawFilter>},
                                             {"label", isAccepted<drawLabel>},
                                             {"palette", isAccepted<drawPalette>}}};

} // namespace spandrel::testing
