#pragma once

#include "core/document/names.h"

#include <tuple>

/// The .spandrel format as tables, which drive both the reader and the writer. A new property is one line here.
/// A property that equals its default in the model is left out, so those defaults are part of the format.
namespace spandrel::native {

/// The reader refuses a number outside its range, and the writer clamps one, so that what is saved always opens.
struct Range {
    double least = std::numeric_limits<double>::lowest();
    double most = std::numeric_limits<double>::max();
};

inline constexpr Range share{0, 1};
inline constexpr Range notNegative{0};
inline constexpr Range pageLength{1e-6, Document::largestSide};

template <typename Owner, typename Value> struct Field {
    const char* name;
    Value Owner::*member;
    Range range = {};
};
template <typename Owner, typename Value> Field(const char*, Value Owner::*) -> Field<Owner, Value>;
template <typename Owner, typename Value> Field(const char*, Value Owner::*, Range) -> Field<Owner, Value>;

template <typename Record> inline constexpr auto fieldsOf = nullptr;
template <typename Value>
concept Described = !std::is_null_pointer_v<decltype(fieldsOf<Value>)>;

/// A field of such a variant holds the name of its alternative, whose own fields then join the same object.
template <typename Variant> inline constexpr auto alternativesOf = nullptr;
template <typename Value>
concept Tagged = !std::is_null_pointer_v<decltype(alternativesOf<Value>)>;

/// What is stored once, in the file's "shared" list, and referred to by its index there.
using ImagePtr = std::shared_ptr<const ImageData>;
using FilterPtr = std::shared_ptr<const Filter>;
using Shared = std::variant<GradientPtr, PatternPtr, ImagePtr, FilterPtr, NodePtr>;
inline constexpr std::array sharedKinds{"gradient", "pattern", "image", "filter", "node"};

template <>
inline constexpr auto alternativesOf<decltype(Node::content)> = std::array{"shape", "group", "text", "image"};
template <>
inline constexpr auto alternativesOf<Form> =
    std::array{"path", "rectangle", "ellipse", "star", "live-fill", "pixel-fill"};

// clang-format off
template <> inline constexpr auto fieldsOf<Document> = std::tuple{
    Field{"width", &Document::width, pageLength},
    Field{"height", &Document::height, pageLength},
    Field{"background", &Document::background},
    Field{"title", &Document::title},
    Field{"unit", &Document::unit},
    Field{"gridSpacing", &Document::gridSpacing, pageLength},
    Field{"guides", &Document::guides},
    Field{"rendering", &Document::rendering}};

template <> inline constexpr auto fieldsOf<Guide> = std::tuple{
    Field{"vertical", &Guide::vertical},
    Field{"position", &Guide::position}};

template <> inline constexpr auto fieldsOf<RenderSettings> = std::tuple{
    Field{"antialias", &RenderSettings::antialias},
    Field{"samples", &RenderSettings::samples, Range{1, RenderSettings::maximumSamples}},
    Field{"filter", &RenderSettings::filter},
    Field{"gamma", &RenderSettings::gamma, Range{Gamma::smallestExponent, Gamma::largestExponent}},
    Field{"blendSpace", &RenderSettings::blendSpace},
    Field{"algorithms", &RenderSettings::algorithms}};

template <> inline constexpr auto fieldsOf<AlgorithmChoice> = std::tuple{
    Field{"line", &AlgorithmChoice::line},
    Field{"circle", &AlgorithmChoice::circle},
    Field{"polygon", &AlgorithmChoice::polygon},
    Field{"triangle", &AlgorithmChoice::triangle}};

template <> inline constexpr auto fieldsOf<Node> = std::tuple{
    Field{"id", &Node::id},
    Field{"name", &Node::name},
    Field{"transform", &Node::transform},
    Field{"opacity", &Node::opacity, share},
    Field{"blend", &Node::blend},
    Field{"isolated", &Node::isolated},
    Field{"visible", &Node::visible},
    Field{"locked", &Node::locked},
    Field{"antialias", &Node::antialias},
    Field{"clips", &Node::clips},
    Field{"mask", &Node::mask},
    Field{"filter", &Node::filter},
    Field{"perspective", &Node::perspective},
    Field{"type", &Node::content}};

template <> inline constexpr auto fieldsOf<Group> = std::tuple{
    Field{"layer", &Group::isLayer},
    Field{"children", &Group::children}};

template <> inline constexpr auto fieldsOf<Image> = std::tuple{
    Field{"image", &Image::data},
    Field{"frame", &Image::frame},
    Field{"smooth", &Image::smooth}};

template <> inline constexpr auto fieldsOf<Clip> = std::tuple{
    Field{"region", &Clip::region},
    Field{"inverted", &Clip::inverted},
    Field{"enabled", &Clip::enabled}};

template <> inline constexpr auto fieldsOf<Mask> = std::tuple{
    Field{"content", &Mask::content},
    Field{"kind", &Mask::kind}};

template <> inline constexpr auto fieldsOf<Perspective> = std::tuple{
    Field{"source", &Perspective::source},
    Field{"corners", &Perspective::corners}};

template <> inline constexpr auto fieldsOf<Filter> = std::tuple{
    Field{"effects", &Filter::effects},
    Field{"region", &Filter::region}};

template <> inline constexpr auto fieldsOf<Effect> = std::tuple{
    Field{"kind", &Effect::kind},
    Field{"deviation", &Effect::deviation, notNegative},
    Field{"shadowOffset", &Effect::shadowOffset},
    Field{"shadowColor", &Effect::shadowColor},
    Field{"space", &Effect::space}};

template <> inline constexpr auto fieldsOf<Shape> = std::tuple{
    Field{"form", &Shape::form},
    Field{"style", &Shape::style},
    Field{"path", &Shape::path}};

template <> inline constexpr auto fieldsOf<FreePath> = std::tuple{};

template <> inline constexpr auto fieldsOf<RectangleForm> = std::tuple{
    Field{"box", &RectangleForm::box},
    Field{"cornerRadii", &RectangleForm::cornerRadii}};

template <> inline constexpr auto fieldsOf<EllipseForm> = std::tuple{
    Field{"centre", &EllipseForm::centre},
    Field{"radii", &EllipseForm::radii},
    Field{"startAngle", &EllipseForm::startAngle},
    Field{"sweep", &EllipseForm::sweep},
    Field{"closure", &EllipseForm::closure}};

template <> inline constexpr auto fieldsOf<StarForm> = std::tuple{
    Field{"centre", &StarForm::centre},
    Field{"radius", &StarForm::radius},
    Field{"corners", &StarForm::corners, Range{2, 1024}},
    Field{"angle", &StarForm::angle},
    Field{"innerRatio", &StarForm::innerRatio}};

template <> inline constexpr auto fieldsOf<LiveFill> = std::tuple{
    Field{"seed", &LiveFill::seed},
    Field{"options", &LiveFill::options},
    Field{"open", &LiveFill::open},
    Field{"boundedByPage", &LiveFill::boundedByPage}};

template <> inline constexpr auto fieldsOf<PixelFill> = std::tuple{
    Field{"seed", &PixelFill::seed},
    Field{"options", &PixelFill::options}};

template <> inline constexpr auto fieldsOf<BucketOptions> = std::tuple{
    Field{"boundary", &BucketOptions::boundary},
    Field{"crossesCorners", &BucketOptions::crossesCorners},
    Field{"tolerance", &BucketOptions::tolerance, Range{0, 255}},
    Field{"gap", &BucketOptions::gap, Range{0, Document::largestSide}},
    Field{"allLayers", &BucketOptions::allLayers}};

template <> inline constexpr auto fieldsOf<Style> = std::tuple{
    Field{"fill", &Style::fill},
    Field{"fillOpacity", &Style::fillOpacity, share},
    Field{"fillRule", &Style::fillRule},
    Field{"stroke", &Style::stroke},
    Field{"strokeOpacity", &Style::strokeOpacity, share},
    Field{"pen", &Style::pen},
    Field{"strokeBehindFill", &Style::strokeBehindFill},
    Field{"startArrow", &Style::startArrow},
    Field{"endArrow", &Style::endArrow}};

template <> inline constexpr auto fieldsOf<Pen> = std::tuple{
    Field{"width", &Pen::width, notNegative},
    Field{"hairline", &Pen::hairline},
    Field{"cap", &Pen::cap},
    Field{"join", &Pen::join},
    Field{"miterLimit", &Pen::miterLimit, notNegative},
    Field{"dashes", &Pen::dashes},
    Field{"dashOffset", &Pen::dashOffset}};

template <> inline constexpr auto fieldsOf<Gradient> = std::tuple{
    Field{"kind", &Gradient::kind},
    Field{"start", &Gradient::start},
    Field{"end", &Gradient::end},
    Field{"startRadius", &Gradient::startRadius, notNegative},
    Field{"endRadius", &Gradient::endRadius, notNegative},
    Field{"spread", &Gradient::spread},
    Field{"transform", &Gradient::transform},
    Field{"stops", &Gradient::stops}};

template <> inline constexpr auto fieldsOf<GradientStop> = std::tuple{
    Field{"offset", &GradientStop::offset, share},
    Field{"color", &GradientStop::color}};

template <> inline constexpr auto fieldsOf<Pattern> = std::tuple{
    Field{"content", &Pattern::content},
    Field{"tile", &Pattern::tile},
    Field{"transform", &Pattern::transform}};

template <> inline constexpr auto fieldsOf<Text> = std::tuple{
    Field{"lineHeight", &Text::lineHeight},
    Field{"runs", &Text::runs}};

template <> inline constexpr auto fieldsOf<TextRun> = std::tuple{
    Field{"text", &TextRun::text},
    Field{"x", &TextRun::x},
    Field{"y", &TextRun::y},
    Field{"shift", &TextRun::shift},
    Field{"baselineShift", &TextRun::baselineShift},
    Field{"glyphAngle", &TextRun::glyphAngle},
    Field{"anchor", &TextRun::anchor},
    Field{"font", &TextRun::font},
    Field{"style", &TextRun::style}};

template <> inline constexpr auto fieldsOf<Font> = std::tuple{
    Field{"families", &Font::families},
    Field{"size", &Font::size, notNegative},
    Field{"weight", &Font::weight, Range{1, 1000}},
    Field{"italic", &Font::italic},
    Field{"underline", &Font::underline},
    Field{"overline", &Font::overline},
    Field{"strikeOut", &Font::strikeOut},
    Field{"letterSpacing", &Font::letterSpacing},
    Field{"wordSpacing", &Font::wordSpacing}};
// clang-format on

template <typename Value, template <typename...> typename Template> inline constexpr bool isA = false;
template <template <typename...> typename Template, typename... Arguments>
inline constexpr bool isA<Template<Arguments...>, Template> = true;

} // namespace spandrel::native
