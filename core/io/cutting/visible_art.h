#pragma once

#include "core/fill/map/art.h"
#include "core/fill/map/flood.h"
#include "core/io/cutting/polyline.h"
#include "core/raster/display_list.h"

namespace spandrel::io::cutting {

/// The region map of what lies on a drawing's first page, without its background, as a cutter needs it.
/// It watches the CancellationScope.
class VisibleArt {
public:
    /// A stroke of at most this many millimetres is a line to cut along, and not an area to cut round.
    static constexpr double widestCutLine = 0.1;

    explicit VisibleArt(const Document& page);

    const fill::map::Precision& precision() const { return m_art.precision(); }
    /// Those that show, from the back to the front. A gradient, a pattern or a photo counts as its mean.
    std::vector<Color> colors() const;

    /// Every edge that shows, once, in the order to cut. With a colour, the edges of all that has it.
    std::vector<Subpath> cutPaths(std::optional<Color> only = {}) const;
    /// Round all that is painted, but for a white rectangle that covers the page.
    fill::map::Rings silhouette() const;

private:
    /// Faces that look alike have the same. Zero: nothing shows.
    using Label = std::size_t;
    struct Area {
        std::uint32_t argb = 0;
        fill::map::Faces faces = {};
    };

    std::vector<fill::map::PaintedArea> paints() const;
    bool isCutLine(const fill::map::PaintedArea& paint) const;
    bool hasCutLine(const fill::map::Face& face) const;
    void labelFaces();
    Label labelOf(const fill::map::Face& face) const;
    void addCutLines(const raster::DisplayItems& items);
    std::vector<Polyline> shownParts(const Polyline& line) const;

    fill::map::Art m_art;
    /// In page pixels.
    double m_widestCutLine;
    /// A little larger than the page, so that a line along its edge is whole.
    Rect m_limit;
    fill::map::PlanarMap m_map;
    std::unordered_map<const fill::map::Face*, Label> m_labels;
    /// By label.
    std::vector<Area> m_areas;
    /// With their colours.
    std::vector<std::pair<Polyline, std::uint32_t>> m_cutLines;
};

} // namespace spandrel::io::cutting
