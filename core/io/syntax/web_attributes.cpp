#include "core/io/syntax/web_attributes.h"

#include "core/io/syntax/scanner.h"

#include <algorithm>
#include <string>

namespace spandrel::io::syntax {

bool isLinkAttribute(std::string_view name)
{
    return name == "target" || name == "rel" || name == "download" || name == "hreflang";
}

bool isWebAttribute(std::string_view name)
{
    if (!name.starts_with("aria-") && !name.starts_with("data-"))
        return name == "class" || name == "role" || name == "tabindex" || name == "focusable" || isLinkAttribute(name);
    // These are read as an object's name and paint, which may change.
    return name != "data-name" && !name.starts_with("data-figma-") && std::ranges::all_of(name, [](char c) {
               return isLetter(c) || isDigit(c) || c == '-' || c == '_' || c == '.';
           });
}

bool runsScript(std::string_view address)
{
    // Browsers skip spaces and control characters in a scheme.
    std::string scheme;
    for (const char c : address.substr(0, address.find(':')))
        if (c > ' ')
            scheme += lowered(c);
    return scheme == "javascript" || scheme == "vbscript" || scheme == "data";
}

} // namespace spandrel::io::syntax
