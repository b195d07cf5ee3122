#include "core/document/typesetting/color_glyphs.h"

#include "core/document/node.h"

#include <QImage>
#include <hb-ot.h>

namespace spandrel::inline document::typesetting {
namespace {

std::vector<Typeface::ColorLayer> flatLayers(const Typeface& face, std::uint32_t glyph)
{
    hb_face_t* tables = hb_font_get_face(face.openTypeFont());
    unsigned count = hb_ot_color_glyph_get_layers(tables, glyph, 0, nullptr, nullptr);
    std::vector<hb_ot_color_layer_t> stated(count);
    hb_ot_color_glyph_get_layers(tables, glyph, 0, &count, stated.data());
    std::vector<Typeface::ColorLayer> layers;
    for (const hb_ot_color_layer_t& layer : stated) {
        layers.push_back({face.outline(layer.glyph), std::nullopt});
        hb_color_t color = 0;
        unsigned found = 1;
        // The index that stands for the text's own colour is past the end of every palette.
        hb_ot_color_palette_get_colors(tables, 0, layer.color_index, &found, &color);
        if (found == 1)
            layers.back().paint = colorOfArgb(hb_color_get_alpha(color) << 24 | hb_color_get_red(color) << 16 |
                                              hb_color_get_green(color) << 8 | hb_color_get_blue(color));
    }
    return layers;
}

/// A rectangle that the picture fills as a pattern, so that it is a shape like every other glyph.
std::vector<Typeface::ColorLayer> pictureLayer(hb_font_t* font, std::uint32_t glyph)
{
    hb_blob_t* blob = hb_ot_color_glyph_reference_png(font, glyph);
    unsigned size = 0;
    const char* bytes = hb_blob_get_data(blob, &size);
    ImageData data{QByteArray(bytes, size), QStringLiteral("image/png"), {}};
    hb_blob_destroy(blob);
    const QImage image = QImage::fromData(data.encoded, "PNG").convertToFormat(QImage::Format_ARGB32);
    hb_glyph_extents_t extents{};
    if (image.isNull() || hb_font_get_glyph_extents(font, glyph, &extents) == 0)
        return {};
    const auto* pixels = reinterpret_cast<const std::uint32_t*>(image.constBits());
    data.bitmap = {image.width(), image.height(), {pixels, pixels + qsizetype{image.width()} * image.height()}};

    int scale = 1;
    hb_font_get_scale(font, &scale, nullptr);
    const Rect box = Transform::scaling(1.0 / scale, -1.0 / scale)
                         .mapBounds(Rect::between(
                             {1.0 * extents.x_bearing, 1.0 * extents.y_bearing},
                             {1.0 * extents.x_bearing + extents.width, 1.0 * extents.y_bearing + extents.height}));
    const Rect frame = Rect::fromSize(0, 0, image.width(), image.height());
    const NodePtr picture = makeNode({.content = Image{std::make_shared<const ImageData>(std::move(data)), frame}});
    // The margin keeps the next tile from bleeding in at the edge.
    const Pattern pattern{picture, frame.grown(std::round(frame.width() / 8)), Transform::fitting(frame, box)};
    return {{Path::rectangle(box), std::make_shared<const Pattern>(pattern)}};
}

} // namespace

std::vector<Typeface::ColorLayer> colorLayersOf(const Typeface& face, std::uint32_t glyph)
{
    if (face.openTypeFont() == nullptr)
        return {};
    std::vector<Typeface::ColorLayer> layers = flatLayers(face, glyph);
    return layers.empty() ? pictureLayer(face.openTypeFont(), glyph) : layers;
}

} // namespace spandrel::inline document::typesetting
