#pragma once

#include "core/raster/effects/tile_store.h"
#include "core/raster/filter_graph.h"
#include "core/raster/renderer.h"

namespace spandrel::raster::effects {

inline constexpr int tileSide = 128;

/// How many times the grid's resolution is halved along each axis. What is wide is worked out at a coarse level and
/// enlarged, which keeps its cost from growing with its radius.
struct Level {
    int x = 0;
    int y = 0;

    /// The first at which each length comes under `longest`.
    static Level fitting(Point lengths, double longest);
    Level coarsest(Level other) const { return {std::max(x, other.x), std::max(y, other.y)}; }

    /// From the grid's pixels to this level's.
    Point shrunk(Point p) const { return {std::ldexp(p.x, -x), std::ldexp(p.y, -y)}; }
    Rect shrunk(const Rect& box) const;
    Point pixelSize() const { return {std::ldexp(1.0, x), std::ldexp(1.0, y)}; }
    /// Of a kept step's tiles. Coarse ones are smaller, because each is made from many fine pixels.
    Pixel tileSize() const { return {tileSide >> std::clamp(x - 1, 0, 2), tileSide >> std::clamp(y - 1, 0, 2)}; }
    /// The pixels that a box of the grid touches.
    PixelRect covering(const Rect& box) const;

    bool operator==(const Level&) const = default;
};

/// What all the filters of one render share.
struct Workspace {
    RenderSettings settings;
    Execution execution;
    const PlaneKernels& kernels;
    TileStore tiles = {};
};

/// Where a step's result lies, in the grid's pixels.
struct Extent {
    /// It is transparent outside.
    Rect bounds;
    /// No more than this is ever wanted.
    Rect needed;
    /// What lies outside has to be cut off.
    std::optional<Rect> crop = {};
};

/// A picture that is worked out on demand, at any level. A filter is a graph of these, pulled from its last one.
class Step {
public:
    /// Gives the pixels of an area. `math` is for planes of that size.
    using Computation = std::function<Planes(const PlaneMath& math, Level level, const PixelRect& area)>;

    Step(Workspace& workspace, const Extent& extent, Computation compute);

    /// Any thread may call it.
    Planes read(Level level, const PixelRect& area) const;
    /// Of a step that is kept. It may be smaller than a whole tile, or empty.
    Planes tile(Level level, int column, int row) const;

    /// From now on it is worked out in tiles, once each. For a step that is read twice, or in areas that overlap.
    void keep() { m_isKept = true; }
    const Extent& extent() const { return m_extent; }

    /// Read at a coarse level, it gives the mean of what it gives at a fine one.
    bool isLinear = false;

private:
    /// The pixels that are worth working out.
    PixelRect domain(Level level) const;
    Planes cropped(Level level, const PixelRect& area) const;

    Workspace& m_workspace;
    Extent m_extent;
    Computation m_compute;
    bool m_isKept = false;
};

using StepPtr = std::shared_ptr<Step>;

/// The index of the tile that holds a column or a row.
constexpr int tileOf(int position, int side = tileSide)
{
    return position >= 0 ? position / side : (position + 1) / side - 1;
}

constexpr PixelRect grownBy(const PixelRect& area, Pixel by)
{
    return {area.left - by.x, area.top - by.y, area.right + by.x, area.bottom + by.y};
}

/// What a primitive's step is made from.
struct StepSite {
    Workspace& workspace;
    Extent extent;
    std::vector<StepPtr> inputs = {};

    StepPtr make(Step::Computation compute) const;
    /// The first input, for a step that reads it in areas that overlap.
    const StepPtr& keptInput() const;
};

} // namespace spandrel::raster::effects
