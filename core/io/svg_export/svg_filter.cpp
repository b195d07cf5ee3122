#include "core/io/svg_export/svg_filter.h"

#include "core/document/effect_names.h"
#include "core/io/native/native_format.h"
#include "core/io/number_text.h"
#include "core/io/svg_export/svg_elements.h"

namespace spandrel::io::svg_export {
namespace {

namespace primitive = raster::primitive;
using raster::FilterInput;

/// Numbers are written in full, so that the reader can tell whether the primitives still are those of the stack.
class PrimitiveWriter {
public:
    PrimitiveWriter(Markup& out, const raster::FilterGraph& graph) : m_out(out), m_graph(graph) {}

    /// `links` has one for each primitive that shows content.
    void writeAll(const std::vector<NodePtr>& images, const QHash<FilterInput, QString>& links)
    {
        for (m_index = 0; m_index <= m_graph.result(); ++m_index) {
            if (const auto* image = std::get_if<primitive::Image>(&step().operation))
                writeImage(*images[static_cast<std::size_t>(image->index)], links.value(m_index));
            else
                std::visit([&](const auto& operation) { write(operation); }, step().operation);
            m_out.close();
        }
    }

    /// Before the region cuts it off.
    static Rect statedBox(const raster::FilterGraph& graph, FilterInput input)
    {
        return input >= 0 ? graph.at(input).subregion.value_or(graph.limit()) : graph.limit();
    }

private:
    const raster::Primitive& step() const { return m_graph.at(m_index); }

    static QString nameOfInput(FilterInput input)
    {
        static constexpr std::array sources{"SourceGraphic", "SourceAlpha", "BackgroundImage", "BackgroundAlpha"};
        return input >= 0 ? "step" + QString::number(input + 1)
                          : sources.at(static_cast<std::size_t>(raster::sourceGraphic - input));
    }

    void setNumbers(const char* name, std::span<const double> numbers)
    {
        std::string text;
        for (const double number : numbers)
            appendNumber(text.append(text.empty() ? "" : " "), number);
        m_out.set(name, text.c_str());
    }
    void setNumber(const char* name, double number, std::optional<double> standard = {})
    {
        if (number != standard)
            setNumbers(name, {&number, 1});
    }
    void setPair(const char* name, Point pair)
    {
        setNumbers(name, pair.x == pair.y ? std::vector{pair.x} : std::vector{pair.x, pair.y});
    }
    template <typename Enum> void setChoice(const char* name, Enum choice, Enum standard)
    {
        m_out.setUnless(name, nameOf(choice), nameOf(standard));
    }

    void open(const char* element, bool setsBox = true)
    {
        m_out.open(element);
        for (std::size_t i = 0; i < step().arity().value_or(0); ++i)
            m_out.set(i == 0 ? "in" : "in2", nameOfInput(step().inputs[i]));
        if (m_index < m_graph.result())
            m_out.set("result", nameOfInput(m_index));
        if (step().space == BlendSpace::Linear)
            m_out.set("color-interpolation-filters", "linearRGB");
        const auto isCut = [&](FilterInput input) { return input >= 0 && m_graph.at(input).subregion; };
        if (setsBox && (isCut(m_index) || std::ranges::any_of(step().inputs, isCut)))
            setSubregion();
    }

    void setSubregion()
    {
        const Rect box = statedBox(m_graph, m_index);
        m_out.setBox(box.isEmpty() ? Rect{0, 0, 0, 0} : box);
    }

    void writeImage(const Node& content, const QString& link)
    {
        open("feImage", false);
        if (link.isEmpty())
            return setImage(m_out, *content.image()->data, content.image()->frame);
        // Viewers agree on where content goes only if the corner is stated.
        setSubregion();
        m_out.set("xlink:href", link);
    }

    void write(const primitive::Merge&)
    {
        open("feMerge");
        for (const FilterInput input : step().inputs) {
            m_out.open("feMergeNode");
            m_out.set("in", nameOfInput(input));
            m_out.close();
        }
    }

    void write(const primitive::Blend& blend)
    {
        open("feBlend");
        m_out.set("mode", nameOf(blend.mode));
    }

    void write(const primitive::ColorMatrix& matrix)
    {
        open("feColorMatrix");
        setNumbers("values", matrix.values);
    }

    void write(const primitive::ComponentTransfer& transfer)
    {
        using enum primitive::TransferFunction::Kind;
        open("feComponentTransfer");
        for (const auto& [name, function] : {std::pair("feFuncR", &transfer.red),
                                             {"feFuncG", &transfer.green},
                                             {"feFuncB", &transfer.blue},
                                             {"feFuncA", &transfer.alpha}}) {
            if (function->kind == Identity)
                continue;
            m_out.open(name);
            m_out.set("type", nameOf(function->kind));
            if (!function->table.empty())
                setNumbers("tableValues", function->table);
            setNumber(function->kind == Linear ? "slope" : "amplitude", function->factor, 1);
            setNumber("exponent", function->exponent, 1);
            setNumber(function->kind == Linear ? "intercept" : "offset", function->offset, 0);
            m_out.close();
        }
    }

    void write(const primitive::Composite& composite)
    {
        open("feComposite");
        m_out.set("operator", nameOf(composite.kind));
        for (const auto& [name, k] :
             {std::pair("k1", composite.k1), {"k2", composite.k2}, {"k3", composite.k3}, {"k4", composite.k4}})
            setNumber(name, k, 0);
    }

