#pragma once

#include "core/document/annotations.h"
#include "core/io/native/fields.h"

/// The properties of annotations.
namespace spandrel::io::native {

// clang-format off
template <> inline constexpr auto fieldsOf<Annotations> = std::tuple{
    Field{"description", &Annotations::description}};
// clang-format on

} // namespace spandrel::io::native
