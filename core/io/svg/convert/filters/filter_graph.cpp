#include "core/io/svg/convert/filters/filter_graph.h"

#include "core/document/names.h"

namespace spandrel::io::svg::convert::filters {
namespace {

/// The result of a primitive: one colour everywhere or shadows of the object, and then perhaps the object.
struct Layers {
    /// Back to front.
    std::vector<raster::Effect> shadows = {};
    /// The object's own blur, whose offset says how far it has been moved.
    std::optional<raster::Effect> picture = {};
    std::optional<Color> flood = {};
    std::vector<ColorMatrix> recoloring = {};
    bool isBackdrop = false;
    /// An `feImage`, which no further step can work on.
    const xml::Element* image = nullptr;

    bool isOneShadow() const { return shadows.size() == 1 && !picture; }
    bool isPlainPicture() const { return shadows.empty() && picture && !flood; }
    bool isNothing() const { return shadows.empty() && !picture && (!flood || flood->alpha == 0) && image == nullptr; }

    template <typename Change> Layers withEach(Change change) const
    {
        Layers changed = *this;
        std::ranges::for_each(changed.shadows, change);
        if (changed.picture)
            change(*changed.picture);
        return changed;
    }
    /// Its alpha in one colour, if that is a single shadow.
    std::optional<Layers> tinted(Color color) const
    {
        if (!isOneShadow() && !isPlainPicture())
            return std::nullopt;
        raster::Effect shadow = picture ? *picture : shadows.front();
        shadow.kind = raster::Effect::Kind::DropShadow;
        shadow.shadowColor = color.withAlpha(color.alpha * shadow.shadowColor.alpha);
        return Layers{{shadow}};
    }
};

using MaybeLayers = std::optional<Layers>;

MaybeLayers stacked(Layers back, const Layers& front)
{
    static constexpr std::size_t mostShadows = 8;
    if (back.isNothing() || front.isNothing())
        return back.isNothing() ? front : back;
    if (back.flood && !back.picture && front.isPlainPicture())
        return Layers{{}, front.picture, back.flood, front.recoloring};
    if (back.flood || front.flood || back.image != nullptr || front.image != nullptr ||
        back.shadows.size() + front.shadows.size() > mostShadows ||
        (back.picture && (!front.isPlainPicture() || back.picture != front.picture)))
        return std::nullopt;
    back.shadows.insert(back.shadows.end(), front.shadows.begin(), front.shadows.end());
    back.picture = front.picture;
    back.recoloring = front.recoloring;
    return back;
}

class FilterGraph {
public:
    FilterGraph(Point scale, const Scope& scope) : m_scale(scale), m_scope(scope) {}

    FilterOutcome evaluate(const xml::Element& filter)
    {
        for (const xml::Element& primitive : filter) {
            if (!primitive.isSvg || !primitive.text.starts_with("fe"))
                continue;
            const Reading::Visit visit(m_scope.reading, primitive);
            const Layers source = input(primitive["in"]);
            const MaybeLayers result = apply(primitive, source);
            if (!result)
                m_scope.warn(SvgReader::tr("The filter step <%1> is not supported here, and was left out.")
                                 .arg(excerpt(primitive.text)));
            m_isExact = m_isExact && result.has_value();
            m_previous = result.value_or(source);
            if (const std::string_view name = syntax::trimmed(primitive["result"]); !name.empty())
                m_results[name] = m_previous;
            m_outcome.last = &primitive;
        }
        finish();
        return m_outcome;
    }

private:
    static Layers graphic() { return {.picture = raster::Effect{}}; }

    Layers input(std::string_view name) const
    {
        name = syntax::trimmed(name);
        if (name == "SourceGraphic" || name == "SourceAlpha")
            return name == "SourceAlpha" ? *graphic().tinted(Color::black()) : graphic();
        if (name == "BackgroundImage")
            return {.isBackdrop = true};
        const auto found = m_results.find(name);
        return found != m_results.end() ? found->second : m_previous;
    }

