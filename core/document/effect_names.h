#pragma once

#include "core/document/effects.h"
#include "core/document/names.h"

/// The spellings of the choices in effects. Those of filter primitives are SVG's.
namespace spandrel::inline document {

template <>
inline constexpr auto spellings<Effect::Kind> = spelled("blur", "drop-shadow", "inner-shadow", "glow", "outline",
                                                        "color-adjustment", "grain", "graph");
template <> inline constexpr auto spellings<raster::primitive::EdgeMode> = spelled("none", "duplicate", "wrap");
template <> inline constexpr auto spellings<raster::primitive::Channel> = spelled("R", "G", "B", "A");
template <>
inline constexpr auto spellings<raster::primitive::TransferFunction::Kind> = spelled("identity", "table", "discrete",
                                                                                     "linear", "gamma");
template <>
inline constexpr auto spellings<raster::primitive::Composite::Operator> = spelled("over", "in", "out", "atop", "xor",
                                                                                  "lighter", "arithmetic");
template <> inline constexpr auto spellings<raster::primitive::Light::Kind> = spelled("distant", "point", "spot");

} // namespace spandrel::inline document
