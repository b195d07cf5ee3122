#include "core/io/export_sheets.h"

#include "core/document/crop_marks.h"
#include "core/document/failure.h"
#include "core/document/links.h"
#include "core/document/pages.h"
#include "core/fill/seam_backing.h"
#include "core/io/cutting/sticker_contour.h"
#include "core/io/cutting/visible_art.h"
#include "core/io/export_page.h"
#include "core/io/vector/shared_borders.h"
#include "core/io/vector/traps.h"

#include <QCoreApplication>

namespace spandrel::io {
namespace {

struct Sheets {
    Q_DECLARE_TR_FUNCTIONS(Sheets)
};

/// A photo's shades would otherwise each ask for a sheet.
constexpr std::size_t mostColorSheets = 256;

/// The options' own, or else that of the job that is running.
const std::atomic<bool>* flagOf(const ExportOptions& options)
{
    return options.execution.cancelled != nullptr ? options.execution.cancelled : CancellationScope::current();
}

/// That of crop marks and contours, in page pixels.
double quarterPoint(const Document& drawing) { return drawing.resolution / 72 / 4; }

NodePtr layerOfLines(const QString& id, const QString& name, std::span<const Subpath> lines, Color color, double width)
{
    std::vector<NodePtr> shapes;
    for (const Subpath& line : lines)
        shapes.push_back(
            makeShape(Path::fromSubpaths({&line, 1}), {.fill = NoPaint{}, .stroke = color, .pen = {width}}));
    return edited(makeLayer(name, shapes), [&](Node& layer) { layer.id = id; });
}

Document withLayerOnTop(Document drawing, const NodePtr& layer)
{
    drawing.root = withChildren(drawing.root, drawing.layers().spliced(drawing.layers().size(), 0, {&layer, 1}));
    return drawing;
}

Document withMarksLayer(const Document& drawing, const Path& marks)
{
    if (marks.isEmpty())
        return drawing;
    return withLayerOnTop(drawing, layerOfLines("crop-marks", Sheets::tr("Crop marks"), marks.subpaths(),
                                                Color::black(), quarterPoint(drawing)));
}

/// For formats that have no spot colours.
Document withContourLayer(Document drawing, const Path& contour)
{
    if (contour.isEmpty())
        return drawing;
    constexpr Color magenta{0xec, 0x00, 0x8c};
    const NodePtr layer = layerOfLines("CutContour", "CutContour", contour.subpaths(), magenta, quarterPoint(drawing));
    return withLayerOnTop(std::move(drawing), layer);
}

/// The same pages, with nothing on them but the lines.
Document linesOn(const Document& drawing, std::span<const Subpath> lines, std::optional<Color> color,
                 const ExportOptions& options)
{
    // A laser that is driven as a printer cuts only what is no wider than a thousandth of an inch.
    const double millimetres = options.format == FileFormat::Pdf ? 0.025 : cutting::VisibleArt::widestCutLine;
    const QString id = color ? "cut-" + digitsOf(*color) : QString("cut");
    const NodePtr layer = layerOfLines(id, id, lines, Color::black(), millimetres * drawing.resolution / 25.4);
    return withPages({.root = makeGroup({&layer, 1}),
                      .title = drawing.title,
                      .unit = Unit::Millimetres,
                      .resolution = drawing.resolution},
                     drawing.pages());
}

Document withoutSeams(const Document& drawing, const ExportOptions& options)
{
    if (options.format != FileFormat::Pdf && !isSvg(*options.format))
        return drawing;
    const Document backed = fill::withSeamsBacked(drawing);
    return options.trapSeams ? vector::withSeamsTrapped(backed) : vector::withSharedBordersBacked(backed);
}

Path contourOf(const Document& drawing, const ExportOptions& options)
{
    Path contour;
    if (options.contour)
        for (const Page& page : drawing.pages())
            contour.append(cutting::stickerContour(withOnlyPage(drawing, page), *options.contour));
    return contour;
}

/// The art ends at the box, and perhaps the background too.
Document withArtInside(const Rect& box, Document page, bool endsBackground)
{
    NodeList layers = withClippedLayersMasked(page.layers());
    if (endsBackground && page.background.alpha > 0) {
        const NodePtr paper =
            makeShape(Path::rectangle(box), {.fill = std::exchange(page.background, Color::transparent())});
        layers = layers.spliced(0, 0, {&paper, 1});
    }
    const NodePtr art = makeNode({.content = Group{std::move(layers), true},
                                  .name = Sheets::tr("Art"),
                                  .clips = {{makeShape(Path::rectangle(box), {})}}});
    page.root = makeGroup({&art, 1});
    return page;
}

/// `page` comes from exportedPage().
pdf::Sheet sheetAround(Document page, const Path& contour, const ExportOptions& options)
{
    const bool isPrinted =
        options.format == FileFormat::Pdf && !options.holdsOnlyLines() && !options.crop && !options.area;
    const double bleed = options.bleed.value_or(isPrinted ? page.bleed : 0);
    const bool hasMarks = options.marks.value_or(isPrinted && page.cropMarks) && !options.holdsOnlyLines();
    const Rect trim = page.page();
    const Rect painted = trim.grown(bleed);
    const Path marks = hasMarks ? cropMarksFor(trim, bleed, page.resolution) : Path();
    const Rect whole = painted.united(marks.bounds()).united(contour.bounds().grown(quarterPoint(page)));
    const QString label = page.pageName;
    if (whole == trim)
        return {.drawing = std::move(page), .cutContour = contour, .label = label};

    // Marks need bare paper, but a sticker's border has the page's colour.
    if (whole != painted && !options.holdsOnlyLines())
        page = withArtInside(painted, std::move(page), hasMarks);
    // The sheet has them in it now.
    page.bleed = 0;
    page.cropMarks = false;
    const Point shift = -whole.topLeft();
    return {withPageAt(withMarksLayer(page, marks), whole), trim.moved(shift), painted.moved(shift),
            contour.transformed(Transform::translation(shift)), label};
}

/// A DXF file with a contour holds only that, unless the edges are asked for too.
bool cutsEdges(const ExportOptions& options) { return options.cut || (options.holdsOnlyLines() && !options.contour); }

void requireLines(bool hasLines, const ExportOptions& options)
{
    if (!hasLines && (options.holdsOnlyLines() || options.contour))
        throw nothingToCut();
}

void checkColorCount(std::size_t count)
{
    if (count > mostColorSheets)
        throw Failure(Sheets::tr("The drawing has %L1 colours; the limit for a sheet each is %L2.")
                          .arg(count)
                          .arg(mostColorSheets));
}

/// Without those of mere slivers, which leave nothing to cut.
std::vector<Color> sheetColorsOf(const cutting::VisibleArt& art)
{
    std::vector<Color> colors = art.colors();
    checkColorCount(colors.size());
    std::erase_if(colors, [&](Color color) { return art.cutPaths(color).empty(); });
    return colors;
}

/// Each of the pages that the options ask for, by itself and at its size.
void forEachPage(const Document& document, const ExportOptions& options,
                 const std::function<void(const Document&)>& visit)
{
    const std::vector<int> places = exportedPages(document, options);
    ExportOptions one = options;
    for (const int place : places) {
        options.advance(0);
        if (places.size() > 1)
            one.pages = {place};
        visit(resizedPage(exportedPage(document, one), options));
    }
}

} // namespace

std::vector<pdf::Sheet> sheetsOf(const Document& document, const ExportOptions& options)
{
    const CancellationScope scope(flagOf(options));
    std::vector<pdf::Sheet> sheets;
    bool hasLines = false;
    forEachPage(document, options, [&](const Document& page) {
        const Path contour = contourOf(page, options);
        hasLines = hasLines || !contour.isEmpty();
        if (!options.cut)
            return sheets.push_back(sheetAround(withoutSeams(page, options), contour, options));
        const cutting::VisibleArt art(page);
        std::vector colors{options.cutColor};
        if (options.byColor && !options.cutColor) {
            const std::vector<Color> all = sheetColorsOf(art);
            colors.assign(all.begin(), all.end());
        }
        for (const std::optional<Color>& color : colors) {
            const std::vector<Subpath> lines = art.cutPaths(color);
            hasLines = hasLines || !lines.empty();
            sheets.push_back(sheetAround(linesOn(page, lines, color, options), contour, options));
            if (color)
                sheets.back().label = (page.pageName + " #" + digitsOf(*color)).trimmed();
        }
    });
    requireLines(hasLines && !sheets.empty(), options);
    return sheets;
}

Document drawingOf(const Document& document, const ExportOptions& options)
{
    const CancellationScope scope(flagOf(options));
    Document drawing = isRaster(*options.format) ? exportedPage(document, options)
                                                 : resizedPage(exportedDrawing(document, options), options);
    const bool isNative = options.format == FileFormat::Native;
    if (!isNative)
        drawing = withFirstPageAtOrigin(drawing);
    const Path contour = contourOf(drawing, options);
    std::vector<Subpath> lines;
    if (cutsEdges(options))
        for (const Page& page : drawing.pages())
            std::ranges::move(cutting::VisibleArt(withOnlyPage(drawing, page)).cutPaths(options.cutColor),
                              std::back_inserter(lines));
    requireLines(!contour.isEmpty() || !lines.empty(), options);
    drawing =
        options.holdsOnlyLines() ? linesOn(drawing, lines, options.cutColor, options) : withoutSeams(drawing, options);

    if (drawing.morePages.empty() && !isNative) {
        const pdf::Sheet sheet = sheetAround(drawing, contour, options);
        return withContourLayer(sheet.drawing, sheet.cutContour);
    }
    drawing.bleed = options.bleed.value_or(drawing.bleed);
    Path marks;
    if (isNative)
        drawing.cropMarks = options.marks.value_or(drawing.cropMarks);
    else if (options.marks == true && !options.holdsOnlyLines())
        for (const Page& page : drawing.pages())
            marks.append(cropMarksFor(page.box(), drawing.bleed, drawing.resolution));
    return withContourLayer(withMarksLayer(drawing, marks), contour);
}

std::vector<Color> colorsToCut(const Document& document, const ExportOptions& options)
{
    const CancellationScope scope(flagOf(options));
    std::vector<Color> colors;
    forEachPage(document, options, [&](const Document& page) {
        for (const Color color : sheetColorsOf(cutting::VisibleArt(page)))
            if (std::ranges::count(colors, color) == 0)
                colors.push_back(color);
    });
    checkColorCount(colors.size());
    return colors;
}

QString digitsOf(Color color)
{
    const std::uint32_t argb = argbOf(color);
    return QString::asprintf("%08x", argb << 8U | argb >> 24U).left(color.alpha < 1 ? 8 : 6);
}

Failure nothingToCut() { return Failure(Sheets::tr("Nothing shows on the page, so there is nothing to cut.")); }

Document sheetToShow(const Document& document, const ExportOptions& options)
{
    if (options.format != FileFormat::Pdf)
        return withFirstPageAtOrigin(drawingOf(document, options));
    const pdf::Sheet sheet = sheetsOf(document, options).front();
    return withContourLayer(sheet.drawing, sheet.cutContour);
}

} // namespace spandrel::io
