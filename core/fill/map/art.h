#pragma once

#include "core/fill/address.h"
#include "core/fill/map/painted_area.h"
#include "core/fill/map/precision.h"

namespace spandrel::fill::map {

/// What a drawing paints, as areas and colours. This is the only place where regions are read from a drawing.
/// Any thread may use it.
class Art {
public:
    /// Says which objects to read, by their place and their box on the page.
    using Filter = std::function<bool(const AddressedNode& object, const Rect& bounds)>;

    explicit Art(const Document& document);
    Art(const Document& document, Quality quality) : Art(document)
    {
        m_precision = Precision(document.page(), quality);
    }

    /// Its layers are neither faded nor blended: paintsIn() gives that as each paint's outermost group.
    const Document& document() const { return m_document; }
    const Precision& precision() const { return m_precision; }

    /// Back to front. The rings are right inside the box only. With a filter the page's background is left out.
    std::vector<PaintedArea> paintsIn(const Rect& box, const Filter& filter = {}) const;

private:
    class Reader;

    Document m_document;
    Precision m_precision;
    /// For each layer; null if it is opaque and not blended.
    std::vector<std::shared_ptr<const BlendGroup>> m_layerGroups;
};

} // namespace spandrel::fill::map
