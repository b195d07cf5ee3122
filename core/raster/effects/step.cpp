#include "core/raster/effects/step.h"

namespace spandrel::raster::effects {
namespace {

/// Pixels further out are taken to be transparent, so that sums of positions fit an int.
constexpr PixelRect addressable = PixelRect{}.grown(1 << 29);

/// The share of each pixel from `first` on that lies between two positions.
std::vector<float> sharesBetween(double from, double to, int first, std::size_t count)
{
    std::vector<float> shares(count + PlaneKernels::overrun);
    for (std::size_t i = 0; i < count; ++i) {
        const double start = first + static_cast<double>(i);
        shares[i] = static_cast<float>(std::max(std::min(to, start + 1) - std::max(from, start), 0.0));
    }
    return shares;
}

} // namespace

Level Level::fitting(Point lengths, double longest)
{
    const auto halvings = [&](double length) {
        constexpr int most = 500;
        return length >= longest ? std::min(std::ilogb(length / longest), most) + 1 : 0;
    };
    return {halvings(lengths.x), halvings(lengths.y)};
}

Rect Level::shrunk(const Rect& box) const
{
    return box.isEmpty() ? box : Rect::between(shrunk(box.topLeft()), shrunk(box.bottomRight()));
}

PixelRect Level::covering(const Rect& box) const { return PixelRect::covering(shrunk(box), addressable); }

Step::Step(Workspace& workspace, const Extent& extent, Computation compute)
    : m_workspace(workspace), m_extent(extent), m_compute(std::move(compute))
{
    if (m_extent.crop)
        m_extent.bounds = m_extent.bounds.intersected(*m_extent.crop);
}

PixelRect Step::domain(Level level) const
{
    // Resampling carries paint a little past its bounds, and reads a little past what it needs.
    const PixelRect bounds = level.covering(m_extent.bounds);
    const PixelRect needed = level.covering(m_extent.needed);
    if (bounds.isEmpty() || needed.isEmpty())
        return {};
    const PixelRect wanted = bounds.grown(2).intersected(needed.grown(4));
    return m_extent.crop ? wanted.intersected(level.covering(*m_extent.crop)) : wanted;
}

Planes Step::read(Level level, const PixelRect& area) const
{
    const PixelRect part = area.intersected(domain(level));
    if (part.isEmpty())
        return {area};
    TileStore::Waiting pieces;
    if (!m_isKept)
        pieces.add(cropped(level, part));
    const Pixel size = level.tileSize();
    for (int row = tileOf(part.top, size.y); m_isKept && row <= tileOf(part.bottom - 1, size.y); ++row)
        for (int column = tileOf(part.left, size.x); column <= tileOf(part.right - 1, size.x); ++column)
            pieces.add(tile(level, column, row));
    return Planes::assembled(area, pieces.tiles());
}

Planes Step::tile(Level level, int column, int row) const
{
    const Pixel size = level.tileSize();
    const PixelRect area =
        domain(level).intersected({column * size.x, row * size.y, (column + 1) * size.x, (row + 1) * size.y});
    if (area.isEmpty())
        return {};
    return m_workspace.tiles.get({this, level.x, level.y, column, row}, [&] { return cropped(level, area); });
}

Planes Step::cropped(Level level, const PixelRect& area) const
{
    if (const std::atomic<bool>* cancelled = m_workspace.execution.cancelled; cancelled != nullptr && *cancelled)
        return {area};
    const PlaneMath math{m_workspace.kernels, Planes{area}.count()};
    Planes pixels = m_compute(math, level, area);
    // Flat colour costs little more than asking for it.
    constexpr std::size_t costOfAsking = 1024;
    TileStore::spend(costOfAsking + (pixels.isUniform() ? 0 : math.count));
    const Rect crop = m_extent.crop ? level.shrunk(*m_extent.crop) : area.toRect();
    if (crop.contains(area.toRect()))
        return pixels;
    // Only at a coarse level does the crop run through pixels.
    const std::vector<float> across = sharesBetween(crop.left, crop.right, area.left, pixels.width());
    const std::vector<float> down = sharesBetween(crop.top, crop.bottom, area.top, pixels.height());
    const Plane shares = Plane::unfilled(math.count);
    const float* run = across.data();
    for (std::size_t y = 0; y < pixels.height(); ++y)
        math.kernels.sum(shares.data() + y * pixels.width(), &run, &down[y], 1, 0, pixels.width());
    for (Plane& channel : pixels.channels)
        channel = math.product(channel, shares);
    return pixels;
}

StepPtr StepSite::make(Step::Computation compute) const
{
    return std::make_shared<Step>(workspace, extent, std::move(compute));
}

const StepPtr& StepSite::keptInput() const
{
    inputs.front()->keep();
    return inputs.front();
}

} // namespace spandrel::raster::effects
