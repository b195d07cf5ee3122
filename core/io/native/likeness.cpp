#include "core/io/native/likeness.h"

#include "core/io/native/schema.h"

namespace spandrel::io::native {
namespace {

template <typename Value> bool alike(const Value& a, const Value& b);

std::vector<NodePtr> shownOf(const NodeList& nodes)
{
    std::vector<NodePtr> shown;
    std::ranges::copy_if(nodes, std::back_inserter(shown), &Node::visible);
    return shown;
}

template <typename Record, typename Value> bool isLabel(Value Record::*member)
{
    if constexpr (std::is_same_v<Value Record::*, QString Node::*> ||
                  std::is_same_v<Value, std::shared_ptr<const Annotations>>)
        return true;
    else if constexpr (std::is_same_v<Value Record::*, bool Node::*>)
        return member == &Node::locked;
    return false;
}

template <typename Record, typename Value> bool isPlacement(Value Record::*member)
{
    if constexpr (std::is_same_v<Value Record::*, bool Node::*>)
        return member == &Node::visible;
    return std::is_same_v<Value Record::*, Transform Node::*>;
}

template <Described Record> bool fieldsAlike(const Record& a, const Record& b, [[maybe_unused]] bool anywhere)
{
    return std::apply(
        [&](const auto&... field) {
            return ((isLabel(field.member) || (anywhere && isPlacement(field.member)) ||
                     alike(a.*field.member, b.*field.member)) &&
                    ...);
        },
        fieldsOf<Record>);
}

template <typename Value> bool alike(const Value& a, const Value& b)
{
    if constexpr (Described<Value>)
        return fieldsAlike(a, b, false);
    else if constexpr (isA<Value, std::shared_ptr> && !std::is_same_v<Value, ImagePtr> &&
                       !std::is_same_v<Value, VertexColorsPtr>)
        return a == b || (a && b && alike(*a, *b));
    else if constexpr (isA<Value, std::variant>)
        return a.index() == b.index() &&
               std::visit([&]<typename Kind>(const Kind& own) { return alike(own, std::get<Kind>(b)); }, a);
    else if constexpr (std::is_same_v<Value, NodeList>)
        return alike(shownOf(a), shownOf(b));
    else if constexpr (isA<Value, std::vector>)
        return std::equal(a.begin(), a.end(), b.begin(), b.end(),
                          [](const auto& p, const auto& q) { return alike(p, q); });
    else
        return a == b;
}

} // namespace

bool lookAlike(const Node& a, const Node& b) { return fieldsAlike(a, b, true); }

} // namespace spandrel::io::native
