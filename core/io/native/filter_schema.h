#pragma once

#include "core/io/native/fields.h"

/// The properties of filters.
namespace spandrel::io::native {

// clang-format off
template <> inline constexpr auto fieldsOf<raster::Filter> = std::tuple{
    Field{"effects", &raster::Filter::effects},
    Field{"region", &raster::Filter::region}};

template <> inline constexpr auto fieldsOf<raster::Effect> = std::tuple{
    Field{"kind", &raster::Effect::kind},
    Field{"deviation", &raster::Effect::deviation, notNegative},
    Field{"shadowOffset", &raster::Effect::shadowOffset},
    Field{"shadowColor", &raster::Effect::shadowColor},
    Field{"space", &raster::Effect::space}};
// clang-format on

} // namespace spandrel::io::native

template <> inline constexpr auto spandrel::spellings<spandrel::raster::Effect::Kind> = spelled("blur", "drop-shadow");
