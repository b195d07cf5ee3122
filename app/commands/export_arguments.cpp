#include "app/commands/export_arguments.h"

#include "core/io/export_plan.h"

namespace spandrel::app::commands {
namespace {

struct ExportArguments {
    Q_DECLARE_TR_FUNCTIONS(ExportArguments)
};

template <typename Enum> QString listOf() { return allNames<Enum>().join(", "); }

io::PixelOptions pixelOptionsOf(const Arguments& arguments)
{
    io::PixelOptions pixels;
    if (arguments.has("levels")) {
        pixels.levels = arguments.integer("levels", 2, 256);
        pixels.format = io::PixelFormat::Grey;
    }
    if (arguments.has("colors")) {
        pixels.colors = arguments.integer("colors", 2, 256);
        pixels.format = io::PixelFormat::Indexed;
    }
    if (arguments.has("pixel-format"))
        pixels.format = arguments.choice<io::PixelFormat>("pixel-format");
    if (arguments.has("darkest"))
        pixels.darkest = arguments.number("darkest", 1e-6, 0.9);
    if (arguments.has("dither"))
        pixels.dither = arguments.choice<io::Dither>("dither");
    if (pixels.levels && !pixels.takesLevels())
        throw UsageError(ExportArguments::tr("--levels needs the pixel format grey or indexed."));
    if (arguments.has("colors") && !pixels.needsPalette())
        throw UsageError(ExportArguments::tr("--colors needs the pixel format indexed, without --levels."));
    return pixels;
}

io::RenderOverrides renderOverridesOf(const Arguments& arguments)
{
    io::RenderOverrides settings;
    if (arguments.has("antialias"))
        settings.antialias = arguments.choice<raster::Antialias>("antialias");
    if (arguments.has("samples"))
        settings.samples = arguments.integer("samples", 1, raster::RenderSettings::maximumSamples);
    if (arguments.has("filter"))
        settings.filter = arguments.choice<raster::SampleFilter>("filter");
    if (arguments.has("gamma"))
        settings.gamma = arguments.gamma("gamma");
    if (arguments.has("blend-space"))
        settings.blendSpace = arguments.choice<BlendSpace>("blend-space");
    return settings;
}

void readPrintAndCut(const Arguments& arguments, io::ExportOptions& options)
{
    if (arguments.has("marks") && arguments.has("no-marks"))
        throw UsageError(ExportArguments::tr("--marks cannot go with --no-marks."));
    if (arguments.has("marks") || arguments.has("no-marks"))
        options.marks = arguments.has("marks");
    options.byColor = arguments.has("by-colour");
    options.cut = arguments.has("cut") || options.byColor;
    options.trapSeams = arguments.has("no-seams");
    if (options.cut && arguments.has("marks"))
        throw UsageError(ExportArguments::tr("--marks cannot go with --cut: they would be cut too."));
    // Their pixels depend on each drawing's resolution, but a misspelling shows now.
    for (const char* length : {"bleed", "contour"})
        if (arguments.has(length))
            arguments.length(length, {}, 0);
}

} // namespace

std::vector<Option> exportCommandOptions()
{
    using Help = ExportArguments;
    return {
        outputOption(),
        {"format", "TYPE", Help::tr("Overrules the extension: %1.").arg(listOf<io::FileFormat>())},
        {"width", "N", Help::tr("Width in pixels. Alone, it keeps the proportions.")},
        {"height", "N", Help::tr("Height in pixels. Alone, it keeps the proportions.")},
        {"fit", "N", Help::tr("The longer side in pixels.")},
        {"scale", "F", Help::tr("Multiplies the size.")},
        {"dpi", "N", Help::tr("Pixels to the inch; the page has 96.")},
        {"sizes", "N,N...", Help::tr("A picture for each width, into the folder OUT.")},
        {"page", "N|1,3-5|NAME|all", Help::tr("Which pages, from 1. Several pictures get a file each.")},
        {"area", "X,Y,W,H", Help::tr("A part of the page.")},
        {"ids", "A,B...", Help::tr("Only these objects, groups or layers.")},
        {"each", {}, Help::tr("A file for each of --ids, cropped to it.")},
        {"crop", {}, Help::tr("Fits the area to what is drawn.")},
        {"background", "COLOR", Help::tr("Takes the place of the page's background.")},
        {"bleed", "LENGTH", Help::tr("Takes in the art this far past the page's edge.")},
        {"marks", {}, Help::tr("Adds crop marks.")},
        {"no-marks", {}, Help::tr("Leaves out the drawing's own crop marks.")},
        {"contour", "LENGTH", Help::tr("Adds a cutting line this far outside the art.")},
        {"cut", {}, Help::tr("To SVG, PDF or DXF: only the edges that show, each once.")},
        {"by-colour", {}, Help::tr("A cutting file with a sheet for each colour.")},
        {"no-seams", {}, Help::tr("For SVG and PDF: shapes that touch run a little under each other.")},
        {"kept", {}, Help::tr("Repeats the exports that are kept with the drawing.")},
        {"antialias", "MODE", Help::tr("One of %1.").arg(listOf<raster::Antialias>())},
        {"samples", "N", Help::tr("Samples along a pixel's side, for the sampling modes.")},
        {"filter", "NAME", Help::tr("For the sampling modes: %1.").arg(listOf<raster::SampleFilter>())},
        {"gamma", "srgb|NUMBER", Help::tr("The curve through which edges are averaged.")},
        {"blend-space", "srgb|linear", Help::tr("Where opacity and gradients mix.")},
        {"pixel-format", "F", Help::tr("One of %1.").arg(listOf<io::PixelFormat>())},
        {"levels", "N", Help::tr("N greys at a constant ratio of intensity.")},
        {"darkest", "I", Help::tr("The intensity of the darkest of them (%1).").arg(io::PixelOptions().darkest)},
        {"colors", "N", Help::tr("The most colours of an indexed picture (%1).").arg(io::PixelOptions().colors)},
        {"dither", "diffusion|ordered|none", Help::tr("Dithers; with no value, by diffusion."), "diffusion"},
        {"quality", "N", Help::tr("For JPEG and WebP, from 1 to 100 (%1).").arg(io::ExportOptions().quality)},
        {"threads", "N", Help::tr("How many threads work (one for each core).")},
        {"stats", {}, Help::tr("Prints timings as JSON.")},
        {"repeat", "N", Help::tr("Renders N times, for the best time in --stats.")},
    };
}

io::ExportOptions exportOptionsOf(const Arguments& arguments)
{
    io::ExportOptions options{
        .crop = arguments.has("crop"), .rendering = renderOverridesOf(arguments), .pixels = pixelOptionsOf(arguments)};
    if (arguments.has("format")) {
        options.format = io::formatOfExtension(arguments.text("format"));
        if (!options.format)
            arguments.reject("format", ExportArguments::tr("one of %1").arg(listOf<io::FileFormat>()));
    }
    if (arguments.has("width"))
        options.width = arguments.integer("width", 1);
    if (arguments.has("height"))
        options.height = arguments.integer("height", 1);
    if (arguments.has("scale"))
        options.scale = arguments.number("scale", 1e-6);
    if (arguments.has("fit"))
        options.fit = arguments.integer("fit", 1);
    if (arguments.has("sizes")) {
        options.sizes = io::parseSizeList(arguments.list("sizes").join(u',')).value_or(std::vector<int>());
        if (options.sizes.empty())
            arguments.reject("sizes", ExportArguments::tr("widths in pixels, such as 16,32,256"));
    }
    if (std::ranges::count(std::array{arguments.has("scale"), arguments.has("fit"), arguments.has("sizes"),
                                      options.width || options.height},
                           true) > 1)
        throw UsageError(
            ExportArguments::tr("Give the size one way: --scale, --fit, --sizes, or --width and --height."));
    options.eachObject = arguments.has("each");
    if (options.eachObject && !arguments.has("ids"))
        throw UsageError(ExportArguments::tr("--each needs --ids."));
    readPrintAndCut(arguments, options);
    if (arguments.has("dpi"))
        options.dpi = arguments.number("dpi", 0.01, 1e6);
    if (arguments.has("area")) {
        if (options.crop)
            throw UsageError(ExportArguments::tr("--crop cannot go with --area."));
        options.area = arguments.box("area");
    }
    if (arguments.has("background"))
        options.background = arguments.color("background");
    if (arguments.has("quality"))
        options.quality = arguments.integer("quality", 1, 100);
    if (arguments.has("threads"))
        options.execution.threads = arguments.integer("threads", 1, 1024);
    return options;
}

void checkFormatTakes(const io::ExportOptions& options)
{
    const bool isPlainVector = io::isSvg(*options.format) || options.format == io::FileFormat::Pdf;
    if (options.cut && !isPlainVector && options.format != io::FileFormat::Dxf)
        throw UsageError(ExportArguments::tr("--cut and --by-colour need an output that is SVG, PDF or DXF."));
    if (options.marks == true && options.format == io::FileFormat::Dxf)
        throw UsageError(ExportArguments::tr("--marks cannot go with DXF: they would be cut too."));
    if (options.trapSeams && !isPlainVector)
        throw UsageError(ExportArguments::tr("--no-seams needs an output that is SVG or PDF."));
}

void readOptionsFor(const Document& document, const Arguments& arguments, io::ExportOptions& options)
{
    if (arguments.has("bleed"))
        options.bleed = arguments.length("bleed", document, 0);
    if (arguments.has("contour"))
        options.contour = arguments.length("contour", document, 0);
    if (!arguments.has("page"))
        return;
    options.everyPage = arguments.text("page") == u"all";
    const auto pages =
        options.everyPage ? std::vector<int>() : io::parsePageList(arguments.list("page").join(u','), document);
    const int count = static_cast<int>(document.morePages.size()) + 1;
    if (!pages || std::ranges::any_of(*pages, [&](int place) { return place >= count; }))
        arguments.reject("page", ExportArguments::tr("pages from 1 to %1, their names, or all").arg(count));
    options.pages = *pages;
}

} // namespace spandrel::app::commands
