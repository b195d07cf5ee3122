#pragma once

#include <map>
#include <memory>
#include <string>
#include <vector>

namespace spandrel::io::svg::css {

/// An `@layer`, or the place of the rules that are in none.
class CascadeLayer {
public:
    /// The layer inside this one with a name such as `theme.dark`, made on first mention. No name is always a new one.
    CascadeLayer& inner(std::string_view name);
    /// Numbers the layers from the weakest: inner ones in the order of their first mention, then this one.
    std::size_t rankFrom(std::size_t first);

    std::size_t rank = 0;

private:
    std::vector<std::unique_ptr<CascadeLayer>> m_inner;
    std::map<std::string, CascadeLayer*, std::less<>> m_named;
};

} // namespace spandrel::io::svg::css
