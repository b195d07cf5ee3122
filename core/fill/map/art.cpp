#include "core/fill/map/art.h"

#include "core/fill/map/scan_ink.h"
#include "core/fill/map/space.h"
#include "core/fill/map/visible_color.h"
#include "core/raster/filter.h"
#include "core/scene/render.h"

namespace spandrel::fill::map {
namespace {

/// How much a mask's paint lets through, from 0 to 1.
double strengthOf(std::uint32_t argb, raster::Stencil::Kind kind)
{
    const Color color = colorOfArgb(argb);
    const Rgba stored = Rgba{1.0F * color.red, 1.0F * color.green, 1.0F * color.blue, 0} / 255;
    const double strength = color.alpha * (kind == raster::Stencil::Kind::Luminance ? luminanceOf(stored) : 1);
    return kind == raster::Stencil::Kind::InverseAlpha ? 1 - strength : strength;
}

bool isRectangleAround(const Rect& page, const raster::Figure& figure, double slack)
{
    const auto points = figure.path->points();
    if (figure.perspective != nullptr || points.size() < 4 || points.size() > 5 || figure.path->hasCurves())
        return false;
    Ring corners;
    for (const Point p : points)
        corners.push_back(figure.transform.map(p));
    const Rect box = boundsOf(corners);
    return box.grown(slack).contains(page) && std::abs(signedArea(corners)) > box.width() * box.height() * (1 - 1e-9);
}

bool isStrokedDarker(const Node& node, std::uint32_t argb)
{
    static constexpr int leastContrast = 16;
    const Color* stroke = node.shape() != nullptr ? std::get_if<Color>(&node.shape()->style.stroke) : nullptr;
    return stroke != nullptr && qGray(argbOf(*stroke)) + leastContrast < qGray(argb);
}

/// The pen that draws a stroke as thin as a line may be without passing for a crack.
Pen thinnestPen(const raster::Figure& stroke, const Precision& precision)
{
    Pen pen = *stroke.pen;
    // On the screen a hairline reaches past its ends, and so meets what it ends on.
    pen.cap = pen.hairline && pen.dashes.empty() ? LineCap::Square : pen.cap;
    pen.hairline = false;
    pen.profiles.clear();
    pen.width = precision.thinnestLine() / stroke.transform.largestScale();
    return pen;
}

Rings outlineIn(const Rect& view, raster::Figure figure, const Pen* pen, const Precision& precision)
{
    figure.pen = pen;
    Polylines outline;
    figure.outline({precision.flatness, view}, outline);
    Rings rings;
    for (std::size_t i = 0; i < outline.size(); ++i)
        if (boundsOf(outline[i]).intersects(view) && std::ranges::all_of(outline[i], isFinite))
            rings.emplace_back(outline[i].begin(), outline[i].end());
    return rings;
}

Rings ringsOf(const raster::Figure& figure, const Rect& view, const Precision& precision)
{
    if (figure.pen == nullptr)
        return outlineIn(view, figure, nullptr, precision);
    const Pen thinnest = thinnestPen(figure, precision);
    if (figure.pen->hairline || figure.pen->width < thinnest.width)
        return outlineIn(view, figure, &thinnest, precision);
    Rings rings = outlineIn(view, figure, figure.pen, precision);
    // A line that tapers to nothing holds a fill right up to its tip. All strokes wind the same way, so they add up.
    if (isVaried(*figure.pen))
        append(rings, outlineIn(view, figure, &thinnest, precision));
    return rings;
}

/// Cuts the paint down to the opening, as far as it lies in the view.
void confine(PaintedArea& paint, const Region& opening, const Rect& view, const Precision& precision)
{
    const Rect box = boundsOf(paint.rings).intersected(view);
    bool isCut = false;
    forEachEdgeOf(opening.outline,
                  [&](Point from, Point to) { isCut = isCut || box.intersects(Rect::between(from, to)); });
    if (!isCut) {
        if (box.isEmpty() || !opening.index.holds(box.centre()))
            paint.rings.clear();
        return;
    }
    const PlanarMap map(box, precision, {{std::move(paint.rings), paint.winding}, {opening.outline}});
    const auto inBoth = [](const Face& face) { return face.stack.size() == 2; };
    paint.rings = outlineOf(map, facesIn(map, box, inBoth, nullptr), nullptr);
    paint.winding = Winding::NonZero;
}

} // namespace

class Art::Reader {
public:
    /// What an item takes over from the groups around it.
    struct Context {
        const AddressedNode* object = nullptr;
        std::shared_ptr<const BlendGroup> group = {};
        /// What the clips and masks let through.
        std::shared_ptr<const Region> opening = {};
        bool soft = false;
        /// A clip or a mask is no part of the tree.
        bool inStencil = false;
    };

