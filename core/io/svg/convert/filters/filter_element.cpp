#include "core/io/svg/convert/filters/filter_element.h"

#include "core/document/failure.h"
#include "core/io/native/native_format.h"
#include "core/io/svg/convert/filters/primitives.h"
#include "core/io/svg/convert/resources/resources.h"

namespace spandrel::io::svg::convert::filters {
namespace {

using raster::FilterInput;

/// Writing a stack in standard primitives takes more of them than the stack itself counts.
constexpr std::size_t mostWrittenPrimitives = 4 * raster::filter_limits::primitives;

void checkPrimitiveCount(std::size_t count, std::size_t most)
{
    if (count > most)
        refuse(SvgReader::tr("A filter has more than the limit of %1 steps."), raster::filter_limits::primitives);
}

bool isPrimitive(const xml::Element& element) { return element.isSvg && element.text.starts_with("fe"); }

class GraphReader {
public:
    /// `units` is from `primitiveUnits` to the object's coordinates, and `scope` is the object's.
    GraphReader(const Rect& region, const std::optional<Transform>& units, const xml::Element& object, const Rect& box,
                const Scope& scope)
        : m_units(units), m_object(object), m_box(box), m_scope(scope)
    {
        m_graph.region = region;
    }

    FilterElement read(const xml::Element& filter)
    {
        std::size_t count = 0;
        for (const xml::Element& element : filter) {
            if (!isPrimitive(element))
                continue;
            const Reading::Visit visit(m_scope.reading, element, false);
            const PrimitiveElement source{element, m_scope.reading.styleInPlace(element), m_units.value_or(Transform{}),
                                          m_scope};
            if (!add(source))
                continue;
            ++count;
            m_previous = m_graph.result();
            if (const std::string_view name = syntax::trimmed(element["result"]); !name.empty())
                m_results[name] = m_previous;
            checkPrimitiveCount(m_graph.primitives.size(), mostWrittenPrimitives);
        }
        FilterElement result{{.kind = Effect::Kind::Graph, .graph = m_graph, .images = m_images}};
        if (count == 1 && m_named)
            result.stack = std::make_shared<const EffectStack>(EffectStack{{*m_named}, m_graph.region});
        return result;
    }

private:
    bool add(const PrimitiveElement& source)
    {
        const xml::Element& element = source.element;
        raster::Primitive step{.operation = {}, .space = source.style.filterSpace};
        if (element.is("feDropShadow")) {
            addDropShadow(source);
            return true;
        }
        if (element.is("feImage")) {
            const Rect frame = subregionOf(element, {});
            addImage(imageOf(element, frame), frame, step.space);
            return true;
        }
        const auto operation = operationOf(source);
        if (!operation) {
            m_scope.warn(SvgReader::tr("<%1> is not a filter step, and was left out.").arg(excerpt(element.text)));
            return false;
        }
        step.operation = *operation;
        if (!step.arity())
            step.inputs = mergedInputs(element);
        for (std::size_t i = 0; i < step.arity().value_or(0); ++i)
            step.inputs.push_back(input(i == 0 ? element["in"] : element["in2"]));
        const Rect subregion = subregionOf(element, element.is("feTile") ? std::vector<FilterInput>{} : step.inputs);
        if (const auto* blur = std::get_if<raster::primitive::GaussianBlur>(&step.operation);
            blur != nullptr && blur->edgeMode == raster::primitive::EdgeMode::None &&
            isOnWholeSource(step.inputs[0], subregion))
            m_named = Effect{.deviation = blur->deviation, .space = step.space};
        add(std::move(step), subregion);
        return true;
    }

    FilterInput add(raster::Primitive step, const Rect& subregion)
    {
        if (subregion != m_graph.region)
            step.subregion = hasArea(subregion) ? subregion : Rect{};
        return m_graph.add(std::move(step));
    }

    bool isOnWholeSource(FilterInput input, const Rect& subregion) const
    {
        return input == raster::sourceGraphic && subregion.contains(*m_graph.region);
    }

