#pragma once

#include "core/io/svg/xml/element.h"

namespace spandrel::io::svg::css {

/// The custom properties in force: those that an element declares, then those that it inherits. Inside a `use` they
/// come from the `use`, so they cannot be settled while the cascade walks the file.
struct Variables {
    const xml::Element* element = nullptr;
    const Variables* inherited = nullptr;

    /// Never null. It lives as long as the element's file.
    static const Variables* of(const xml::Element& element, const Variables* inherited);

    /// The text with each var() replaced; "unset" if one has no value or depends on itself.
    std::string_view expanded(std::string_view text) const;
};

inline bool usesVariables(std::string_view text) { return text.find("var(") != std::string_view::npos; }

} // namespace spandrel::io::svg::css
