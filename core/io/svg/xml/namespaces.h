#pragma once

#include "core/io/svg/xml/name.h"

#include <string>
#include <unordered_map>
#include <vector>

namespace spandrel::io::svg::xml {

/// Resolves prefixes more leniently than an XML parser may: a name with no namespace is SVG's, and a prefix that was
/// never declared has its customary meaning.
class Namespaces {
public:
    struct Resolved {
        Name name;
        std::string_view local;
        bool isSvg = false;
    };

    /// Takes note of the attribute if it is `xmlns` or `xmlns:prefix`.
    void declare(std::string_view attribute, std::string_view uri, std::size_t depth);
    /// Forgets what the element at this depth declared.
    void leave(std::size_t depth);

    Resolved element(std::string_view qualified) const;
    Name attribute(std::string_view qualified) const;
    /// Empty if the prefix is not declared.
    std::string_view addressOf(std::string_view prefix) const;

private:
    struct Declaration {
        std::uint64_t prefix;
        std::size_t depth;
    };

    struct Binding {
        /// Of the names in the namespace.
        Name start;
        std::string address;
    };

    /// For each prefix, the innermost last.
    std::unordered_map<std::uint64_t, std::vector<Binding>> m_bindings;
    std::vector<Declaration> m_declarations;
};

} // namespace spandrel::io::svg::xml