    Reader(const Art& art, const Rect& view, const Filter& filter)
        : m_art(art), m_view(view), m_filter(filter), m_book(addressesIn(art.m_document, view.grown(4)))
    {
    }

    void read(const raster::DisplayItems& items, const Context& outer, std::vector<PaintedArea>& out) const
    {
        for (const raster::DisplayItem& item : items) {
            stopIfCancelled();
            Context context = outer;
            if (const auto found = m_book.find(item.source); found != m_book.end() && !outer.inStencil) {
                context.object = &found->second;
                if (outer.object == nullptr)
                    context.group = m_art.m_layerGroups[context.object->address.front()];
            }
            const bool isLeaf = context.object == nullptr || context.object->node->group() == nullptr;
            if (m_filter && isLeaf && !context.inStencil &&
                (context.object == nullptr || !m_filter(*context.object, item.bounds)))
                continue;
            if (const raster::Composite* composite = compositeOf(item))
                read(composite->items, inside(*composite, std::move(context)), out);
            else
                add(item, context, out);
        }
    }

private:
    Context inside(const raster::Composite& composite, Context context) const
    {
        const bool isolatesOnly = composite.stencils.empty() && composite.filter == nullptr;
        if (composite.opacity < 1 || composite.blend != BlendMode::Normal || isolatesOnly) {
            const Node* node = context.object != nullptr ? context.object->node : nullptr;
            context.group = std::make_shared<const BlendGroup>(
                BlendGroup{context.group, node != nullptr ? node->key : 0, composite.opacity, composite.blend,
                           node != nullptr && node->isLayer()});
        }
        context.soft = context.soft || (composite.filter != nullptr && composite.filter->blursSource());
        for (const raster::Stencil& stencil : composite.stencils) {
            PaintedArea opening{openingOf(stencil, context.soft)};
            if (context.opening)
                confine(opening, *context.opening, m_view.grown(precision().pixel / 2), precision());
            context.opening = std::make_shared<const Region>(std::move(opening.rings));
        }
        return context;
    }

    /// A soft mask counts as a clip to the parts that let anything through.
    Rings openingOf(const raster::Stencil& stencil, bool& soft) const
    {
        std::vector<PaintedArea> paints;
        read(stencil.items, {.inStencil = true}, paints);
        const PlanarMap map(m_view.grown(precision().pixel), precision(), std::move(paints));
        const auto space = WorkingSpace::get({}, BlendSpace::Srgb);
        const auto letsThrough = [&](const Face& face) {
            const double strength = strengthOf(colorOf(face.stack, *space).argb, stencil.kind);
            soft =
                soft || (strength >= 0.01 && strength < 0.999) || std::ranges::any_of(face.stack, &PaintedArea::soft);
            return strength >= 0.01;
        };
        return outlineOf(map, facesIn(map, map.limit(), letsThrough, nullptr), nullptr);
    }

