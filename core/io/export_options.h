#pragma once

#include "core/color/intensity_levels.h"
#include "core/document/tree.h"
#include "core/geometry/cancellation.h"
#include "core/io/file_format.h"
#include "core/raster/renderer.h"

namespace spandrel::io {

enum class PixelFormat : std::uint8_t { Rgba8, Rgba16, Rgb8, Rgb555, Indexed, Grey, Mono };
enum class Dither : std::uint8_t { None, Ordered, Diffusion };

/// How a picture's colours are stored.
struct PixelOptions {
    /// Without one: 8 bits a channel, with alpha only if the picture and the file format have it.
    std::optional<PixelFormat> format = {};
    /// For Grey and Indexed: this many greys, at a constant ratio of intensity from `darkest` to 1.
    std::optional<int> levels = {};
    double darkest = usualMinimumIntensity;
    /// The most entries of an Indexed palette.
    int colors = 256;
    Dither dither = Dither::None;

    bool reducesColors() const { return format >= PixelFormat::Rgb555; }
    bool takesLevels() const { return format == PixelFormat::Grey || format == PixelFormat::Indexed; }
    /// Whether the colours are chosen from the picture.
    bool needsPalette() const { return format == PixelFormat::Indexed && !levels; }
};

/// Render settings that take the place of the document's own.
struct RenderOverrides {
    std::optional<raster::Antialias> antialias = {};
    std::optional<int> samples = {};
    std::optional<raster::SampleFilter> filter = {};
    std::optional<Gamma> gamma = {};
    std::optional<BlendSpace> blendSpace = {};

    raster::RenderSettings appliedTo(const raster::RenderSettings& own) const;
};

/// How a document is written. The defaults write all of it as it is.
struct ExportOptions {
    /// For pictures embedded in SVG and PDF, if `dpi` is not set.
    static constexpr int embeddedDpi = 300;

    /// Without one, the path's extension decides.
    std::optional<FileFormat> format = {};

    /// By their places in the list, from 0. Empty: all, or the first if the format holds only one.
    std::vector<int> pages = {};
    /// With no `pages`: all, even if that takes a file for each.
    bool everyPage = false;
    /// If there are any, only these objects, groups and layers.
    KeySet objects = {};
    /// In page coordinates. Without one: the page, or with `crop` the box around what is drawn.
    std::optional<Rect> area = {};
    bool crop = false;
    /// Takes the place of the page's own.
    std::optional<Color> background = {};

    /// In pixels. One alone keeps the proportions, and either overrules `scale`.
    std::optional<int> width = {};
    std::optional<int> height = {};
    /// The longer side, if neither of those is set.
    std::optional<int> fit = {};
    double scale = 1;
    /// Multiplies `scale` by dpi over the page's resolution, and is written into the file. In SVG and PDF it is the
    /// embedded pictures'.
    std::optional<double> dpi = {};

    /// A file for each of these widths, and one for each of `objects`, cropped to it. See plannedFiles().
    std::vector<int> sizes = {};
    bool eachObject = false;

    /// In page pixels, as `contour` is. Without these two, a PDF has the document's own and other formats have none.
    std::optional<double> bleed = {};
    std::optional<bool> marks = {};
    /// Adds a cutting line this far outside the art.
    std::optional<double> contour = {};
    /// Lines for a cutting machine in place of the art, perhaps on a sheet for each colour. DXF holds nothing else.
    bool cut = false;
    bool byColor = false;
    /// Only that colour's sheet.
    std::optional<Color> cutColor = {};
    /// For SVG and PDF: shapes that touch run a little under each other.
    bool trapSeams = false;

    RenderOverrides rendering = {};
    PixelOptions pixels = {};
    /// For JPEG and WebP, from 1 to 100. WebP at 100 is lossless.
    int quality = 92;

    raster::Execution execution = {};
    /// Called on the exporting thread with the share that is done, from 0 to 1.
    std::function<void(double)> progress = {};

    /// Whether the file holds lines to cut, and no art.
    bool holdsOnlyLines() const { return cut || format == FileFormat::Dxf; }
    /// Reports progress, or throws Cancelled.
    void advance(double done) const;
};

} // namespace spandrel::io

template <>
inline constexpr auto spandrel::spellings<spandrel::io::PixelFormat> = spelled("rgba8", "rgba16", "rgb8", "rgb555",
                                                                               "indexed", "grey", "mono");

template <> inline constexpr auto spandrel::spellings<spandrel::io::Dither> = spelled("none", "ordered", "diffusion");
