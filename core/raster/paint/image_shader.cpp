#include "core/raster/paint/shader.h"

namespace spandrel::raster::paint {
namespace {

class ImageShader final : public Shader {
public:
    ImageShader(const ImageBrush& brush, const Transform& toBitmap, const Shading& shading)
        : m_brush(brush), m_bitmap(*brush.bitmap), m_fromDevice(Homography::from(toBitmap) * shading.fromDevice),
          m_space(shading.space), m_opacity(shading.opacity), m_averaged(shading.averaged)
    {
    }

    void shade(Point first, int count, Rgba* out) const override
    {
        Point footprint;
        for (int i = 0; i < count; ++i) {
            const Point device = first + Point{static_cast<double>(i), 0};
            if (m_averaged && m_brush.smooth && (i == 0 || !m_fromDevice.isAffine())) {
                const Transform slope = m_fromDevice.near(device);
                footprint = {length({slope.a, slope.c}), length({slope.b, slope.d})};
            }
            const Point p = m_fromDevice.map(device);
            // Positions this far out cannot be indexed, and lie past a perspective's horizon or as good as.
            const bool usable = std::abs(p.x) + std::abs(p.y) + footprint.x + footprint.y < 1e9;
            out[i] = m_opacity * (!usable                                     ? Rgba{}
                                  : !m_brush.smooth                           ? nearest(p)
                                  : std::max(footprint.x, footprint.y) > 1.01 ? reduced(p, footprint)
                                                                              : interpolated(p));
        }
    }

private:
    static int floorOf(double value) { return static_cast<int>(value) - (value < static_cast<int>(value) ? 1 : 0); }

    std::size_t wrapped(int index, int size) const
    {
        if (index < 0 || index >= size)
            index = m_brush.repeat ? (index % size + size) % size : std::clamp(index, 0, size - 1);
        return static_cast<std::size_t>(index);
    }

    Color texel(int x, int y) const
    {
        return colorOfArgb(m_bitmap.pixels[wrapped(y, m_bitmap.height) * static_cast<std::size_t>(m_bitmap.width) +
                                           wrapped(x, m_bitmap.width)]);
    }

    Rgba nearest(Point p) const { return m_space.working(texel(floorOf(p.x), floorOf(p.y))); }

    Rgba interpolated(Point p) const
    {
        const int x = floorOf(p.x - 0.5);
        const int y = floorOf(p.y - 0.5);
        const auto across = static_cast<float>(p.x - 0.5 - x);
        const auto down = static_cast<float>(p.y - 0.5 - y);
        const auto inRow = [&](int row) {
            return m_space.working(texel(x, row), 1 - across) + m_space.working(texel(x + 1, row), across);
        };
        return inRow(y) * (1 - down) + inRow(y + 1) * down;
    }

    /// Calls `visit(index, weight)` for the texels under a box along one axis.
    template <typename Visit> void forEachUnder(double centre, double width, int size, Visit visit) const
    {
        // More than the whole bitmap adds nothing, and the stride bounds the work under an extreme slant.
        width = std::clamp(width, 1.0, static_cast<double>(size));
        const int stride = 1 + static_cast<int>(width) / 512;
        const double from = centre - width / 2;
        const double to = centre + width / 2;
        for (int i = floorOf(from); i < to; i += stride)
            visit(i, static_cast<float>((std::min<double>(i + stride, to) - std::max<double>(i, from)) / width));
    }

    /// The mean, in light, of the texels that the pixel covers.
    Rgba reduced(Point p, Point footprint) const
    {
        Rgba sum{};
        forEachUnder(p.y, footprint.y, m_bitmap.height, [&](int y, float rowWeight) {
            Rgba row{};
            forEachUnder(p.x, footprint.x, m_bitmap.width,
                         [&](int x, float weight) { row += m_space.light(texel(x, y)) * weight; });
            sum += row * rowWeight;
        });
        return m_space.fromLight(sum);
    }

    ImageBrush m_brush;
    const Bitmap& m_bitmap;
    Homography m_fromDevice;
    const WorkingSpace& m_space;
    float m_opacity;
    bool m_averaged;
};

} // namespace

std::unique_ptr<Shader> makeShader(const ImageBrush& brush, const Shading& shading)
{
    const auto toBitmap = brush.transform.inverted();
    if (!toBitmap || brush.bitmap->pixels.empty())
        return nullptr;
    return std::make_unique<ImageShader>(brush, *toBitmap, shading);
}

} // namespace spandrel::raster::paint
