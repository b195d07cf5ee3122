#include "core/fill/shape/vicinity.h"

#include "core/clip/polygon_clippers.h"
#include "core/color/rgba.h"
#include "core/scene/render.h"

namespace spandrel::fill::shape {
namespace {

const AddressedNode nowhere;

bool blurs(const raster::Filter* filter)
{
    return filter != nullptr && std::ranges::any_of(filter->effects, [](const raster::Effect& effect) {
               return effect.kind == raster::Effect::Kind::Blur && effect.deviation != Point{};
           });
}

/// A stroke's outline overlaps itself but always in one sense, so it needs no overlay to be added to others.
void windPositively(overlay::FilledRings& stroke)
{
    double total = 0;
    for (const Ring& ring : stroke.rings)
        total += signedArea(ring);
    if (total < 0)
        for (Ring& ring : stroke.rings)
            std::ranges::reverse(ring);
}

/// How much a mask's paint lets through, from 0 to 1.
double strengthOf(const Look& look, raster::Stencil::Kind kind)
{
    const Color color = colorOfArgb(look.color);
    const Rgba stored = Rgba{1.0F * color.red, 1.0F * color.green, 1.0F * color.blue, 0} / 255;
    return color.alpha * (kind == raster::Stencil::Kind::Luminance ? luminanceOf(stored) : 1);
}

/// The sheets, from back to front, as flat colours over one pixel, grouped by their veils inside `within`.
raster::DisplayItems swatchesOf(std::span<const Sheet* const> sheets, const Veil* within,
                                const raster::DisplayItem& swatch)
{
    const auto veilInside = [&](const Sheet* sheet) {
        const Veil* veil = sheet->veil;
        while (veil != within && veil->outer != within)
            veil = veil->outer;
        return veil;
    };
    raster::DisplayItems items;
    for (auto sheet = sheets.begin(); sheet != sheets.end();) {
        raster::DisplayItem& item = items.emplace_back(swatch);
        const Veil* veil = veilInside(*sheet);
        if (veil == within) {
            std::get<raster::Drawing>(item.content).brush = colorOfArgb((*sheet++)->look.color);
            continue;
        }
        const auto end = std::find_if(sheet, sheets.end(), [&](const Sheet* s) { return veilInside(s) != veil; });
        item.content =
            std::make_shared<const raster::Composite>(raster::Composite{.items = swatchesOf({sheet, end}, veil, swatch),
                                                                        .filterTransform = {},
                                                                        .stencils = {},
                                                                        .opacity = veil->opacity,
                                                                        .blend = veil->blend});
        sheet = end;
    }
    return items;
}

} // namespace

SheetFilter onLayer(std::optional<std::size_t> layer)
{
    return [layer](const Sheet& sheet) {
        return !layer || (!sheet.place->address.empty() && sheet.place->address.front() == *layer);
    };
}

Vicinity::Vicinity(const Document& document, const Rect& window, const SheetFilter& counts)
    : m_document(document), m_window(window), m_fineness(document.page())
{
    static constexpr int farthest = 1 << 29;
    // Reaching back to the page brings in the paper, which runs on past it.
    const Rect page = document.page();
    const Point nearest{std::clamp(window.centre().x, 0.0, page.right),
                        std::clamp(window.centre().y, 0.0, page.bottom)};
    const PixelRect area =
        PixelRect::covering(window.united(nearest).grown(m_fineness.thinnestLine()), PixelRect{}.grown(farthest));
    m_list = displayList(document, {{}, area});
    m_book = addressesIn(document, area.grown(4).toRect());
    add(m_list.items, {.place = &nowhere, .bounds = {}, .look = {}}, m_sheets);
    for (const Sheet& sheet : m_sheets)
        if (sheet.bounds.intersects(window) && (!counts || counts(sheet)))
            m_counted.push_back(&sheet);
    std::ranges::reverse(m_counted);
}

void Vicinity::add(const raster::DisplayItems& items, const Sheet& inherited, std::deque<Sheet>& out)
{
    for (const raster::DisplayItem& item : items) {
        Sheet sheet = inherited;
        if (const auto found = m_book.find(item.source); found != m_book.end())
            sheet.place = &found->second;
        if (const raster::Composite* composite = raster::compositeOf(item)) {
            add(composite->items, insideOf(*composite, sheet, item.source), out);
            continue;
        }
        const auto& drawing = std::get<raster::Drawing>(item.content);
        sheet.figure = &drawing.figure;
        sheet.look = shape::lookOf(drawing, 2 * item.source + (sheet.isStroke() ? 1 : 2));
        if (sheet.look == Look{})
            continue;
        sheet.opaque = isOpaque(drawing);
        sheet.unreliable |= std::holds_alternative<std::shared_ptr<const raster::ImageBrush>>(drawing.brush);
        sheet.bounds = isPaper(sheet) ? m_window.grown(1) : item.bounds;
        out.push_back(std::move(sheet));
    }
}

Sheet Vicinity::insideOf(const raster::Composite& composite, Sheet inherited, NodeKey owner)
{
    const bool isolatesOnly = composite.stencils.empty() && composite.filter == nullptr;
    if (composite.opacity < 1 || composite.blend != BlendMode::Normal || isolatesOnly)
        inherited.veil =
            &m_veils.emplace_back(Veil{inherited.veil, &inherited.place->address, composite.opacity, composite.blend});
    inherited.unreliable |= blurs(composite.filter);
    for (const raster::Stencil& stencil : composite.stencils) {
        overlay::Polygons opening = openingOf(stencil, inherited.unreliable);
        if (inherited.cutout != nullptr)
            opening = common(opening, overlay::toArea(inherited.cutout->opening));
        inherited.cutout = &m_cutouts.emplace_back(Cutout{inherited.cutout, owner, std::move(opening)});
    }
    return inherited;
}

/// A soft mask counts as a clip to the parts that let anything through.
overlay::Polygons Vicinity::openingOf(const raster::Stencil& stencil, bool& soft)
{
    std::deque<Sheet> sheets;
    add(stencil.items, {.place = &nowhere, .bounds = {}, .look = {}}, sheets);
    std::vector<overlay::FilledRings> open;
    for (const Sheet& sheet : sheets) {
        const double strength = strengthOf(sheet.look, stencil.kind);
        const bool closes = strength < 0.01;
        soft = soft || sheet.unreliable || !sheet.hidesAll() || (!closes && strength < 0.999);
        if (!closes)
            open.push_back(areaOf(sheet));
        else if (sheet.hidesAll())
            open = {overlay::toArea(without(overlay::unite(open), areaOf(sheet)))};
    }
    const overlay::BooleanOp op = stencil.kind == raster::Stencil::Kind::InverseAlpha ? overlay::BooleanOp::Subtract
                                                                                      : overlay::BooleanOp::Intersect;
    return overlay::combine(boxArea(m_window.grown(1)), overlay::toArea(overlay::unite(open)), op);
}

bool Vicinity::isPaper(const Sheet& sheet) const
{
    const raster::Figure& figure = *sheet.figure;
    const auto points = figure.path->points();
    if (sheet.isStroke() || figure.perspective != nullptr || points.size() < 4 || points.size() > 5 ||
        figure.path->hasCurves() || sheet.isBucketFill())
        return false;
    Ring corners;
    for (const Point p : points)
        corners.push_back(figure.transform.map(p));
    const Rect box = boundsOf(corners);
    return box.grown(m_fineness.grain).contains(m_document.page()) &&
           std::abs(signedArea(corners)) > box.width() * box.height() * (1 - 1e-9);
}

overlay::FilledRings Vicinity::outlineOf(const raster::Figure& figure) const
{
    raster::Figure widened = figure;
    Pen pen;
    const double scale = figure.transform.largestScale();
    if (figure.pen != nullptr && (figure.pen->hairline || figure.pen->width * scale < m_fineness.thinnestLine())) {
        pen = *figure.pen;
        pen.hairline = false;
        pen.width = m_fineness.thinnestLine() / scale;
        // On the screen a hairline reaches past its ends, and so meets what it ends on.
        pen.cap = figure.pen->hairline && pen.dashes.empty() ? LineCap::Square : pen.cap;
        widened.pen = &pen;
    }
    const Rect view = m_window.grown(1);
    Polylines outline;
    widened.outline({m_fineness.grain, view}, outline);
    overlay::FilledRings area{{}, figure.rule};
    for (std::size_t i = 0; i < outline.size(); ++i) {
        const Rect box = boundsOf(outline[i]);
        if (!box.intersects(view) || !std::ranges::all_of(outline[i], isFinite))
            continue;
        Ring ring(outline[i].begin(), outline[i].end());
        if (!view.contains(box))
            ring = clip::clipSutherlandHodgman(ring, clip::ConvexWindow(view.corners()));
        if (ring.size() >= 3)
            area.rings.push_back(std::move(ring));
    }
    return area;
}

const overlay::FilledRings& Vicinity::areaOf(const Sheet& sheet) const
{
    if (!sheet.area) {
        overlay::FilledRings area = isPaper(sheet) ? boxArea(m_window.grown(1)) : outlineOf(*sheet.figure);
        if (sheet.cutout != nullptr)
            area = overlay::toArea(common(sheet.cutout->opening, area));
        else if (!sheet.isStroke() || sheet.figure->perspective != nullptr)
            area = overlay::toArea(overlay::polygonsOf(area));
        else
            windPositively(area);
        sheet.area = std::move(area);
    }
    return *sheet.area;
}

overlay::FilledRings Vicinity::areaOf(std::span<const Sheet* const> sheets) const
{
    overlay::FilledRings all;
    for (const Sheet* sheet : sheets)
        gather(all, areaOf(*sheet));
    return all;
}

overlay::FilledRings Vicinity::areaHiding(const Address& level) const
{
    Sheets hiding;
    std::ranges::copy_if(m_counted, std::back_inserter(hiding),
                         [&](const Sheet* sheet) { return sheet->hides(level); });
    return areaOf(hiding);
}

Sheets Vicinity::stackAt(Point p) const
{
    Sheets stack;
    for (const Sheet* sheet : m_counted) {
        if (!covers(*sheet, p))
            continue;
        stack.push_back(sheet);
        if (sheet->hidesAll())
            break;
    }
    return stack;
}

Look Vicinity::lookOf(const Sheets& stack, std::optional<Color> backdrop) const
{
    if (stack.size() == 1 && stack.front()->veil == nullptr && !backdrop)
        return stack.front()->look;
    Look look;
    if (stack.empty() && !backdrop)
        return look;
    const Veil* hiddenIn = nullptr;
    for (const Sheet* sheet : stack) {
        if (hiddenIn != nullptr && sheet->veil == hiddenIn)
            continue;
        hiddenIn = sheet->opaque ? sheet->veil : nullptr;
        look.spread = std::max(look.spread, sheet->look.spread);
        if (sheet->look.texture != 0)
            look.texture = look.texture * 1'000'003 + sheet->look.texture;
    }

    // The renderer mixes the colours, so the bucket sees just what the user does.
    static const Path square = Path::rectangle({-1, -1, 2, 2});
    const raster::DisplayItem swatch{
        square.bounds(), 0,
        raster::Drawing{raster::Figure{.path = &square, .transform = {}}, backdrop.value_or(Color{})}};
    raster::DisplayItems items = swatchesOf(Sheets(stack.rbegin(), stack.rend()), nullptr, swatch);
    if (backdrop)
        items.insert(items.begin(), swatch);
    raster::render(
        items, {.blendSpace = m_document.rendering.blendSpace},
        {{0, 0, 1, 1}, raster::PixelLayout::Argb32, reinterpret_cast<unsigned char*>(&look.color), sizeof look.color},
        {.threads = 1});
    look.color = argbOf(colorOfArgb(look.color));
    return look;
}

} // namespace spandrel::fill::shape
