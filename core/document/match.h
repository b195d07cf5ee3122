#pragma once

#include <utility>
#include <variant>

namespace spandrel::inline document {

template <typename... Cases> struct Overloaded : Cases... {
    using Cases::operator()...;
};
template <typename... Cases> Overloaded(Cases...) -> Overloaded<Cases...>;

/// Calls the case that takes the variant's alternative. Name each type, and use no `auto`: a new alternative then
/// fails to compile wherever it needs a decision.
template <typename Variant, typename... Cases> decltype(auto) match(Variant&& variant, Cases... cases)
{
    return std::visit(Overloaded{std::move(cases)...}, std::forward<Variant>(variant));
}

} // namespace spandrel::inline document
