#pragma once

#include "core/io/native/form_schema.h"
#include "core/io/native/style_schema.h"

/// The .spandrel format as tables, which drive both the reader and the writer. A new property is one line here.
/// A property that equals its default in the model is left out, so those defaults are part of the format.
namespace spandrel::io::native {

/// What is stored once, in the file's "shared" list, and referred to by its index there.
using ImagePtr = std::shared_ptr<const ImageData>;
using FilterPtr = std::shared_ptr<const raster::Filter>;
using Shared = std::variant<GradientPtr, PatternPtr, ImagePtr, FilterPtr, NodePtr>;
inline constexpr std::array sharedKinds{"gradient", "pattern", "image", "filter", "node"};

template <>
inline constexpr auto alternativesOf<decltype(Node::content)> = std::array{"shape", "group", "text", "image", "copy"};

static_assert(alternativesOf<decltype(Node::content)>.size() == std::variant_size_v<decltype(Node::content)>);

// clang-format off
template <> inline constexpr auto fieldsOf<Document> = std::tuple{
    Field{"swatches", &Document::swatches},
    Field{"width", &Document::width, pageLength},
    Field{"height", &Document::height, pageLength},
    Field{"background", &Document::background},
    Field{"title", &Document::title},
    Field{"resolution", &Document::resolution, Range{1, Document::finestResolution}},
    Field{"unit", &Document::unit},
    Field{"gridSpacing", &Document::gridSpacing, pageLength},
    Field{"guides", &Document::guides},
    Field{"currentLayer", &Document::currentLayer},
    Field{"rendering", &Document::rendering}};

template <> inline constexpr auto fieldsOf<Guide> = std::tuple{
    Field{"vertical", &Guide::vertical},
    Field{"position", &Guide::position}};

template <> inline constexpr auto fieldsOf<raster::RenderSettings> = std::tuple{
    Field{"antialias", &raster::RenderSettings::antialias},
    Field{"samples", &raster::RenderSettings::samples, Range{1, raster::RenderSettings::maximumSamples}},
    Field{"filter", &raster::RenderSettings::filter},
    Field{"gamma", &raster::RenderSettings::gamma, Range{Gamma::smallestExponent, Gamma::largestExponent}},
    Field{"blendSpace", &raster::RenderSettings::blendSpace},
    Field{"algorithms", &raster::RenderSettings::algorithms}};

template <> inline constexpr auto fieldsOf<scan::AlgorithmChoice> = std::tuple{
    Field{"line", &scan::AlgorithmChoice::line},
    Field{"circle", &scan::AlgorithmChoice::circle},
    Field{"polygon", &scan::AlgorithmChoice::polygon},
    Field{"triangle", &scan::AlgorithmChoice::triangle}};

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
    Field{"reference", &Group::isReference},
    Field{"clipsToBelow", &Group::clipsToBelow},
    Field{"children", &Group::children}};

template <> inline constexpr auto fieldsOf<Copy> = std::tuple{
    Field{"original", &Copy::original},
    Field{"followsMoves", &Copy::followsMoves}};

template <> inline constexpr auto fieldsOf<Swatch> = std::tuple{
    Field{"name", &Swatch::name},
    Field{"color", &Swatch::color}};

template <> inline constexpr auto fieldsOf<Image> = std::tuple{
    Field{"image", &Image::data},
    Field{"frame", &Image::frame},
    Field{"smooth", &Image::smooth},
    Field{"inkOnly", &Image::inkOnly}};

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

template <> inline constexpr auto fieldsOf<raster::Filter> = std::tuple{
    Field{"effects", &raster::Filter::effects},
    Field{"region", &raster::Filter::region}};

template <> inline constexpr auto fieldsOf<raster::Effect> = std::tuple{
    Field{"kind", &raster::Effect::kind},
    Field{"deviation", &raster::Effect::deviation, notNegative},
    Field{"shadowOffset", &raster::Effect::shadowOffset},
    Field{"shadowColor", &raster::Effect::shadowColor},
    Field{"space", &raster::Effect::space}};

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

} // namespace spandrel::io::native
