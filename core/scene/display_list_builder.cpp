#include "core/document/aligned_stroke.h"
#include "core/document/arrowheads.h"
#include "core/document/effects.h"
#include "core/document/pages.h"
#include "core/document/shown_image.h"
#include "core/document/text_layout.h"
#include "core/scene/render.h"

#include <map>
#include <tuple>

namespace spandrel::inline scene {
namespace {

/// What an item inherits on the way down the tree.
struct Scope {
    Transform toDevice;
    /// Device pixels that can reach the picture.
    Rect view;
    bool antialias = true;
    /// Inside a clip only the filled areas count, whatever their paint.
    bool silhouette = false;
    /// Inside a linked copy, everything comes from that node.
    NodeKey copy = 0;

    NodeKey sourceOf(const Item& item) const { return copy != 0 ? copy : item.source; }
};

raster::Stencil::Kind stencilKindOf(Matte::Kind kind)
{
    switch (kind) {
    case Matte::Kind::InvertedClip: return raster::Stencil::Kind::InverseAlpha;
    case Matte::Kind::LuminanceMask: return raster::Stencil::Kind::Luminance;
    case Matte::Kind::Clip:
    case Matte::Kind::AlphaMask: break;
    }
    return raster::Stencil::Kind::Alpha;
}

bool isFiltered(const Item& item)
{
    return item.appearance.filter != nullptr && !item.appearance.filter->filter().graphs.empty();
}

class ListBuilder {
public:
    ListBuilder(raster::DisplayList& list, const raster::RenderSettings& settings) : m_list(list), m_settings(settings)
    {
    }

    void add(const Item& item, Scope scope, raster::DisplayItems& out)
    {
        const Appearance& own = item.appearance;
        // The margin is for hairlines and for pixels that the classic algorithms round outwards.
        const Rect bounds = scope.toDevice.mapBounds(item.bounds).grown(1);
        if (!own.visible || !bounds.intersects(scope.view) || (own.opacity <= 0 && !scope.silhouette))
            return;
        scope.toDevice = scope.toDevice * own.transform;
        scope.antialias = scope.antialias && own.antialias;
        if (!(std::abs(scope.toDevice.determinant()) > 0))
            return;

        const bool apart = scope.silhouette
                               ? std::ranges::any_of(item.mattes, &Matte::isClip)
                               : !item.mattes.empty() || isFiltered(item) || own.blend != BlendMode::Normal ||
                                     (own.isolated && item.children() != nullptr);
        if (!apart && (own.opacity >= 1 || scope.silhouette))
            addContent(item, scope, bounds, out);
        else
            addComposite(item, scope, bounds, !apart, out);
    }

    void addBackground(const Document& document, const View& view)
    {
        if (document.background.alpha <= 0)
            return;
        const raster::Figure pages{.path = m_list.keep(outlineOfPages(document)), .transform = view.pageToDevice};
        m_list.items.push_back({view.pageToDevice.mapBounds(boundsOfPages(document)).grown(1), 0,
                                raster::Drawing{pages, document.background}});
    }

    /// How far outside its own view any filter so far reads the backdrop.
    double backdropMargin() const { return m_backdropMargin; }

private:
    /// Gives the device pixels of the filter's source that can reach the picture.
    [[gnu::noinline]] Rect addFilter(const EffectStack& stack, const Scope& scope, raster::Composite& composite)
    {
        composite.filter = &stack.filter();
        composite.filterTransform = scope.toDevice;
        const raster::FilterReads reads = composite.filter->inputs(scope.toDevice, scope.view);
        for (const NodePtr& image : stack.images())
            add(evaluateAlone(*image), {scope.toDevice, reads.images, scope.antialias},
                composite.filterImages.emplace_back());
        if (const Rect& read = reads.backdrop; !read.isEmpty())
            m_backdropMargin += std::max({scope.view.left - read.left, scope.view.top - read.top,
                                          read.right - scope.view.right, read.bottom - scope.view.bottom, 0.0});
        return reads.source;
    }

    void addComposite(const Item& item, const Scope& scope, const Rect& bounds, bool onlyFaded,
                      raster::DisplayItems& out)
    {
        raster::Composite composite;
        Scope inner = scope;
        if (!scope.silhouette) {
            composite.opacity = std::min(item.appearance.opacity, 1.0F);
            composite.blend = item.appearance.blend;
            if (isFiltered(item))
                inner.view = addFilter(*item.appearance.filter, scope, composite);
        }
        addContent(item, inner, bounds, composite.items);
        if (composite.items.empty() && composite.filter == nullptr)
            return;
        // One drawing cannot overlap itself, so it can be faded where it stands.
        if (auto* only = onlyFaded && composite.items.size() == 1
                             ? std::get_if<raster::Drawing>(&composite.items.front().content)
                             : nullptr) {
            only->opacity *= composite.opacity;
            out.push_back(std::move(composite.items.front()));
            return;
        }

        Rect shown = composite.filter != nullptr ? bounds : raster::boundsOf(composite.items);
        for (const Matte& matte : item.mattes) {
            if (scope.silhouette && !matte.isClip())
                continue;
            raster::Stencil& stencil = composite.stencils.emplace_back(raster::Stencil{stencilKindOf(matte.kind), {}});
            add(*matte.content, {scope.toDevice, scope.view, scope.antialias, matte.isClip()}, stencil.items);
            if (matte.kind != Matte::Kind::InvertedClip)
                shown = shown.intersected(raster::boundsOf(stencil.items));
        }
        if (!shown.isEmpty())
            out.push_back(
                {shown, scope.sourceOf(item), std::make_shared<const raster::Composite>(std::move(composite))});
    }

