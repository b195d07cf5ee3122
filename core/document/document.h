#pragma once

#include "core/document/node.h"
#include "core/document/swatches.h"
#include "core/raster/render_settings.h"

#include <QStringList>

namespace spandrel::inline document {

enum class Unit : std::uint8_t { Pixels, Millimetres, Inches };

/// An upright or level line to snap to.
struct Guide {
    bool vertical = false;
    double position = 0;

    bool operator==(const Guide&) const = default;
};

/// A page's name for as long as it exists, whatever its place in the list.
using PageKey = int;

/// A box on the canvas, which is exported as one picture or one sheet. It holds nothing: art lies on it.
struct Page {
    double width = 800;
    double height = 600;
    /// The top left corner.
    Point origin = {};
    /// What the user calls it. It may be empty.
    QString name = {};
    PageKey key = 0;

    Rect box() const { return Rect::fromSize(origin.x, origin.y, width, height); }
    bool operator==(const Page&) const = default;
};

/// An export that is saved with the drawing, to be repeated. See core/io/kept_exports.h.
struct KeptExport {
    /// From the drawing's own folder, unless it is absolute.
    QString path = {};
    /// Empty: those that an export takes by itself.
    std::vector<PageKey> pages = {};
    /// The ids of the objects. Empty: all.
    QStringList objects = {};
    /// Each is "name" or "name=value".
    QStringList options = {};

    bool operator==(const KeptExport&) const = default;
};

/// A whole drawing. It is cheap to copy, and copies share their nodes, so any thread may read one.
struct Document {
    /// The longest side of a page, in page pixels.
    static constexpr double largestSide = 1'000'000;
    static constexpr double finestResolution = 100'000;
    static constexpr std::size_t mostPages = 2000;

    /// Of the first page.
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
    /// The rest of the first page. Read all pages with pages(), and set them with withPages().
    Point origin = {};
    QString pageName = {};
    PageKey pageKey = 0;
    std::vector<Page> morePages = {};
    /// How far the art runs past the edges of each page in print, in page pixels.
    double bleed = 0;
    bool cropMarks = false;
    std::vector<KeptExport> exports = {};

    /// One empty layer.
    static NodePtr blankRoot();
    static NodePtr noSymbols();

    /// The first page.
    Rect page() const { return Rect::fromSize(origin.x, origin.y, width, height); }
    std::vector<Page> pages() const;
    const NodeList& layers() const { return std::get<Group>(root->content).children; }

    /// The trees compare by identity: true means that no edit lies between the two.
    bool operator==(const Document&) const = default;
};

} // namespace spandrel::inline document
