#include "core/io/svg/convert/filter_graph.h"

#include "core/document/names.h"

namespace spandrel::svg {
namespace {

/// The result of a primitive: shadows of the object, then perhaps the object, or else one colour everywhere.
struct Layers {
    /// Back to front.
    std::vector<Effect> shadows = {};
    /// The object's own blur, whose offset says how far it has been moved.
    std::optional<Effect> picture = {};
    std::optional<Color> flood = {};
    bool isBackdrop = false;

    bool isOneShadow() const { return shadows.size() == 1 && !picture; }
    bool isPlainPicture() const { return shadows.empty() && picture; }
    bool isNothing() const { return shadows.empty() && !picture && (!flood || flood->alpha == 0); }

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
        Effect shadow = picture ? *picture : shadows.front();
        shadow.kind = Effect::Kind::DropShadow;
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
    if (back.flood || front.flood || back.shadows.size() + front.shadows.size() > mostShadows ||
        (back.picture && (!front.isPlainPicture() || back.picture != front.picture)))
        return std::nullopt;
    back.shadows.insert(back.shadows.end(), front.shadows.begin(), front.shadows.end());
    back.picture = front.picture;
    return back;
}

class FilterGraph {
public:
    FilterGraph(Point scale, const Scope& scope) : m_scale(scale), m_scope(scope) {}

    FilterOutcome evaluate(const Element& filter)
    {
        for (const Element& primitive : filter) {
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
            if (const std::string_view name = trimmed(primitive["result"]); !name.empty())
                m_results[name] = m_previous;
            m_outcome.last = &primitive;
        }
        finish();
        return m_outcome;
    }

private:
    static Layers graphic() { return {.picture = Effect{}}; }

    Layers input(std::string_view name) const
    {
        name = trimmed(name);
        if (name == "SourceGraphic" || name == "SourceAlpha")
            return name == "SourceAlpha" ? *graphic().tinted(Color::black()) : graphic();
        if (name == "BackgroundImage")
            return {.isBackdrop = true};
        const auto found = m_results.find(name);
        return found != m_results.end() ? found->second : m_previous;
    }

    Point deviation(const Element& primitive, double fallback) const
    {
        const auto stated = primitive.find("stdDeviation");
        const std::vector<double> v = stated ? parseNumbers(*stated) : std::vector{fallback};
        if (v.empty() || v.size() > 2 || v.front() < 0 || v.back() < 0)
            return {};
        return {v.front() * m_scale.x, v.back() * m_scale.y};
    }

    Point offset(const Element& primitive, double fallback) const
    {
        return {parseNumber(primitive["dx"]).value_or(fallback) * m_scale.x,
                parseNumber(primitive["dy"]).value_or(fallback) * m_scale.y};
    }

    static Layers spread(const Layers& source, Point blur, Point move, BlendSpace space)
    {
        return source.withEach([&](Effect& effect) {
            effect.deviation = {std::hypot(effect.deviation.x, blur.x), std::hypot(effect.deviation.y, blur.y)};
            effect.shadowOffset = effect.shadowOffset + move;
            effect.space = space;
        });
    }

    MaybeLayers apply(const Element& primitive, const Layers& source)
    {
        const ComputedStyle& style = m_scope.reading.styleInPlace(primitive);
        const Color flood = style.resolved(style.floodColor, style.floodOpacity);
        if (primitive.is("feGaussianBlur"))
            return spread(source, deviation(primitive, 0), {}, style.filterSpace);
        if (primitive.is("feOffset"))
            return spread(source, {}, offset(primitive, 0), style.filterSpace);
        if (primitive.is("feFlood"))
            return Layers{.flood = flood};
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
            return composite(trimmed(primitive["operator"]), source, input(primitive["in2"]));
        if (primitive.is("feColorMatrix"))
            return colorMatrix(primitive, source, style.filterSpace);
        return primitive.is("feComponentTransfer") ? fade(primitive, source) : std::nullopt;
    }

    MaybeLayers merge(const Element& primitive) const
    {
        MaybeLayers pile = Layers{};
        for (const Element& node : primitive) {
            m_scope.reading.spend({.elements = 1});
            if (pile && node.is("feMergeNode"))
                pile = stacked(*pile, input(node["in"]));
        }
        return pile;
    }

