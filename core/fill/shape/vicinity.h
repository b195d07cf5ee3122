#pragma once

#include "core/fill/address.h"
#include "core/fill/shape/look.h"
#include "core/fill/shape/polygon_tools.h"

#include <deque>

namespace spandrel::fill::shape {

/// A group or an object that is faded or blended as a whole.
struct Veil {
    const Veil* outer = nullptr;
    const Address* address = nullptr;
    float opacity = 1;
    BlendMode blend = BlendMode::Normal;
};

/// A clip or a mask.
struct Cutout {
    const Cutout* outer = nullptr;
    NodeKey owner = 0;
    /// What it and those around it let through.
    overlay::Polygons opening;
};

/// One fill or one stroke.
struct Sheet {
    const raster::Figure* figure = nullptr;
    /// Its node is null and its address empty for the page's background.
    const AddressedNode* place = nullptr;
    Rect bounds;
    Look look;
    bool opaque = false;
    /// An image, or blurred or masked: what runs under it might show.
    bool unreliable = false;
    const Veil* veil = nullptr;
    const Cutout* cutout = nullptr;
    /// See Vicinity::areaOf().
    mutable std::optional<overlay::FilledRings> area = {};

    NodeKey key() const { return place->node != nullptr ? place->node->key : 0; }
    bool isStroke() const { return figure->pen != nullptr; }
    bool isBucketFill() const { return place->node != nullptr && fill::isBucketFill(*place->node); }
    bool hidesAll() const { return opaque && veil == nullptr; }
    bool isAbove(const Address& level) const { return place->address >= level; }
    /// Whether it hides a fill that stands at `level`.
    bool hides(const Address& level) const
    {
        return opaque && isAbove(level) && (veil == nullptr || isWithin(level, *veil->address));
    }
};

/// Front to back.
using Sheets = std::vector<const Sheet*>;
/// Says which sheets count. Empty: all.
using SheetFilter = std::function<bool(const Sheet&)>;

/// Lets only the layer with that index count, if one is given.
SheetFilter onLayer(std::optional<std::size_t> layer);

/// All that is painted in a window on the page, as geometry and colour. It is for one thread at a time.
class Vicinity {
public:
    Vicinity(const Document& document, const Rect& window, const SheetFilter& counts = {});
    Vicinity(const Vicinity&) = delete;
    Vicinity& operator=(const Vicinity&) = delete;

    const Rect& window() const { return m_window; }
    const Fineness& fineness() const { return m_fineness; }
    const Sheets& sheets() const { return m_counted; }

    /// What the sheet covers after its clips. It is right inside the window only. Paper that covers the whole page
    /// runs on past it, so that its edge is not taken for a boundary.
    const overlay::FilledRings& areaOf(const Sheet& sheet) const;
    /// Their union. No sheet's area winds negatively anywhere, so this only gathers their rings.
    overlay::FilledRings areaOf(std::span<const Sheet* const> sheets) const;
    /// The union of the sheets that hide a fill which stands at `level`.
    overlay::FilledRings areaHiding(const Address& level) const;
    bool covers(const Sheet& sheet, Point p) const { return sheet.bounds.contains(p) && holds(areaOf(sheet), p); }
    bool isPaper(const Sheet& sheet) const;

    /// The sheets that show at a point.
    Sheets stackAt(Point p) const;
    /// What the stack looks like, in front of a flat colour if one is given.
    Look lookOf(const Sheets& stack, std::optional<Color> backdrop = {}) const;

private:
    void add(const raster::DisplayItems& items, const Sheet& inherited, std::deque<Sheet>& out);
    Sheet insideOf(const raster::Composite& composite, Sheet inherited, NodeKey owner);
    overlay::Polygons openingOf(const raster::Stencil& stencil, bool& soft);
    overlay::FilledRings outlineOf(const raster::Figure& figure) const;

    Document m_document;
    Rect m_window;
    Fineness m_fineness;
    raster::DisplayList m_list;
    AddressBook m_book;
    std::deque<Veil> m_veils;
    std::deque<Cutout> m_cutouts;
    std::deque<Sheet> m_sheets;
    Sheets m_counted;
};

} // namespace spandrel::fill::shape
