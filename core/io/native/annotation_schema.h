#pragma once

#include "core/document/annotations.h"
#include "core/io/native/fields.h"

/// The properties of annotations.
namespace spandrel::io::native {

// clang-format off
template <> inline constexpr auto fieldsOf<Annotations> = std::tuple{
    Field{"description", &Annotations::description},
    Field{"title", &Annotations::title},
    Field{"descriptionId", &Annotations::descriptionId},
    Field{"titleId", &Annotations::titleId},
    Field{"link", &Annotations::link},
    Field{"attributes", &Annotations::attributes},
    Field{"metadata", &Annotations::metadata},
    Field{"notices", &Annotations::notices}};

template <> inline constexpr auto fieldsOf<WebAttribute> = std::tuple{
    Field{"name", &WebAttribute::name},
    Field{"value", &WebAttribute::value}};
// clang-format on

} // namespace spandrel::io::native
