#include "core/scene/shown_bounds.h"

#include "core/geometry/overlay/overlay.h"
#include "core/scene/render.h"

namespace spandrel::inline scene {
namespace {

using overlay::FilledRings;

/// What the stencils round an item let through.
struct Window {
    const Window* outer = nullptr;
    FilledRings area;
    bool isInverted = false;
};

class ShownParts {
public:
    explicit ShownParts(double tolerance) : m_flattening{.tolerance = tolerance} {}

    Rect boundsOf(const raster::DisplayItems& items) const
    {
        Rect shown;
        // Most items lie in the box of the others, and so need no boolean.
        forEachArea(
            items, nullptr, everywhere, [&](const Rect& box) { return !shown.isEmpty() && shown.contains(box); },
            [&](const FilledRings& area) { shown = shown.united(geometry::boundsOf(area.rings)); });
        return shown;
    }

private:
    using Skips = std::function<bool(const Rect&)>;
    using Visit = std::function<void(FilledRings)>;

    static constexpr Rect everywhere{-1e12, -1e12, 1e12, 1e12};

    /// `limit` is a box around the window.
    void forEachArea(const raster::DisplayItems& items, const Window* window, const Rect& limit, const Skips& skips,
                     const Visit& visit) const
    {
        for (const raster::DisplayItem& item : items) {
            if (const Rect box = item.bounds.intersected(limit); box.isEmpty() || skips(box))
                continue;
            if (const raster::Composite* composite = raster::compositeOf(item)) {
                visitComposite(item, composite->stencils, window, limit, skips, visit);
                continue;
            }
            const raster::Figure& figure = std::get<raster::Drawing>(item.content).figure;
            Polylines outline;
            figure.outline(m_flattening, outline);
            visit(through(window, {outline.rings(), figure.rule}));
        }
    }

    /// Takes the stencils that are left, one at a time.
    void visitComposite(const raster::DisplayItem& item, std::span<const raster::Stencil> stencils,
                        const Window* window, const Rect& limit, const Skips& skips, const Visit& visit) const
    {
        const raster::Composite& composite = *raster::compositeOf(item);
        if (stencils.empty() && composite.filter != nullptr) {
            const auto corners = item.bounds.corners();
            return visit(through(window, {{Ring(corners.begin(), corners.end())}}));
        }
        if (stencils.empty())
            return forEachArea(composite.items, window, limit, skips, visit);
        std::vector<FilledRings> parts;
        forEachArea(
            stencils.front().items, nullptr, everywhere, [](const Rect&) { return false; },
            [&](FilledRings part) { parts.push_back(std::move(part)); });
        const Window inner{window,
                           parts.size() == 1 ? std::move(parts.front()) : overlay::toArea(overlay::unite(parts)),
                           stencils.front().kind == raster::Stencil::Kind::InverseAlpha};
        visitComposite(item, stencils.subspan(1), &inner,
                       inner.isInverted ? limit : limit.intersected(geometry::boundsOf(inner.area.rings)), skips,
                       visit);
    }

    static FilledRings through(const Window* window, FilledRings area)
    {
        for (; window != nullptr && !area.rings.empty(); window = window->outer)
            area = overlay::toArea(overlay::combine(
                area, window->area, window->isInverted ? overlay::BooleanOp::Subtract : overlay::BooleanOp::Intersect));
        return area;
    }

    Flattening m_flattening;
};

} // namespace

Rect shownBounds(const raster::DisplayItems& items, double tolerance) { return ShownParts(tolerance).boundsOf(items); }

Rect narrowedByMattes(const Rect& box, const Item& item, const Transform& fromOwn)
{
    // The booleans of more than this would hold up each frame of a drag.
    constexpr std::uint32_t mostPoints = 20'000;
    if (box.isEmpty() || item.weight.points > mostPoints)
        return box;
    auto bare = std::make_shared<Item>(item);
    bare->appearance = {.perspective = item.appearance.perspective};
    bare->bounds = ownBounds(*bare);
    const double tolerance = std::max({box.width(), box.height(), 1.0}) * 1e-4;
    const raster::DisplayList list = displayList(bare, {}, {fromOwn, PixelRect{}.grown(1 << 28)});
    const Rect shown = shownBounds(list.items, tolerance);
    if (shown.isEmpty())
        return {};
    // A side that flattening alone has moved stays exactly where it was.
    const auto side = [&](double own, double found, double inwards) {
        return (found - own) * inwards > 2 * tolerance ? found : own;
    };
    return {side(box.left, shown.left, 1), side(box.top, shown.top, 1), side(box.right, shown.right, -1),
            side(box.bottom, shown.bottom, -1)};
}

} // namespace spandrel::inline scene
