#pragma once

#include "core/color/bitmap.h"
#include "core/color/blend_mode.h"
#include "core/color/gamma.h"
#include "core/color/gradient.h"
#include "core/geometry/homography.h"
#include "core/geometry/stroke.h"

#include <memory>
#include <variant>

namespace spandrel::raster {

/// The area that one fill or one stroke covers. What it points to outlives the display list.
struct Figure {
    const Path* path = nullptr;
    /// Null for a fill.
    const Pen* pen = nullptr;
    /// Applied after stroking and before `transform`; usually null.
    const Homography* perspective = nullptr;
    /// To device pixels.
    Transform transform;
    FillRule rule = FillRule::NonZero;
    bool antialias = true;
    /// The path is the whole ellipse in its bounds, which has pixel algorithms of its own.
    bool isEllipse = false;
    /// For a fill, the pen that strokes the same path, if any: their pixels have to agree.
    const Pen* outlinedBy = nullptr;

    /// From the path's coordinates to device pixels.
    Homography toDevice() const;
    /// Appends the outline in device pixels, to be filled by `rule`.
    void outline(const Flattening& flattening, Polylines& out) const;
};

struct ImageBrush {
    std::shared_ptr<const Bitmap> bitmap;
    /// From the bitmap's pixels to the figure's coordinates.
    Transform transform;
    bool smooth = true;
    /// Tiles the plane; otherwise the border pixels run on.
    bool repeat = false;
};

/// Colours at the ends of a line or the corners of a triangle, in the figure's coordinates.
struct ShadedBrush {
    std::vector<Point> points;
    std::vector<Color> colors;
};

namespace effects {
/// Only the renderer paints with one, in the place of a filter.
struct FilterResult;
} // namespace effects

using Brush = std::variant<Color, const Gradient*, std::shared_ptr<const ImageBrush>,
                           std::shared_ptr<const ShadedBrush>, std::shared_ptr<const effects::FilterResult>>;

struct Drawing {
    Figure figure;
    Brush brush;
    float opacity = 1;
};

struct Composite;
struct Filter;

struct DisplayItem {
    /// In device pixels; holds all that the item paints.
    Rect bounds;
    /// The key of the document's node that it came from.
    std::uint64_t source = 0;
    std::variant<Drawing, std::shared_ptr<const Composite>> content;
};

/// Back to front.
using DisplayItems = std::vector<DisplayItem>;

/// Decides at each point how much of a composite shows. A clip is an Alpha stencil of opaque drawings.
struct Stencil {
    enum class Kind : std::uint8_t { Alpha, InverseAlpha, Luminance };

    Kind kind = Kind::Alpha;
    DisplayItems items;
};

/// Items that are painted on their own, filtered, stencilled, faded and then blended with what lies behind.
struct Composite {
    DisplayItems items;
    const Filter* filter = nullptr;
    /// From the filter's coordinates to device pixels.
    Transform filterTransform;
    /// The pictures of the filter's graphs, in their order.
    std::vector<DisplayItems> filterImages;
    std::vector<Stencil> stencils;
    float opacity = 1;
    BlendMode blend = BlendMode::Normal;
};

/// Null for a drawing.
inline const Composite* compositeOf(const DisplayItem& item)
{
    const auto* composite = std::get_if<std::shared_ptr<const Composite>>(&item.content);
    return composite != nullptr ? composite->get() : nullptr;
}

Rect boundsOf(const DisplayItems& items);

struct DisplayList {
    DisplayItems items;
    /// Owns what the items point to.
    std::vector<std::shared_ptr<const void>> storage;

    template <typename Value> const Value* keep(Value value)
    {
        auto kept = std::make_shared<const Value>(std::move(value));
        storage.push_back(kept);
        return kept.get();
    }
};

} // namespace spandrel::raster