    void addContent(const Item& item, const Scope& scope, const Rect& bounds, raster::DisplayItems& out)
    {
        const auto blank = [&] {
            raster::Figure figure{.transform = scope.toDevice, .antialias = scope.antialias};
            if (const auto warp = item.warp())
                figure.perspective = m_list.keep(*warp);
            return raster::DisplayItem{bounds, scope.sourceOf(item), raster::Drawing{figure, Color::black()}};
        };
        match(
            item.content, [&](const Image* image) { addImage(*image, blank(), scope.silhouette, out); },
            [&](const Shapes& shapes) {
                raster::DisplayItem first = blank();
                for (const TextLine& line : item.longText() ? item.longText()->lines() : std::span<const TextLine>()) {
                    if (item.appearance.perspective == nullptr)
                        first.bounds = scope.toDevice.mapBounds(line.ink().bounds).grown(1).intersected(bounds);
                    if (first.bounds.intersects(scope.view))
                        for (const Shape& shape : line.ink().shapes)
                            addShape(shape, shapes, first, scope.silhouette, out);
                }
                for (const Shape& shape : shapes.all)
                    addShape(shape, shapes, first, scope.silhouette, out);
            },
            [&](const Items& children) {
                Scope inner = scope;
                if (children.original() != nullptr)
                    inner.copy = scope.sourceOf(item);
                if (scope.view.contains(bounds) && out.size() < children.size())
                    out.reserve(out.size() + children.size());
                if (const auto fromDevice = scope.toDevice.inverted())
                    children.forEachIn(fromDevice->mapBounds(scope.view.grown(1)),
                                       [&](const Item& child, std::size_t) { add(child, inner, out); });
            });
    }

    static raster::Drawing& addCopy(const raster::DisplayItem& item, const Path* path, raster::DisplayItems& out)
    {
        auto& drawing = std::get<raster::Drawing>(out.emplace_back(item).content);
        drawing.figure.path = path;
        return drawing;
    }

    void addImage(const Image& image, const raster::DisplayItem& item, bool silhouette, raster::DisplayItems& out)
    {
        const std::shared_ptr<const ImageData>& data = shownData(image);
        if (!data || data->bitmap.pixels.empty())
            return;
        const std::shared_ptr<const Bitmap> bitmap(data, &data->bitmap);
        const Transform placed =
            Transform::fitting(PixelRect{0, 0, bitmap->width, bitmap->height}.toRect(), image.frame);
        raster::Drawing& drawing = addCopy(item, m_list.keep(Path::rectangle(image.frame)), out);
        if (!silhouette)
            drawing.brush = std::make_shared<const raster::ImageBrush>(
                raster::ImageBrush{bitmap, placed, image.smooth && m_settings.antialias != raster::Antialias::None});
    }

    void addShape(const Shape& shape, const Shapes& owner, const raster::DisplayItem& item, bool silhouette,
                  raster::DisplayItems& out)
    {
        const Style& style = shape.style;
        const auto* ellipse = std::get_if<EllipseForm>(&shape.form);
        const bool stroked = !silhouette && hasStroke(style);
        const auto paint = [&](const Path* path, const Paint& source, float opacity) -> raster::Figure& {
            raster::Drawing& drawing = addCopy(item, path, out);
            drawing.figure.isEllipse = ellipse != nullptr && ellipse->isWhole();
            if (!silhouette) {
                drawing.brush = brushOf(source, owner, shape.path, drawing.figure.transform);
                drawing.opacity = opacity;
            }
            return drawing.figure;
        };
        const auto addStroke = [&] {
            if (hasAlignedStroke(shape)) {
                const bool isInside = style.strokeAlignment == StrokeAlignment::Inside;
                raster::Stencil side{isInside ? raster::Stencil::Kind::Alpha : raster::Stencil::Kind::InverseAlpha, {}};
                addCopy(item, &shape.path, side.items).figure.rule = style.fillRule;
                paint(&shape.path, style.stroke, style.strokeOpacity).pen = m_list.keep(penForBothSides(shape));
                out.back().content = std::make_shared<const raster::Composite>(
                    raster::Composite{.items = {out.back()}, .stencils = {std::move(side)}});
                return;
            }
            auto arrowed = arrowedStroke(shape);
            if (!arrowed) {
                paint(&shape.path, style.stroke, style.strokeOpacity).pen = &style.pen;
                return;
            }
            // The paint goes through shaft and heads as one stencil, or a translucent one would double up.
            const ArrowedStroke* parts = m_list.keep(std::move(*arrowed));
            raster::Stencil silhouettes;
            addCopy(item, &parts->shaft, silhouettes.items).figure.pen = &style.pen;
            addCopy(item, &parts->heads, silhouettes.items);
            const Rect box = parts->heads.bounds().united(shape.path.bounds());
            const double margin =
                style.pen.reach() + 2 / std::get<raster::Drawing>(item.content).figure.transform.largestScale();
            paint(m_list.keep(Path::rectangle(box.grown(margin))), style.stroke, style.strokeOpacity);
            out.back().content = std::make_shared<const raster::Composite>(
                raster::Composite{.items = {out.back()}, .stencils = {std::move(silhouettes)}});
        };

        if (stroked && style.strokeBehindFill)
            addStroke();
        if (silhouette || paints(style.fill)) {
            raster::Figure& figure = paint(&shape.path, style.fill, style.fillOpacity);
            figure.rule = style.fillRule;
            figure.outlinedBy = stroked && !hasAlignedStroke(shape) ? &style.pen : nullptr;
        }
        if (stroked && !style.strokeBehindFill)
            addStroke();
    }