    void add(const raster::DisplayItem& item, const Context& context, std::vector<PaintedArea>& out) const
    {
        const auto& drawing = std::get<raster::Drawing>(item.content);
        const raster::Figure& figure = drawing.figure;
        const Document& document = m_art.m_document;
        PaintedArea paint{.winding = figure.rule == FillRule::EvenOdd ? Winding::EvenOdd : Winding::NonZero,
                          .bounds = item.bounds,
                          .isStroke = figure.pen != nullptr,
                          .group = context.group};
        paint.color = colorOf(drawing, 2 * item.source + (paint.isStroke ? 1 : 2));
        paint.opacity = drawing.opacity;
        if (paint.color == VisibleColor{} || paint.opacity <= 0)
            return;
        if (context.object != nullptr) {
            paint.source = context.object->node->key;
            paint.layer = document.layers()[context.object->address.front()]->key;
            paint.isBucketFill = isBucketFill(*context.object->node);
            paint.hasDarkerOutline =
                figure.outlinedBy != nullptr && isStrokedDarker(*context.object->node, paint.color.argb);
        }
        paint.opaque = isOpaque(drawing);
        paint.soft = context.soft || std::holds_alternative<std::shared_ptr<const raster::ImageBrush>>(drawing.brush);
        paint.isPaper = !paint.isStroke && !paint.isBucketFill && !context.inStencil &&
                        isRectangleAround(document.page(), figure, precision().flatness);
        if (paint.isStroke && !figure.pen->hairline)
            paint.halfWidth =
                figure.pen->width * std::abs(figure.transform.determinant()) / figure.transform.largestScale() / 2;

        // Paper runs on past the page, so that its edge is not taken for a line.
        paint.rings = paint.isPaper ? Rings{ringOf(m_view.grown(1))} : ringsOf(figure, m_view, precision());
        if (context.inStencil || !addScan(drawing, paint, context, out))
            addConfined(std::move(paint), context, out);
    }

    /// False unless the drawing is an image of line art. `whole` is the paint that it would be otherwise.
    bool addScan(const raster::Drawing& drawing, const PaintedArea& whole, const Context& context,
                 std::vector<PaintedArea>& out) const
    {
        const auto* brush = std::get_if<std::shared_ptr<const raster::ImageBrush>>(&drawing.brush);
        const bool isImage = brush != nullptr && !(*brush)->repeat && drawing.figure.perspective == nullptr;
        const auto scan = isImage ? scanInkOf((*brush)->bitmap) : nullptr;
        if (!scan)
            return false;
        PaintedArea part = whole;
        part.isPaper = part.opaque = part.soft = false;
        part.opacity = 1;
        if (scan->isOnPaper) {
            // Its texture parts it from the bare page around it.
            part.color = {0, 1, whole.color.texture};
            part.scanPart = ScanPart::Paper;
            addConfined(part, context, out);
        }

        const Transform toPage = drawing.figure.transform * (*brush)->transform;
        part.rings.clear();
        for (std::size_t i = 0; i < scan->rings.size(); ++i)
            if (toPage.mapBounds(scan->boxes[i]).intersects(m_view))
                for (Point& p : part.rings.emplace_back(scan->rings[i]))
                    p = toPage.map(p);
        part.color = {argbOf(scan->color)};
        part.scanPart = ScanPart::Ink;
        part.opaque = true;
        // Its own fading and blending leave it ink, as those of a layer do.
        if (part.group != nullptr && part.group->node == part.source)
            part.group = whole.group->outer;
        addConfined(std::move(part), context, out);
        return true;
    }

    void addConfined(PaintedArea paint, const Context& context, std::vector<PaintedArea>& out) const
    {
        if (context.opening)
            confine(paint, *context.opening, m_view, precision());
        if (!paint.rings.empty())
            out.push_back(std::move(paint));
    }

    const Precision& precision() const { return m_art.m_precision; }

    const Art& m_art;
    Rect m_view;
    const Filter& m_filter;
    AddressBook m_book;
};

Art::Art(const Document& document) : m_document(document), m_precision(document.page())
{
    m_document.root = withEachChild(document.root, [&](const NodePtr& layer) {
        if (layer->opacity >= 1 && layer->blend == BlendMode::Normal) {
            m_layerGroups.emplace_back();
            return layer;
        }
        m_layerGroups.push_back(
            std::make_shared<const BlendGroup>(BlendGroup{nullptr, layer->key, layer->opacity, layer->blend, true}));
        return edited(layer, [](Node& copy) {
            copy.opacity = 1;
            copy.blend = BlendMode::Normal;
        });
    });
}

std::vector<PaintedArea> Art::paintsIn(const Rect& box, const Filter& filter) const
{
    static constexpr int farthest = 1 << 29;
    const Rect view = box.grown(m_precision.pixel / 4);
    std::vector<PaintedArea> paints;
    if (view.isEmpty())
        return paints;
    const raster::DisplayList list =
        displayList(m_document, {{}, PixelRect::covering(view, PixelRect{}.grown(farthest))});
    Reader(*this, view, filter).read(list.items, {}, paints);
    return paints;
}

} // namespace spandrel::fill::map