    Point deviation(const xml::Element& primitive, double fallback) const
    {
        const auto stated = primitive.find("stdDeviation");
        const std::vector<double> v = stated ? syntax::parseNumbers(*stated) : std::vector{fallback};
        if (v.empty() || v.size() > 2 || v.front() < 0 || v.back() < 0)
            return {};
        return {v.front() * m_scale.x, v.back() * m_scale.y};
    }

    Point offset(const xml::Element& primitive, double fallback) const
    {
        return {syntax::parseNumber(primitive["dx"]).value_or(fallback) * m_scale.x,
                syntax::parseNumber(primitive["dy"]).value_or(fallback) * m_scale.y};
    }

    static Layers spread(const Layers& source, Point blur, Point move, BlendSpace space)
    {
        return source.withEach([&](raster::Effect& effect) {
            effect.deviation = {std::hypot(effect.deviation.x, blur.x), std::hypot(effect.deviation.y, blur.y)};
            effect.shadowOffset = effect.shadowOffset + move;
            effect.space = space;
        });
    }

    MaybeLayers apply(const xml::Element& primitive, const Layers& source)
    {
        const css::ComputedStyle& style = m_scope.reading.styleInPlace(primitive);
        const Color flood = style.resolved(style.floodColor, style.floodOpacity);
        if (primitive.is("feImage"))
            return Layers{.image = &primitive};
        if (primitive.is("feFlood"))
            return Layers{.flood = flood};
        if (source.image != nullptr && !primitive.is("feMerge"))
            return std::nullopt;
        if (primitive.is("feGaussianBlur"))
            return spread(source, deviation(primitive, 0), {}, style.filterSpace);
        if (primitive.is("feOffset"))
            return spread(source, {}, offset(primitive, 0), style.filterSpace);
        if (primitive.is("feDropShadow")) {
            // Of an input that has shadows already, the chain of effects takes the shadow of them all.
            const auto shadow = (source.picture ? Layers{.picture = source.picture} : source).tinted(flood);
            if (!shadow)
                return std::nullopt;
            return stacked(spread(*shadow, deviation(primitive, 2), offset(primitive, 2), style.filterSpace), source);
        }
        if (primitive.is("feMerge"))
            return merge(primitive);
        if (primitive.is("feBlend"))
            return blend(primitive, source, input(primitive["in2"]));
        if (primitive.is("feComposite"))
            return composite(syntax::trimmed(primitive["operator"]), source, input(primitive["in2"]));
        if (primitive.is("feColorMatrix"))
            return colorMatrix(ColorMatrix::ofPrimitive(primitive, style.filterSpace), source);
        return primitive.is("feComponentTransfer") ? fade(primitive, source) : std::nullopt;
    }

    MaybeLayers merge(const xml::Element& primitive) const
    {
        MaybeLayers pile = Layers{};
        for (const xml::Element& node : primitive) {
            m_scope.reading.spend({.elements = 1});
            if (pile && node.is("feMergeNode"))
                pile = stacked(*pile, input(node["in"]));
        }
        return pile;
    }

    MaybeLayers blend(const xml::Element& primitive, const Layers& front, const Layers& back)
    {
        const BlendMode mode = fromName<BlendMode>(syntax::trimmed(primitive["mode"])).value_or(BlendMode::Normal);
        if (back.isBackdrop)
            m_outcome.blend = mode;
        return mode == BlendMode::Normal || back.isNothing() ? stacked(back, front) : std::nullopt;
    }

    static MaybeLayers composite(std::string_view operation, const Layers& first, const Layers& second)
    {
        if (operation.empty() || operation == "over")
            return stacked(second, first);
        if (operation == "in" && first.flood && !first.picture)
            return second.tinted(*first.flood);
        // Figma cuts the object out of its own shadow, which shows only through a translucent object.
        const bool isOutline =
            second.isOneShadow() && second.shadows[0].deviation == Point{} && second.shadows[0].shadowOffset == Point{};
        return operation == "out" && first.isOneShadow() && isOutline ? MaybeLayers(first) : std::nullopt;
    }

