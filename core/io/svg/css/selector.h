#pragma once

#include "core/io/svg/xml/element.h"

namespace spandrel::io::svg::css {

/// Counts the work of styling one file. Throws Failure past limits::styleSteps.
class StyleBudget {
public:
    explicit StyleBudget(const xml::SourceFile& file) : m_spent(file.styleSteps) {}

    void spend(std::size_t steps);

private:
    std::size_t& m_spent;
};

/// A CSS selector, without commas.
class Selector {
public:
    /// Nothing if it is malformed. `nesting` counts the :not() and :is() around it.
    static std::optional<Selector> parse(std::string_view text, int nesting = 0);

    bool matches(const xml::Element& element, StyleBudget& budget) const;
    /// Ids, classes and types, 16 bits each.
    std::uint64_t specificity() const { return m_specificity; }
    /// "#id", ".class" or an element's name, which all that it matches must have; empty if there is none.
    xml::Name key() const;

private:
    struct Test {
        enum class Kind : std::uint8_t { Type, Attribute, Position, Root, Empty, Language, AnyOf, NoneOf, Never };

        Kind kind = Kind::Never;
        xml::Name name = {};
        /// The character before `=`, or `=` itself; zero if the attribute need only be there.
        char comparison = 0;
        bool ignoresCase = false;
        std::string value = {};
        /// The position among siblings is step·n + offset.
        double step = 0;
        double offset = 1;
        bool fromEnd = false;
        bool ofType = false;
        std::vector<Selector> alternatives = {};
    };
    /// Tests of one element, and the way from it to the element of the compound before.
    struct Compound {
        char combinator = ' ';
        std::vector<Test> tests;
    };
    class Parser;
    /// Hopeless: no element further up can match either.
    enum class Outcome : std::uint8_t { Match, Mismatch, Hopeless };

    static bool passes(const Test& test, const xml::Element& element, StyleBudget& budget);
    Outcome match(std::size_t compound, const xml::Element& element, StyleBudget& budget) const;

    std::vector<Compound> m_compounds;
    std::uint64_t m_specificity = 0;
};

} // namespace spandrel::io::svg::css
