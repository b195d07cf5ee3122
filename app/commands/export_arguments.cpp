#include "app/commands/export_arguments.h"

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
        {"area", "X,Y,W,H", Help::tr("A part of the page.")},
        {"ids", "A,B...", Help::tr("Only these objects, groups or layers.")},
        {"crop", {}, Help::tr("Fits the area to what is drawn.")},
        {"background", "COLOR", Help::tr("Takes the place of the page's background.")},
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
    if (std::ranges::count(std::array{arguments.has("scale"), arguments.has("fit"), options.width || options.height},
                           true) > 1)
        throw UsageError(ExportArguments::tr("Give the size one way: --scale, --fit, or --width and --height."));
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

} // namespace spandrel::app::commands
