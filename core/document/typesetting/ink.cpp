#include "core/document/typesetting/ink.h"

#include "core/document/aligned_stroke.h"

namespace spandrel::inline document::typesetting {
namespace {

class InkCollector {
public:
    explicit InkCollector(std::vector<std::vector<PlacedGlyph>>* glyphs) : m_glyphs(glyphs) {}

    /// What comes next gets a shape of its own.
    void endShape() { m_openStyle = nullptr; }

    void add(const Line::Bar& bar) { pathFor(*bar.style).append(Path::polygon(bar.corners)); }

    void add(const Line::Glyph& glyph)
    {
        const Typeface& face = *glyph.shaped->face;
        const std::span<const Typeface::ColorLayer> layers = face.colorLayers(glyph.shaped->id);
        if (!layers.empty())
            return addColored(glyph, layers);
        const Path& outline = face.outline(glyph.shaped->id);
        if (!outline.isEmpty())
            pathFor(glyph.run->style).append(outline.transformed(glyph.transform));
        if (m_openStyle != nullptr)
            list(glyph, false);
    }

    TextInk take()
    {
        for (const Shape& shape : m_ink.shapes) {
            const double reach = shape.style.pen.reach() * (hasAlignedStroke(shape) ? 2 : 1);
            m_ink.bounds = m_ink.bounds.united(shape.path.bounds().grown(paints(shape.style.stroke) ? reach : 0));
            m_ink.points += shape.path.points().size();
        }
        return std::move(m_ink);
    }

private:
    void begin(Path path, Style style)
    {
        style.fillRule = FillRule::NonZero;
        style.startArrow = style.endArrow = Arrowhead::None;
        m_ink.shapes.push_back({std::move(path), std::move(style)});
        if (m_glyphs != nullptr)
            m_glyphs->emplace_back();
    }

    Path& pathFor(const Style& style)
    {
        if (m_openStyle == nullptr || (m_openStyle != &style && *m_openStyle != style))
            begin({}, style);
        m_openStyle = &style;
        return m_ink.shapes.back().path;
    }

    void addColored(const Line::Glyph& glyph, std::span<const Typeface::ColorLayer> layers)
    {
        const Style& style = glyph.run->style;
        if (!paints(style.fill) && !paints(style.stroke))
            return;
        for (const Typeface::ColorLayer& layer : layers) {
            begin(layer.path.transformed(glyph.transform),
                  {.fill = layer.paint ? transformed(*layer.paint, glyph.transform) : style.fill,
                   .fillOpacity = style.fillOpacity});
            if (&layer == &layers.front())
                list(glyph, true);
        }
        endShape();
    }

    void list(const Line::Glyph& glyph, bool isColored)
    {
        if (m_glyphs != nullptr)
            m_glyphs->back().push_back(
                {glyph.shaped->face, glyph.shaped->id, glyph.transform, glyph.characters.toString(), isColored});
    }

    TextInk m_ink;
    std::vector<std::vector<PlacedGlyph>>* m_glyphs;
    const Style* m_openStyle = nullptr;
};

} // namespace

TextInk inkOf(std::span<const TextLine> lines, std::vector<std::vector<PlacedGlyph>>* glyphs)
{
    InkCollector collector(glyphs);
    const auto addAll = [&](auto parts, auto isWanted) {
        collector.endShape();
        for (const TextLine& line : lines)
            for (const auto& part : (*line.content).*parts)
                if (!line.isHidden && isWanted(part))
                    collector.add(part);
    };
    addAll(&Line::bars, [](const Line::Bar& bar) { return !bar.isInFront; });
    addAll(&Line::glyphs, [](const Line::Glyph&) { return true; });
    addAll(&Line::bars, [](const Line::Bar& bar) { return bar.isInFront; });
    return collector.take();
}

} // namespace spandrel::inline document::typesetting
