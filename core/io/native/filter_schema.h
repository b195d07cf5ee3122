#pragma once

#include "core/document/effect_names.h"
#include "core/io/native/fields.h"

/// The properties of effects and of filter primitives.
namespace spandrel::io::native {

inline constexpr Range filterRadius{0, raster::filter_limits::radius};
inline constexpr Range signedFilterRadius{-raster::filter_limits::radius, raster::filter_limits::radius};
inline constexpr Range kernelSide{1, raster::filter_limits::kernelSide};
/// What the primitives work out in single precision.
inline constexpr Range floatRange{std::numeric_limits<float>::lowest(), std::numeric_limits<float>::max()};

template <>
inline constexpr auto alternativesOf<raster::Primitive::Operation> = std::array{
    "merge", "blend",     "color-matrix", "component-transfer", "composite",  "convolve-matrix", "displacement-map",
    "flood", "blur",      "image",        "lighting",           "morphology", "offset",          "round-dilation",
    "tile",  "turbulence"};

static_assert(alternativesOf<raster::Primitive::Operation>.size() == std::variant_size_v<raster::Primitive::Operation>);

// clang-format off
template <> inline constexpr auto fieldsOf<EffectStack> = std::tuple{
    Field{"effects", &EffectStack::effects},
    Field{"region", &EffectStack::region}};

template <> inline constexpr auto fieldsOf<Effect> = std::tuple{
    Field{"kind", &Effect::kind},
    Field{"enabled", &Effect::enabled},
    Field{"deviation", &Effect::deviation, notNegative},
    Field{"shadowOffset", &Effect::offset},
    Field{"shadowColor", &Effect::color},
    Field{"size", &Effect::size, signedFilterRadius},
    Field{"strength", &Effect::strength, share},
    Field{"space", &Effect::space},
    Field{"mergesInLight", &Effect::mergesInLight},
    Field{"adjustment", &Effect::adjustment},
    Field{"graph", &Effect::graph},
    Field{"images", &Effect::images}};

template <> inline constexpr auto fieldsOf<ColorAdjustment> = std::tuple{
    Field{"brightness", &ColorAdjustment::brightness, Range{0, floatRange.most}},
    Field{"contrast", &ColorAdjustment::contrast, Range{0, floatRange.most}},
    Field{"saturation", &ColorAdjustment::saturation, Range{0, floatRange.most}},
    Field{"hue", &ColorAdjustment::hue, floatRange},
    Field{"sepia", &ColorAdjustment::sepia, share},
    Field{"invert", &ColorAdjustment::invert, share},
    Field{"opacity", &ColorAdjustment::opacity, share}};

template <> inline constexpr auto fieldsOf<raster::FilterGraph> = std::tuple{
    Field{"region", &raster::FilterGraph::region},
    Field{"primitives", &raster::FilterGraph::primitives}};

template <> inline constexpr auto fieldsOf<raster::Primitive> = std::tuple{
    Field{"type", &raster::Primitive::operation},
    Field{"inputs", &raster::Primitive::inputs, Range{raster::backdropAlpha}},
    Field{"space", &raster::Primitive::space},
    Field{"subregion", &raster::Primitive::subregion}};

template <> inline constexpr auto fieldsOf<raster::primitive::Merge> = std::tuple{};
template <> inline constexpr auto fieldsOf<raster::primitive::Tile> = std::tuple{};

template <> inline constexpr auto fieldsOf<raster::primitive::Blend> = std::tuple{
    Field{"mode", &raster::primitive::Blend::mode}};

template <> inline constexpr auto fieldsOf<raster::primitive::ColorMatrix> = std::tuple{
    Field{"values", &raster::primitive::ColorMatrix::values, floatRange}};

template <> inline constexpr auto fieldsOf<raster::primitive::ComponentTransfer> = std::tuple{
    Field{"red", &raster::primitive::ComponentTransfer::red},
    Field{"green", &raster::primitive::ComponentTransfer::green},
    Field{"blue", &raster::primitive::ComponentTransfer::blue},
    Field{"alpha", &raster::primitive::ComponentTransfer::alpha}};

template <> inline constexpr auto fieldsOf<raster::primitive::TransferFunction> = std::tuple{
    Field{"kind", &raster::primitive::TransferFunction::kind},
    Field{"table", &raster::primitive::TransferFunction::table, floatRange},
    Field{"factor", &raster::primitive::TransferFunction::factor, floatRange},
    Field{"exponent", &raster::primitive::TransferFunction::exponent, floatRange},
    Field{"offset", &raster::primitive::TransferFunction::offset, floatRange}};

template <> inline constexpr auto fieldsOf<raster::primitive::Composite> = std::tuple{
    Field{"operator", &raster::primitive::Composite::kind},
    Field{"k1", &raster::primitive::Composite::k1, floatRange},
    Field{"k2", &raster::primitive::Composite::k2, floatRange},
    Field{"k3", &raster::primitive::Composite::k3, floatRange},
    Field{"k4", &raster::primitive::Composite::k4, floatRange}};

template <> inline constexpr auto fieldsOf<raster::primitive::ConvolveMatrix> = std::tuple{
    Field{"columns", &raster::primitive::ConvolveMatrix::columns, kernelSide},
    Field{"rows", &raster::primitive::ConvolveMatrix::rows, kernelSide},
    Field{"kernel", &raster::primitive::ConvolveMatrix::kernel, floatRange},
    Field{"divisor", &raster::primitive::ConvolveMatrix::divisor},
    Field{"bias", &raster::primitive::ConvolveMatrix::bias, floatRange},
    Field{"targetX", &raster::primitive::ConvolveMatrix::targetX},
    Field{"targetY", &raster::primitive::ConvolveMatrix::targetY},
    Field{"edgeMode", &raster::primitive::ConvolveMatrix::edgeMode},
    Field{"unit", &raster::primitive::ConvolveMatrix::unit, filterRadius},
    Field{"preserveAlpha", &raster::primitive::ConvolveMatrix::preserveAlpha}};

template <> inline constexpr auto fieldsOf<raster::primitive::DisplacementMap> = std::tuple{
    Field{"scale", &raster::primitive::DisplacementMap::scale, signedFilterRadius},
    Field{"xChannel", &raster::primitive::DisplacementMap::xChannel},
    Field{"yChannel", &raster::primitive::DisplacementMap::yChannel}};

template <> inline constexpr auto fieldsOf<raster::primitive::Flood> = std::tuple{
    Field{"color", &raster::primitive::Flood::color}};

template <> inline constexpr auto fieldsOf<raster::primitive::GaussianBlur> = std::tuple{
    Field{"deviation", &raster::primitive::GaussianBlur::deviation, filterRadius},
    Field{"edgeMode", &raster::primitive::GaussianBlur::edgeMode}};

template <> inline constexpr auto fieldsOf<raster::primitive::Image> = std::tuple{
    Field{"index", &raster::primitive::Image::index, Range{0, raster::filter_limits::primitives}}};

template <> inline constexpr auto fieldsOf<raster::primitive::Lighting> = std::tuple{
    Field{"specular", &raster::primitive::Lighting::isSpecular},
    Field{"surfaceScale", &raster::primitive::Lighting::surfaceScale, floatRange},
    Field{"reflectance", &raster::primitive::Lighting::reflectance, floatRange},
    Field{"specularExponent", &raster::primitive::Lighting::specularExponent, Range{1, 128}},
    Field{"color", &raster::primitive::Lighting::color},
    Field{"unit", &raster::primitive::Lighting::unit, filterRadius},
    Field{"light", &raster::primitive::Lighting::light}};

template <> inline constexpr auto fieldsOf<raster::primitive::Light> = std::tuple{
    Field{"kind", &raster::primitive::Light::kind},
    Field{"azimuth", &raster::primitive::Light::azimuth},
    Field{"elevation", &raster::primitive::Light::elevation},
    Field{"position", &raster::primitive::Light::position},
    Field{"z", &raster::primitive::Light::z},
    Field{"pointsAt", &raster::primitive::Light::pointsAt},
    Field{"pointsAtZ", &raster::primitive::Light::pointsAtZ},
    Field{"focus", &raster::primitive::Light::focus, floatRange},
    Field{"coneAngle", &raster::primitive::Light::coneAngle}};

template <> inline constexpr auto fieldsOf<raster::primitive::Morphology> = std::tuple{
    Field{"dilates", &raster::primitive::Morphology::dilates},
    Field{"radius", &raster::primitive::Morphology::radius, filterRadius}};

template <> inline constexpr auto fieldsOf<raster::primitive::Offset> = std::tuple{
    Field{"by", &raster::primitive::Offset::by}};

template <> inline constexpr auto fieldsOf<raster::primitive::RoundDilation> = std::tuple{
    Field{"radius", &raster::primitive::RoundDilation::radius, filterRadius}};

template <> inline constexpr auto fieldsOf<raster::primitive::Turbulence> = std::tuple{
    Field{"frequency", &raster::primitive::Turbulence::frequency, notNegative},
    Field{"octaves", &raster::primitive::Turbulence::octaves, Range{0, raster::filter_limits::octaves}},
    Field{"seed", &raster::primitive::Turbulence::seed},
    Field{"fractal", &raster::primitive::Turbulence::isFractal},
    Field{"stitches", &raster::primitive::Turbulence::stitches}};
// clang-format on

} // namespace spandrel::io::native