    raster::Brush brushOf(const Paint& paint, const Shapes& owner, const Path& path, const Transform& toDevice)
    {
        if (const auto* color = std::get_if<Color>(&paint))
            return *color;
        if (const auto* gradient = std::get_if<GradientPtr>(&paint))
            return gradient->get();
        if (const auto* pattern = std::get_if<PatternPtr>(&paint))
            return patternBrush(**pattern, owner.tileOf(**pattern), toDevice);
        raster::ShadedBrush shaded{path.anchors(), std::get<VertexColorsPtr>(paint)->colors};
        const std::size_t count = std::min({shaded.points.size(), shaded.colors.size(), std::size_t{3}});
        if (count < 2)
            return shaded.colors.empty() ? Color::transparent() : shaded.colors.front();
        shaded.points.resize(count);
        shaded.colors.resize(count);
        return std::make_shared<const raster::ShadedBrush>(std::move(shaded));
    }

    /// Renders one tile at the device's resolution, to be repeated as an image.
    raster::Brush patternBrush(const Pattern& pattern, const Item* content, const Transform& toDevice)
    {
        static constexpr double largestTileSide = 2048;
        const Transform t = toDevice * pattern.transform;
        const double width = pattern.tile.width() * length({t.a, t.b});
        const double height = pattern.tile.height() * length({t.c, t.d});
        if (content == nullptr || !(width > 0 && height > 0))
            return Color::transparent();
        const auto pixels = [](double side) {
            return static_cast<int>(std::clamp(std::round(side), 1.0, largestTileSide));
        };
        const PixelRect area{0, 0, pixels(width), pixels(height)};

        std::shared_ptr<const Bitmap>& tile = m_tiles[{content, pattern.tile.left, pattern.tile.top, pattern.tile.right,
                                                       pattern.tile.bottom, area.right, area.bottom}];
        if (!tile) {
            raster::DisplayItems items;
            add(*content, {Transform::fitting(pattern.tile, area.toRect()), area.toRect()}, items);
            tile = std::make_shared<const Bitmap>(raster::renderBitmap(items, m_settings, area, {.threads = 1}));
        }
        const Transform placed = pattern.transform * Transform::fitting(area.toRect(), pattern.tile);
        return std::make_shared<const raster::ImageBrush>(
            raster::ImageBrush{tile, placed, m_settings.antialias != raster::Antialias::None, true});
    }

    raster::DisplayList& m_list;
    const raster::RenderSettings& m_settings;
    double m_backdropMargin = 0;
    std::map<std::tuple<const Item*, double, double, double, double, int, int>, std::shared_ptr<const Bitmap>> m_tiles;
};

raster::DisplayList buildList(const ItemPtr& item, const raster::RenderSettings& settings, const View& view,
                              const Document* page)
{
    raster::DisplayList list;
    list.storage.push_back(item);
    ListBuilder builder(list, settings);
    if (page != nullptr)
        builder.addBackground(*page, view);
    // Wide sample filters look past a pixel's own square.
    const Rect shown = view.area.grown(raster::takesSamples(settings.antialias) ? 2 : 0).toRect();
    const std::ptrdiff_t background = std::ssize(list.items);
    builder.add(*item, {view.pageToDevice, shown}, list.items);
    // What a filter reads of the backdrop is known only after the items that make it up.
    if (builder.backdropMargin() > 0) {
        list.items.erase(list.items.begin() + background, list.items.end());
        builder.add(*item, {view.pageToDevice, shown.grown(builder.backdropMargin())}, list.items);
    }
    return list;
}

} // namespace

raster::DisplayList displayList(const Document& document, const View& view)
{
    return buildList(evaluate(document), document.rendering, view, &document);
}

raster::DisplayList displayList(const ItemPtr& item, const raster::RenderSettings& settings, const View& view)
{
    return buildList(item, settings, view, nullptr);
}

} // namespace spandrel::inline scene