    MaybeLayers blend(const Element& primitive, const Layers& front, const Layers& back)
    {
        const BlendMode mode = fromName<BlendMode>(trimmed(primitive["mode"])).value_or(BlendMode::Normal);
        if (back.isBackdrop)
            m_outcome.blend = mode;
        return mode == BlendMode::Normal || back.isNothing() ? stacked(back, front) : std::nullopt;
    }

    static MaybeLayers composite(std::string_view operation, const Layers& first, const Layers& second)
    {
        if (operation.empty() || operation == "over")
            return stacked(second, first);
        if (operation == "in" && first.flood)
            return second.tinted(*first.flood);
        // Figma cuts the object out of its own shadow, which shows only through a translucent object.
        const bool isOutline = second.isOneShadow() && second.shadows[0].deviation == Point{} &&
                               second.shadows[0].shadowOffset == Point{};
        return operation == "out" && first.isOneShadow() && isOutline ? MaybeLayers(first) : std::nullopt;
    }

    /// A matrix can recolour and fade a shadow, or make one of the object if it ignores the object's colours.
    static MaybeLayers colorMatrix(const Element& primitive, const Layers& source, BlendSpace space)
    {
        const std::string_view type = trimmed(primitive["type"]);
        const std::vector<double> m = parseNumbers(primitive["values"]);
        if (!type.empty() && type != "matrix")
            return std::nullopt;
        if (m.size() != 20)
            return source;
        const Color old = source.isOneShadow() ? source.shadows[0].shadowColor : Color::black();
        const Gamma curve = space == BlendSpace::Linear ? Gamma::srgb() : Gamma{1};
        std::array<std::uint8_t, 3> channels{};
        for (std::size_t row = 0; row < 4; ++row) {
            const double* k = &m[row * 5];
            if ((row == 3 || !source.isOneShadow()) && (k[0] != 0 || k[1] != 0 || k[2] != 0))
                return std::nullopt;
            const double value = k[0] * curve.toLight(old.red / 255.0) + k[1] * curve.toLight(old.green / 255.0) +
                                 k[2] * curve.toLight(old.blue / 255.0) + k[3] * old.alpha + k[4];
            if (row < 3)
                channels[row] = static_cast<std::uint8_t>(std::lround(255 * curve.toValue(std::clamp(value, 0.0, 1.0))));
        }
        const auto alpha = static_cast<float>(std::clamp(m[18], 0.0, 1.0));
        return m[19] == 0 ? source.tinted({channels[0], channels[1], channels[2], alpha}) : std::nullopt;
    }

    static MaybeLayers fade(const Element& primitive, Layers source)
    {
        for (const Element& function : primitive) {
            if (!function.text.starts_with("feFunc") || function["type"] == "identity")
                continue;
            if (!function.is("feFuncA") || function["type"] != "linear" || !source.isOneShadow())
                return std::nullopt;
            float& alpha = source.shadows[0].shadowColor.alpha;
            alpha = static_cast<float>(std::clamp(alpha * parseNumber(function["slope"]).value_or(1), 0.0, 1.0));
        }
        return source;
    }

    void finish()
    {
        const std::optional<Effect>& picture = m_previous.picture;
        if (!picture || picture->shadowOffset != Point{}) {
            // An outline alone is as good as the object for a black one, which such a blur is mostly put on.
            if (m_previous.isOneShadow() && m_isExact && m_previous.shadows[0].shadowOffset == Point{})
                m_outcome.effects = {{.deviation = m_previous.shadows[0].deviation}};
            m_scope.warn(SvgReader::tr("A filter that is more than blurs and drop shadows was simplified."));
            return;
        }
        if (picture->deviation != Point{})
            m_outcome.effects.push_back(*picture);
        // Each effect works on the result of the one before, so shadows go from the front, less the blur already done.
        const auto less = [](double whole, double done) { return std::sqrt(std::max(whole * whole - done * done, 0.0)); };
        for (auto shadow = m_previous.shadows.rbegin(); shadow != m_previous.shadows.rend(); ++shadow) {
            m_outcome.effects.push_back(*shadow);
            m_outcome.effects.back().deviation = {less(shadow->deviation.x, picture->deviation.x),
                                                  less(shadow->deviation.y, picture->deviation.y)};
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

FilterOutcome evaluateFilter(const Element& filter, Point scale, const Scope& scope)
{
    return FilterGraph(scale, scope).evaluate(filter);
}

} // namespace spandrel::svg
