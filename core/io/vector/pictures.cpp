#include "core/io/vector/pictures.h"

#include "core/scene/render.h"

namespace spandrel::io::vector {
namespace {

constexpr double mostEmbeddedPixels = 32e6;
constexpr double longestEmbeddedSide = 16'000;

} // namespace

NodePtr pictureOf(const ItemPtr& item, const Rect& area, const Transform& parentToPage, const Document& page,
                  const ExportOptions& options)
{
    const raster::RenderSettings& settings = page.rendering;
    const bool isPixelArt = settings.antialias == raster::Antialias::None;
    double scale = parentToPage.largestScale() *
                   (isPixelArt ? 1 : options.dpi.value_or(ExportOptions::embeddedDpi) / page.resolution);
    // The margin is for hairlines.
    const Rect box = item->bounds.grown(1 / scale).intersected(area);
    scale = std::min({scale, std::sqrt(mostEmbeddedPixels / (box.width() * box.height())),
                      longestEmbeddedSide / std::max(box.width(), box.height())});
    if (!(box.width() > 0 && box.height() > 0 && scale > 0 && std::isfinite(scale)))
        return nullptr;

    const Point corner{std::floor(box.left * scale), std::floor(box.top * scale)};
    const Transform toPixels{scale, 0, 0, scale, -corner.x, -corner.y};
    const auto side = static_cast<int>(longestEmbeddedSide) + 2;
    const PixelRect pixels = PixelRect::covering(toPixels.mapBounds(box), {0, 0, side, side});
    if (pixels.isEmpty())
        return nullptr;
    ImageData data{{}, {}, {pixels.width(), pixels.height(), {}}};
    data.bitmap.pixels.resize(static_cast<std::size_t>(pixels.width()) * static_cast<std::size_t>(pixels.height()));
    raster::render(displayList(item, settings, {toPixels, pixels}).items, settings,
                   {pixels, raster::PixelLayout::Argb32, reinterpret_cast<unsigned char*>(data.bitmap.pixels.data()),
                    std::ptrdiff_t{pixels.width()} * 4},
                   options.execution);
    const Rect frame = Transform::scaling(1 / scale, 1 / scale).mapBounds(pixels.toRect().moved(corner));
    return makeNode({.content = Image{std::make_shared<const ImageData>(std::move(data)), frame, !isPixelArt}});
}

QImage hardened(const QImage& pixels)
{
    constexpr int wantedSide = 2048;
    constexpr int largestFactor = 32;
    const int factor = std::min(wantedSide / std::max({pixels.width(), pixels.height(), 1}), largestFactor);
    return factor > 1 ? pixels.scaled(pixels.size() * factor) : pixels;
}

} // namespace spandrel::io::vector