    /// As the primitives that define it.
    void addDropShadow(const PrimitiveElement& source)
    {
        const FilterInput object = input(source.element["in"]);
        const Rect subregion = subregionOf(source.element, {object});
        const Effect shadow{.kind = Effect::Kind::DropShadow,
                            .deviation = source.radii("stdDeviation", 2),
                            .offset = source.offset(2),
                            .color = source.floodColor(),
                            .mergesInLight = source.style.filterSpace == BlendSpace::Linear};
        const FilterInput first = m_graph.result() + 1;
        std::vector<raster::Primitive> steps = shadow.toGraph().primitives;
        for (raster::Primitive& step : steps) {
            for (FilterInput& from : step.inputs)
                from = from >= 0 ? from + first : object == raster::sourceGraphic ? from : object;
            add(step, &step == &steps.back() ? subregion : *m_graph.region);
        }
        if (isOnWholeSource(object, subregion))
            m_named = shadow;
    }

    std::vector<FilterInput> mergedInputs(const xml::Element& merge)
    {
        std::vector<FilterInput> inputs;
        for (const xml::Element& node : merge) {
            m_scope.reading.spend({.elements = 1});
            if (node.is("feMergeNode"))
                inputs.push_back(input(node["in"]));
            checkPrimitiveCount(inputs.size(), raster::filter_limits::primitives);
        }
        return inputs;
    }

    FilterInput input(std::string_view name)
    {
        static constexpr std::array<std::string_view, 4> sources{"SourceGraphic", "SourceAlpha", "BackgroundImage",
                                                                 "BackgroundAlpha"};
        name = syntax::trimmed(name);
        if (const auto* source = std::ranges::find(sources, name); source != sources.end())
            return raster::sourceGraphic - static_cast<FilterInput>(source - sources.begin());
        if ((name == "FillPaint" || name == "StrokePaint") && !m_results.contains(name))
            m_results[name] = addPaint(name == "FillPaint" ? m_scope.style->fill : m_scope.style->stroke);
        const auto found = m_results.find(name);
        return found != m_results.end() ? found->second : m_previous;
    }

    FilterInput addPaint(const css::PaintValue& value)
    {
        const Rect& region = *m_graph.region;
        const Paint paint = resources::convertPaint(value, m_box, m_object, m_scope);
        if (const auto* color = std::get_if<Color>(&paint))
            return m_graph.add({raster::primitive::Flood{*color}});
        return addImage(frozen({.content = Shape{.style = {paint}, .form = RectangleForm{region, {}}}}, m_scope),
                        region, BlendSpace::Srgb);
    }

    FilterInput addImage(const NodePtr& content, const Rect& subregion, BlendSpace space)
    {
        if (!content)
            return add({raster::primitive::Flood{Color::transparent()}}, subregion);
        m_images.push_back(content);
        const raster::Primitive step{raster::primitive::Image{static_cast<int>(m_images.size()) - 1}, {}, space};
        // A bitmap gets a subregion that it fills, so that it can be written with no element to hold it.
        const Image* bitmap = content->image();
        const double slack = 1e-6 * subregion.width();
        if (bitmap == nullptr || !content->clips.empty() || bitmap->frame.grown(slack).contains(subregion))
            return add(step, subregion);
        return add({raster::primitive::Merge{}, {add(step, bitmap->frame)}, space}, subregion);
    }

    /// An `feImage` shows an image in its subregion, or an element with its origin at that one's corner.
    NodePtr imageOf(const xml::Element& element, const Rect& frame) const
    {
        if (!hasArea(frame))
            return nullptr;
        const Scope own = m_scope.inside(element);
        const bool showsElement = element.link().starts_with('#');
        MaybeBuilt built =
            showsElement ? own.reading.convert.use(element, own) : own.reading.convert.image(element, own, frame);
        if (built && showsElement)
            built->node.transform =
                Transform::translation(frame.topLeft() - own.point(element, "x", "y")) * built->node.transform;
        return built ? frozen(std::move(built->node), m_scope) : nullptr;
    }