    /// A matrix can recolour the object or a shadow, or make a shadow of the object if it ignores its colours.
    static MaybeLayers colorMatrix(const ColorMatrix& matrix, Layers source)
    {
        static constexpr std::size_t mostMatrices = 8;
        const bool readsColors = matrix.readsColors(0) || matrix.readsColors(1) || matrix.readsColors(2);
        if (readsColors && source.isPlainPicture() && matrix.keepsAlpha() && source.recoloring.size() < mostMatrices) {
            source.recoloring.push_back(matrix);
            return source;
        }
        if ((readsColors && !source.isOneShadow()) || matrix.readsColors(3) || matrix.values[19] != 0)
            return std::nullopt;
        const Color old = source.isOneShadow() ? source.shadows[0].shadowColor : Color::black();
        return source.tinted(matrix.map(old).withAlpha(static_cast<float>(std::clamp(matrix.values[18], 0.0, 1.0))));
    }

    static MaybeLayers fade(const xml::Element& primitive, Layers source)
    {
        for (const xml::Element& function : primitive) {
            if (!function.text.starts_with("feFunc") || function["type"] == "identity")
                continue;
            if (!function.is("feFuncA") || function["type"] != "linear" || !source.isOneShadow())
                return std::nullopt;
            float& alpha = source.shadows[0].shadowColor.alpha;
            alpha =
                static_cast<float>(std::clamp(alpha * syntax::parseNumber(function["slope"]).value_or(1), 0.0, 1.0));
        }
        return source;
    }

    void finish()
    {
        const std::optional<raster::Effect>& picture = m_previous.picture;
        // An object that is only blurred and painted over in one colour, such as a shadow that stands alone.
        if (m_isExact && m_previous.isOneShadow()) {
            const raster::Effect& shadow = m_previous.shadows[0];
            m_outcome.recoloring = {ColorMatrix::painting(shadow.shadowColor)};
            m_outcome.opacity = shadow.shadowColor.alpha;
            m_outcome.offset = shadow.shadowOffset;
            if (shadow.deviation != Point{})
                m_outcome.effects = {{.deviation = shadow.deviation}};
            return;
        }
        if (m_isExact && !picture && m_previous.shadows.empty() && !m_previous.isBackdrop &&
            m_outcome.last != nullptr) {
            m_outcome.hidesObject = true;
            m_outcome.background = m_previous.flood;
            m_outcome.image = m_previous.image;
            return;
        }
        if (!picture || (!m_isExact && picture->shadowOffset != Point{})) {
            m_scope.warn(SvgReader::tr("A filter that moves or replaces its object was left out."));
            return;
        }
        m_outcome.offset = picture->shadowOffset;
        m_outcome.recoloring = m_previous.recoloring;
        m_outcome.background = m_previous.flood;
        if (picture->deviation != Point{})
            m_outcome.effects.push_back({.deviation = picture->deviation, .space = picture->space});
        // Each effect works on the result of the one before, so shadows go from the front, less the blur already done.
        const auto less = [](double whole, double done) {
            return std::sqrt(std::max(whole * whole - done * done, 0.0));
        };
        for (const raster::Effect& shadow : std::vector(m_previous.shadows.rbegin(), m_previous.shadows.rend())) {
            m_outcome.effects.push_back(shadow);
            m_outcome.effects.back().shadowOffset = shadow.shadowOffset - picture->shadowOffset;
            m_outcome.effects.back().deviation = {less(shadow.deviation.x, picture->deviation.x),
                                                  less(shadow.deviation.y, picture->deviation.y)};
        }
    }

    Point m_scale;
    const Scope& m_scope;
    Layers m_previous = graphic();
    std::unordered_map<std::string_view, Layers> m_results;
    FilterOutcome m_outcome;
    bool m_isExact = true;
};

} // namespace

FilterOutcome evaluateFilter(const xml::Element& filter, Point scale, const Scope& scope)
{
    return FilterGraph(scale, scope).evaluate(filter);
}

} // namespace spandrel::io::svg::convert::filters