    void write(const primitive::ConvolveMatrix& matrix)
    {
        open("feConvolveMatrix");
        setPair("order", {static_cast<double>(matrix.columns), static_cast<double>(matrix.rows)});
        setNumbers("kernelMatrix", matrix.kernel);
        setNumber("divisor", matrix.divisor);
        setNumber("bias", matrix.bias, 0);
        setNumber("targetX", matrix.targetX);
        setNumber("targetY", matrix.targetY);
        setChoice("edgeMode", matrix.edgeMode, primitive::EdgeMode::Duplicate);
        if (matrix.unit != Point{})
            setPair("kernelUnitLength", matrix.unit);
        if (matrix.preserveAlpha)
            m_out.set("preserveAlpha", "true");
    }

    void write(const primitive::DisplacementMap& map)
    {
        open("feDisplacementMap");
        setNumber("scale", map.scale);
        m_out.set("xChannelSelector", nameOf(map.xChannel));
        m_out.set("yChannelSelector", nameOf(map.yChannel));
    }

    void write(const primitive::Flood& flood)
    {
        open("feFlood");
        m_out.set("flood-color", flood.color);
        std::string opacity;
        appendNumber(opacity, flood.color.alpha);
        if (flood.color.alpha < 1)
            m_out.set("flood-opacity", opacity.c_str());
    }

    void write(const primitive::GaussianBlur& blur)
    {
        open("feGaussianBlur");
        setPair("stdDeviation", blur.deviation);
        setChoice("edgeMode", blur.edgeMode, primitive::EdgeMode::None);
    }

    void write(const primitive::Lighting& lighting)
    {
        open(lighting.isSpecular ? "feSpecularLighting" : "feDiffuseLighting");
        setNumber("surfaceScale", lighting.surfaceScale, 1);
        setNumber(lighting.isSpecular ? "specularConstant" : "diffuseConstant", lighting.reflectance, 1);
        setNumber("specularExponent", lighting.specularExponent, 1);
        m_out.set("lighting-color", lighting.color);
        if (lighting.unit != Point{})
            setPair("kernelUnitLength", lighting.unit);

        const primitive::Light& light = lighting.light;
        m_out.open(
            std::array{"feDistantLight", "fePointLight", "feSpotLight"}.at(static_cast<std::size_t>(light.kind)));
        for (const auto& [name, value] : {std::pair("azimuth", light.azimuth),
                                          {"elevation", light.elevation},
                                          {"x", light.position.x},
                                          {"y", light.position.y},
                                          {"z", light.z},
                                          {"pointsAtX", light.pointsAt.x},
                                          {"pointsAtY", light.pointsAt.y},
                                          {"pointsAtZ", light.pointsAtZ}})
            setNumber(name, value, 0);
        setNumber("specularExponent", light.focus, 1);
        if (light.coneAngle)
            setNumber("limitingConeAngle", *light.coneAngle);
        m_out.close();
    }

    void write(const primitive::Morphology& morphology)
    {
        open("feMorphology");
        m_out.set("operator", morphology.dilates ? "dilate" : "erode");
        setPair("radius", morphology.radius);
    }

    void write(const primitive::Offset& offset)
    {
        open("feOffset");
        setNumber("dx", offset.by.x);
        setNumber("dy", offset.by.y);
    }

    void write(const primitive::Tile&) { open("feTile"); }

    void write(const primitive::Turbulence& turbulence)
    {
        open("feTurbulence");
        m_out.set("type", turbulence.isFractal ? "fractalNoise" : "turbulence");
        setPair("baseFrequency", turbulence.frequency);
        setNumber("numOctaves", turbulence.octaves, 1);
        setNumber("seed", turbulence.seed, 0);
        if (turbulence.stitches)
            m_out.set("stitchTiles", "stitch");
    }

    /// An image is written with its content, and a portable graph has no round dilation.
    static void write(const std::variant<primitive::Image, primitive::RoundDilation>&) { Q_UNREACHABLE(); }

    Markup& m_out;
    const raster::FilterGraph& m_graph;
    FilterInput m_index = 0;
};

/// Whether an `feImage` can hold it by itself, which more viewers can show than a link to an element.
bool isBareImage(const Node& content, const Rect& box)
{
    const Image* image = content.image();
    const double slack = 1e-6 * box.width();
    return image != nullptr && image->smooth && image->frame.grown(slack).contains(box) &&
           box.grown(slack).contains(image->frame) && content.transform.isIdentity() &&
           !changesItsContentsLook(content);
}

} // namespace

void defineFilter(Markup& out, const EffectStack& stack, const Rect& reach, const void* subject,
                  const DefineContent& defineContent)
{
    const raster::FilterGraph graph =
        stack.portableGraph(reach.isEmpty() ? Rect{0, 0, 1, 1} : stack.filter().workArea(reach));
    const std::vector<NodePtr> images = stack.images();
    QHash<FilterInput, QString> links;
    for (FilterInput index = 0; index <= graph.result(); ++index) {
        const auto* image = std::get_if<primitive::Image>(&graph.at(index).operation);
        if (image == nullptr)
            continue;
        const NodePtr& content = images[static_cast<std::size_t>(image->index)];
        if (const Rect box = PrimitiveWriter::statedBox(graph, index); !isBareImage(*content, box))
            links[index] = defineContent(content, box.isEmpty() ? Point{} : -box.topLeft());
    }

    out.openDefinition("filter", subject);
    out.setBox(*graph.region);
    out.set("filterUnits", "userSpaceOnUse");
    out.set("color-interpolation-filters", "sRGB");
    const bool isLoneGraph =
        stack.effects.size() == 1 && stack.effects[0].kind == Effect::Kind::Graph && stack.effects[0].enabled;
    if (!isLoneGraph)
        out.set("spandrel:effects", QString::fromUtf8(native::writeEffects(stack)));
    PrimitiveWriter(out, graph).writeAll(images, links);
    out.close();
}

} // namespace spandrel::io::svg_export