    /// What the element does not state is that of its inputs together.
    Rect subregionOf(const xml::Element& element, const std::vector<FilterInput>& inputs) const
    {
        Rect standard;
        for (const FilterInput input : inputs)
            standard =
                standard.united(input >= 0 ? m_graph.at(input).subregion.value_or(*m_graph.region) : *m_graph.region);
        if (standard.isEmpty() || std::ranges::any_of(inputs, [](FilterInput input) { return input < 0; }))
            standard = *m_graph.region;
        const Scope measure = m_units ? m_scope.inside(element).inUnitSquare() : m_scope.inside(element);
        const auto x = measure.pixels(element.find("x"), Axis::X);
        const auto y = measure.pixels(element.find("y"), Axis::Y);
        const auto width = measure.pixels(element.find("width"), Axis::X);
        const auto height = measure.pixels(element.find("height"), Axis::Y);
        if (!x && !y && !width && !height)
            return standard;
        const Transform units = m_units.value_or(Transform{});
        return Rect::fromSize(x ? *x * units.a + units.e : standard.left, y ? *y * units.d + units.f : standard.top,
                              width ? *width * units.a : standard.width(),
                              height ? *height * units.d : standard.height());
    }

    std::optional<Transform> m_units;
    const xml::Element& m_object;
    Rect m_box;
    const Scope& m_scope;
    raster::FilterGraph m_graph;
    std::vector<NodePtr> m_images;
    std::unordered_map<std::string_view, FilterInput> m_results;
    FilterInput m_previous = raster::sourceGraphic;
    /// The effect that the last primitive is, if it is one.
    std::optional<Effect> m_named;
};

bool areSameSteps(const raster::FilterGraph& a, const raster::FilterGraph& b)
{
    if (a.result() != b.result())
        return false;
    for (FilterInput i = 0; i <= a.result(); ++i) {
        // A box is written as a corner and a size, which rounds it.
        const Rect own = a.subregionOf(i);
        const Rect other = b.subregionOf(i);
        const double slack = 1e-6 * (std::abs(own.left) + std::abs(own.top) + own.width() + own.height());
        const bool isSameBox =
            hasArea(own) ? own.grown(slack).contains(other) && other.grown(slack).contains(own) : !hasArea(other);
        if (!isSameBox || a.at(i).operation != b.at(i).operation || a.at(i).inputs != b.at(i).inputs ||
            a.at(i).space != b.at(i).space)
            return false;
    }
    return true;
}

/// The stack that we noted beside its primitives, unless another program has changed those since.
EffectStackPtr notedStack(std::string_view note, const raster::FilterGraph& graph, const Scope& scope)
{
    try {
        EffectStackPtr stack = native::readEffects(QByteArray(note.data(), static_cast<qsizetype>(note.size())));
        if (areSameSteps(stack->portableGraph(*graph.region), graph))
            return stack;
    } catch (const Failure& failure) {
        scope.warn(SvgReader::tr("A list of effects could not be read, and they were kept as one filter. %1")
                       .arg(messageOf(failure)));
    }
    return nullptr;
}

} // namespace

FilterElement readFilterElement(const xml::Element& filter, const xml::Element& object, const Rect& box,
                                const Scope& scope)
{
    const auto chain = scope.reading.linkChain(filter, {"filter"});
    const auto holder = std::ranges::find_if(chain, [](const xml::Element* link) {
        const xml::Element* child = link->firstChild;
        while (child != nullptr && !isPrimitive(*child))
            child = child->next;
        return child != nullptr;
    });
    const Scope own = scope.inside(filter);
    const bool regionFitsBox = inheritedAttribute(chain, "filterUnits") != "userSpaceOnUse";
    const bool stepsFitBox = inheritedAttribute(chain, "primitiveUnits") == "objectBoundingBox";
    const Rect region = (regionFitsBox ? own.inUnitSquare() : own).region(chain, {-10, -10, 110, 110});
    if (holder == chain.end() || !hasArea(region) || ((regionFitsBox || stepsFitBox) && !hasArea(box)) ||
        scope.reading.isLoop(filter))
        return {{Effect::Kind::Graph}};
    const Reading::Visit visit(scope.reading, filter);
    FilterElement result =
        GraphReader(regionFitsBox ? fromUnitSquare(box).mapBounds(region) : region,
                    stepsFitBox ? std::optional(fromUnitSquare(box)) : std::nullopt, object, box, scope)
            .read(**holder);
    if (const auto note = filter.find("spandrel:effects"))
        if (EffectStackPtr stack = notedStack(*note, result.whole.graph, scope))
            result.stack = std::move(stack);
    return result;
}

} // namespace spandrel::io::svg::convert::filters
