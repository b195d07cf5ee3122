#pragma once

#include "core/document/names.h"

#include <tuple>

/// How the tables of the .spandrel format describe a record.
namespace spandrel::io::native {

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

template <typename Value, template <typename...> typename Template> inline constexpr bool isA = false;
template <template <typename...> typename Template, typename... Arguments>
inline constexpr bool isA<Template<Arguments...>, Template> = true;

} // namespace spandrel::io::native
