#include "core/raster/pixel/shaded_pixels.h"

#include "core/scan/perspective.h"

namespace spandrel::raster::pixel {
namespace {

/// Colours for some spans, in a bitmap that repeats. A line has few pixels at each step of its major axis, so a strip
/// of a few rows holds them all, however large the box around the line is.
class ColorSheet {
public:
    enum class Layout : std::uint8_t { Whole, LevelStrip, UprightStrip };

    ColorSheet(const std::vector<scan::Span>& spans, Layout layout)
    {
        constexpr int stripWidth = 4;
        PixelRect box{spans[0].left, spans[0].y, spans[0].right, spans[0].y + 1};
        for (const scan::Span& span : spans)
            box = {std::min(box.left, span.left), std::min(box.top, span.y), std::max(box.right, span.right),
                   std::max(box.bottom, span.y + 1)};
        m_origin = {box.left, box.top};
        m_bitmap.width = layout == Layout::UprightStrip ? stripWidth : box.width();
        m_bitmap.height = layout == Layout::LevelStrip ? stripWidth : box.height();
        m_bitmap.pixels.resize(static_cast<std::size_t>(m_bitmap.width) * static_cast<std::size_t>(m_bitmap.height));
    }

    static Layout stripFor(Point from, Point to)
    {
        return scan::isSteep(from, to) ? Layout::UprightStrip : Layout::LevelStrip;
    }

    std::uint32_t& at(Pixel p)
    {
        const auto row = static_cast<std::size_t>((p.y - m_origin.y) % m_bitmap.height);
        const auto column = static_cast<std::size_t>((p.x - m_origin.x) % m_bitmap.width);
        return m_bitmap.pixels[row * static_cast<std::size_t>(m_bitmap.width) + column];
    }

    std::shared_ptr<const ImageBrush> takeBrush()
    {
        return std::make_shared<const ImageBrush>(ImageBrush{std::make_shared<const Bitmap>(std::move(m_bitmap)),
                                                             Transform::translation(scan::pointOf(m_origin)), false,
                                                             true});
    }

private:
    Pixel m_origin;
    Bitmap m_bitmap;
};

/// `pixels` have a member `pixel`; `colorOf` gives the colour of one.
template <typename Pixels, typename ColorOf>
PixelDrawing coloredLine(const Pixels& pixels, ColorSheet::Layout layout, ColorOf colorOf)
{
    PixelDrawing drawing;
    if (pixels.empty())
        return drawing;
    for (const auto& entry : pixels)
        scan::appendPixel(drawing.spans, entry.pixel);
    ColorSheet sheet(drawing.spans, layout);
    for (const auto& entry : pixels)
        sheet.at(entry.pixel) = argbOf(colorOf(entry));
    drawing.colors = sheet.takeBrush();
    return drawing;
}

} // namespace

PixelDrawing shadedLine(Pixel from, Pixel to, const ShadedBrush& brush, BlendSpace space, const PixelRect& view)
{
    const Gamma curve = space == BlendSpace::Linear ? Gamma::srgb() : Gamma{1};
    const auto shadeOf = [&](Color c) {
        return scan::Shade{curve.toLight(c.red / 255.0), curve.toLight(c.green / 255.0), curve.toLight(c.blue / 255.0),
                           c.alpha};
    };
    const auto stored = [&](double light) {
        return static_cast<std::uint8_t>(std::lround(curve.toValue(light) * 255));
    };
    return coloredLine(
        scan::scanParametricLine({from, shadeOf(brush.colors[0])}, {to, shadeOf(brush.colors[1])}, view),
        ColorSheet::stripFor(scan::pointOf(from), scan::pointOf(to)), [&](const scan::ShadedPixel& p) {
            return Color{stored(p.shade[0]), stored(p.shade[1]), stored(p.shade[2]), static_cast<float>(p.shade[3])};
        });
}

PixelDrawing areaLine(Point from, Point to, LineCap cap, Color color, const PixelRect& view)
{
    return coloredLine(
        scan::scanAreaLine(from, to, cap == LineCap::Butt ? 0 : 0.5, view), ColorSheet::stripFor(from, to),
        [&](const scan::CoveredPixel& p) { return color.withAlpha(color.alpha * static_cast<float>(p.coverage)); });
}

std::shared_ptr<const ImageBrush> perspectiveColors(const Bitmap& picture, const Homography& toPicture,
                                                    const std::vector<scan::Span>& spans)
{
    if (spans.empty())
        return nullptr;
    ColorSheet sheet(spans, ColorSheet::Layout::Whole);
    const auto texel = [](double at, int size) {
        return static_cast<std::size_t>(at > 0 ? std::min(at, size - 1.0) : 0);
    };
    // The three rows of the inverse map are u/w, v/w and 1/w as functions of the pixel.
    const std::array<double, 9>& m = toPicture.m;
    for (const scan::Span& span : spans) {
        const double oneOverW = m[7] * span.y + m[8];
        const auto u =
            scan::interpolatePerspective({m[1] * span.y + m[2], oneOverW}, {m[0], m[6]}, span.left, span.right);
        const auto v =
            scan::interpolatePerspective({m[4] * span.y + m[5], oneOverW}, {m[3], m[6]}, span.left, span.right);
        std::uint32_t* row = &sheet.at({span.left, span.y});
        for (std::size_t i = 0; i < u.size(); ++i)
            row[i] = picture.pixels[texel(v[i], picture.height) * static_cast<std::size_t>(picture.width) +
                                    texel(u[i], picture.width)];
    }
    return sheet.takeBrush();
}

} // namespace spandrel::raster::pixel
