#include "core/io/svg/css/selector.h"

#include "core/io/svg/limits.h"
#include "core/io/svg/messages.h"
#include "core/io/syntax/scanner.h"

#include <algorithm>

namespace spandrel::io::svg::css {
namespace {

bool valueMatches(std::string_view value, char comparison, std::string_view wanted, bool ignoresCase)
{
    const auto standsAt = [&](std::size_t at) {
        const std::string_view part = value.substr(at, wanted.size());
        return ignoresCase ? syntax::sameWord(part, wanted) : part == wanted;
    };
    if (value.size() < wanted.size())
        return false;
    const std::size_t spare = value.size() - wanted.size();
    switch (comparison) {
    case 0: return true;
    case '=': return spare == 0 && standsAt(0);
    case '|': return standsAt(0) && (spare == 0 || value[wanted.size()] == '-');
    case '^': return !wanted.empty() && standsAt(0);
    case '$': return !wanted.empty() && standsAt(spare);
    default: break;
    }
    for (std::size_t at = 0; at <= spare && !wanted.empty(); ++at) {
        const bool isWord =
            (at == 0 || syntax::isSpace(value[at - 1])) && (at == spare || syntax::isSpace(value[at + wanted.size()]));
        if ((comparison == '*' || (comparison == '~' && isWord)) && standsAt(at))
            return true;
    }
    return false;
}

/// From 1. Counting stops once it is past `enough`.
double positionAmongSiblings(const xml::Element& element, bool fromEnd, bool ofType, double enough, StyleBudget& budget)
{
    if (!fromEnd && !ofType)
        return element.position;
    double position = 1;
    const auto onward = fromEnd ? &xml::Element::next : &xml::Element::previous;
    for (const xml::Element* other = element.*onward; other != nullptr && position <= enough; other = other->*onward) {
        budget.spend(1);
        if (ofType ? other->is(element.name) : !other->is(xml::Element::characters))
            ++position;
    }
    return position;
}

std::string_view languageOf(const xml::Element& element)
{
    for (const xml::Element* at = &element; at != nullptr; at = at->parent)
        if (const std::string_view language = at->find("xml:lang").value_or((*at)["lang"]); !language.empty())
            return language;
    return {};
}

} // namespace

void StyleBudget::spend(std::size_t steps)
{
    m_spent += steps;
    if (m_spent > limits::styleSteps)
        refuse(SvgReader::tr("Applying the style sheets takes more steps than the limit of %1."), limits::styleSteps);
}

bool Selector::passes(const Test& test, const xml::Element& element, StyleBudget& budget)
{
    budget.spend(1);
    switch (test.kind) {
    case Test::Kind::Type: return element.localName() == test.name;
    case Test::Kind::Attribute:
    case Test::Kind::Language: {
        const auto value = test.kind == Test::Kind::Language ? languageOf(element) : element.find(test.name);
        budget.spend((element.attributes.size() + (value ? value->size() * (1 + test.value.size() / 16) : 0)) / 16);
        return value && valueMatches(*value, test.comparison, test.value, test.ignoresCase);
    }
    case Test::Kind::Position: {
        const double enough = test.step > 0 ? limits::elements : test.offset;
        const double past = positionAmongSiblings(element, test.fromEnd, test.ofType, enough, budget) - test.offset;
        return test.step == 0 ? past == 0 : past / test.step >= 0 && std::fmod(past, test.step) == 0;
    }
    case Test::Kind::Root: return element.parent == nullptr;
    case Test::Kind::Empty: return element.firstChild == nullptr;
    case Test::Kind::AnyOf:
    case Test::Kind::NoneOf:
        return std::ranges::any_of(test.alternatives, [&](const Selector& one) {
                   return one.matches(element, budget);
               }) == (test.kind == Test::Kind::AnyOf);
    case Test::Kind::Never: break;
    }
    return false;
}

Selector::Outcome Selector::match(std::size_t compound, const xml::Element& element, StyleBudget& budget) const
{
    budget.spend(1);
    for (const Test& test : m_compounds[compound].tests)
        if (!passes(test, element, budget))
            return Outcome::Mismatch;
    if (compound == 0)
        return Outcome::Match;

    const char combinator = m_compounds[compound].combinator;
    const bool upwards = combinator == ' ' || combinator == '>';
    const auto onward = upwards ? &xml::Element::parent : &xml::Element::previous;
    for (const xml::Element* other = element.*onward; other != nullptr; other = other->*onward) {
        const Outcome outcome = match(compound - 1, *other, budget);
        if (outcome != Outcome::Mismatch || combinator == '>' || combinator == '+')
            return outcome;
    }
    return upwards ? Outcome::Hopeless : Outcome::Mismatch;
}

bool Selector::matches(const xml::Element& element, StyleBudget& budget) const
{
    return match(m_compounds.size() - 1, element, budget) == Outcome::Match;
}

xml::Name Selector::key() const
{
    xml::Name key;
    for (const Test& test : m_compounds.back().tests) {
        if (test.kind == Test::Kind::Type && key == xml::Name())
            key = test.name;
        if (test.kind != Test::Kind::Attribute || test.ignoresCase)
            continue;
        if (test.name == xml::Name("id") && test.comparison == '=')
            return xml::Name("#").followedBy(test.value);
        if (test.name == xml::Name("class") && test.comparison == '~')
            key = xml::Name(".").followedBy(test.value);
    }
    return key;
}

} // namespace spandrel::io::svg::css
