#pragma once

#include "core/document/node.h"
#include "core/document/swatches.h"
#include "core/raster/render_settings.h"

namespace spandrel::inline document {

enum class Unit : std::uint8_t { Pixels, Millimetres, Inches };

/// An upright or level line to snap to.
struct Guide {
    bool vertical = false;
    double position = 0;

    bool operator==(const Guide&) const = default;
};

/// A whole drawing. It is cheap to copy, and copies share their nodes, so any thread may read one.
struct Document {
    /// The longest side of a page, in page pixels.
    static constexpr double largestSide = 1'000'000;
    static constexpr double finestResolution = 100'000;

    double width = 800;
    double height = 600;
    Color background = Color::transparent();
    /// A plain group whose children are the layers, of which there is at least one.
    NodePtr root = blankRoot();
    raster::RenderSettings rendering = {};
    QString title = {};
    Unit unit = Unit::Pixels;
    double gridSpacing = 10;
    std::vector<Guide> guides = {};
    /// The layer that was being drawn on when the document was saved, if that is known.
    NodeKey currentLayer = 0;
    Swatches swatches = {};
    /// A plain group of the originals that stand on no layer, such as those from SVG's `defs`.
    NodePtr symbols = noSymbols();
    /// Page pixels to the inch.
    double resolution = pixelsPerInch;
    bool showsGrid = false;
    std::shared_ptr<const Annotations> annotations = {};

    /// One empty layer.
    static NodePtr blankRoot();
    static NodePtr noSymbols();

    Rect page() const { return {0, 0, width, height}; }
    const NodeList& layers() const { return std::get<Group>(root->content).children; }

    /// The trees compare by identity: true means that no edit lies between the two.
    bool operator==(const Document&) const = default;
};

} // namespace spandrel::inline document
