#include "core/raster/effects/apply_filters.h"

#include "core/color/working_space.h"
#include "core/raster/effects/gaussian_blur.h"
#include "core/raster/kernels.h"

namespace spandrel::raster::effects {
namespace {

/// A wider blur is made at a lower resolution, so it costs the same at any zoom. Enlarging one this wide again is
/// within a level of the truth.
constexpr double widestDeviation = 3;
constexpr double mostFilterPixels = 1 << 24;

bool hasFilter(const DisplayItems& items)
{
    return std::ranges::any_of(items, [](const DisplayItem& item) {
        const Composite* composite = compositeOf(item);
        return composite != nullptr && (composite->filter != nullptr || hasFilter(composite->items) ||
                                        std::ranges::any_of(composite->stencils, [](const Stencil& stencil) {
                                            return hasFilter(stencil.items);
                                        }));
    });
}

DisplayItems transformedItems(DisplayItems items, const Transform& transform)
{
    for (DisplayItem& item : items) {
        item.bounds = transform.mapBounds(item.bounds).grown(1);
        if (auto* drawing = std::get_if<Drawing>(&item.content)) {
            drawing->figure.transform = transform * drawing->figure.transform;
            drawing->figure.antialias = true;
            continue;
        }
        Composite composite = *compositeOf(item);
        composite.items = transformedItems(std::move(composite.items), transform);
        for (Stencil& stencil : composite.stencils)
            stencil.items = transformedItems(std::move(stencil.items), transform);
        item.content = std::make_shared<const Composite>(std::move(composite));
    }
    return items;
}

/// The pixels in which one effect is worked out. The blur runs along their rows and columns.
struct BlurFrame {
    Transform fromDevice;
    PixelRect area;
    Point deviation;
};

BlurFrame frameFor(const Effect& effect, const Transform& toDevice, const Rect& content, const Rect& view)
{
    const Point x{toDevice.a, toDevice.b};
    const Point y{toDevice.c, toDevice.d};
    const Point deviation{effect.deviation.x * length(x), effect.deviation.y * length(y)};
    const bool isUpright = x.y == 0 && y.x == 0;
    const bool isRound =
        std::abs(deviation.x - deviation.y) <= 1e-3 * deviation.x && std::abs(dot(normalized(x), normalized(y))) < 1e-3;
    // The device's own grid keeps a slight blur crisp.
    const Transform turned = isUpright || isRound
                                 ? Transform{}
                                 : Transform::scaling(length(x), length(y)) * toDevice.inverted().value_or(Transform{});
    const auto withReach = [&, reach = deviation * gaussianReach](const Rect& device) {
        return turned.mapBounds(device).grown(reach);
    };
    const Rect needed = content.isEmpty() ? Rect{} : withReach(content).intersected(withReach(view.grown(1)));
    Point scale{std::min(1.0, widestDeviation / deviation.x), std::min(1.0, widestDeviation / deviation.y)};
    const double pixels = (needed.width() * scale.x + 3) * (needed.height() * scale.y + 3);
    if (needed.isEmpty() || !std::isfinite(pixels))
        return {};
    scale = scale * std::min({1.0, std::sqrt(mostFilterPixels / pixels),
                              1e6 / std::max(needed.width() * scale.x, needed.height() * scale.y)});

    // Reducing and enlarging blur a little themselves: their variances are 1/12 and 1/6.
    const auto remaining = [](double wanted, double by) {
        return by < 1 ? std::sqrt(std::max(0.0, wanted * by * wanted * by - (1 - by * by) / 4)) : wanted;
    };
    constexpr int far = 1 << 30;
    const Transform reduction = Transform::scaling(scale.x, scale.y);
    return {reduction * turned,
            PixelRect::covering(reduction.mapBounds(needed).grown(1), {-far, -far, far, far}),
            {remaining(deviation.x, scale.x), remaining(deviation.y, scale.y)}};
}

class FilterApplier {
public:
    FilterApplier(DisplayList& list, const RenderSettings& settings, const Execution& execution)
        : m_list(list), m_settings(settings), m_execution(execution)
    {
    }

    DisplayItems applied(DisplayItems items, const Rect& view)
    {
        std::erase_if(items, [&](const DisplayItem& item) { return !item.bounds.intersects(view); });
        for (DisplayItem& item : items) {
            if (compositeOf(item) == nullptr)
                continue;
            Composite composite = *compositeOf(item);
            for (Stencil& stencil : composite.stencils)
                stencil.items = applied(std::move(stencil.items), view);
            const Filter* filter = std::exchange(composite.filter, nullptr);
            const Rect input = filter != nullptr ? filter->input(composite.filterTransform, view) : view;
            composite.items = applied(std::move(composite.items), input);
            if (filter != nullptr)
                applyTo(composite, *filter, view);
            item.content = std::make_shared<const Composite>(std::move(composite));
        }
        return items;
    }

private:
    DisplayItem rectangle(const Rect& box, const Transform& toDevice, Brush brush)
    {
        const Figure figure{.path = m_list.keep(Path::rectangle(box)), .transform = toDevice};
        return {toDevice.mapBounds(box).grown(1), 0, Drawing{figure, std::move(brush)}};
    }

    void applyTo(Composite& composite, const Filter& filter, const Rect& view)
    {
        Composite inner{.items = std::move(composite.items)};
        Rect content = boundsOf(inner.items);
        if (filter.region) {
            inner.stencils.push_back(
                {Stencil::Kind::Alpha, {rectangle(*filter.region, composite.filterTransform, Color::black())}});
            composite.stencils.push_back(inner.stencils.back());
            content = content.intersected(boundsOf(inner.stencils.back().items));
        }
        composite.items = {{content, 0, std::make_shared<const Composite>(std::move(inner))}};
        for (std::size_t i = 0; i < filter.effects.size(); ++i) {
            const Effect& effect = filter.effects[i];
            const bool isShadow = effect.kind == Effect::Kind::DropShadow;
            if (!isShadow && effect.deviation == Point{})
                continue;
            const Transform& placed = composite.filterTransform;
            const Point offset = isShadow ? placed.mapVector(effect.shadowOffset) : Point{};
            const BlurFrame frame =
                frameFor(effect, placed, boundsOf(composite.items), filter.input(placed, view, i + 1).moved(-offset));
            const auto toDevice = frame.fromDevice.inverted();
            if (frame.area.isEmpty() || !toDevice) {
                if (!isShadow)
                    composite.items.clear();
                continue;
            }
            const ImageBrush image{blurred(composite.items, effect, frame),
                                   Transform::translation(frame.area.toRect().topLeft())};
            if (!isShadow)
                composite.items.clear();
            composite.items.insert(composite.items.begin(),
                                   rectangle(frame.area.toRect(), Transform::translation(offset) * *toDevice,
                                             std::make_shared<const ImageBrush>(image)));
        }
    }

    std::shared_ptr<const Bitmap> blurred(const DisplayItems& items, const Effect& effect, const BlurFrame& frame) const
    {
        // Edges are averaged in the space that the blur averages in.
        const BlendSpace mixing = m_settings.blendSpace == BlendSpace::Linear ? BlendSpace::Linear : effect.space;
        const RenderSettings settings{.gamma = mixing == BlendSpace::Linear ? Gamma::srgb() : Gamma{1},
                                      .blendSpace = m_settings.blendSpace};
        const auto space = WorkingSpace::get(settings.gamma, mixing);
        Bitmap bitmap = renderBitmap(transformedItems(items, frame.fromDevice), settings, frame.area, m_execution);

        std::vector<Rgba> pixels(bitmap.pixels.size());
        std::ranges::transform(bitmap.pixels, pixels.begin(),
                               [&](std::uint32_t argb) { return space->working(colorOfArgb(argb)); });
        gaussianBlur(pixels, bitmap.width, frame.deviation);
        const Color tint = effect.shadowColor;
        const Rgba shadow = space->working(tint);
        std::ranges::transform(pixels, bitmap.pixels.begin(), [&](Rgba pixel) {
            return packedStraight(
                space->toStored(effect.kind == Effect::Kind::DropShadow ? shadow * alphaOf(pixel) : pixel));
        });
        return std::make_shared<const Bitmap>(std::move(bitmap));
    }

    DisplayList& m_list;
    const RenderSettings& m_settings;
    const Execution& m_execution;
};

} // namespace

std::optional<DisplayList> withFiltersApplied(const DisplayItems& items, const Rect& view,
                                              const RenderSettings& settings, const Execution& execution)
{
    if (!hasFilter(items))
        return std::nullopt;
    DisplayList list;
    list.items = FilterApplier(list, settings, execution).applied(items, view);
    return list;
}

} // namespace spandrel::raster::effects
