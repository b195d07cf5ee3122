#pragma once

#include <cstdint>
#include <string_view>

namespace spandrel::io::svg::xml {

/// The name of an element, an attribute or a property, as a 64-bit FNV-1a hash. Literals are hashed by the compiler,
/// so looking for "fill" compares integers. Outside SVG's namespace a name has its customary prefix, whatever prefix
/// the file chose.
struct Name {
    std::uint64_t hash = 0xcbf29ce484222325;

    constexpr Name() = default;
    consteval Name(const char* literal) : hash(of(literal).hash) {}

    static constexpr Name of(std::string_view spelling) { return Name().followedBy(spelling); }
    constexpr Name followedBy(std::string_view more) const
    {
        Name longer = *this;
        for (const char c : more)
            longer.hash = (longer.hash ^ static_cast<unsigned char>(c)) * 0x100000001b3;
        return longer;
    }

    constexpr bool operator==(const Name& other) const { return hash == other.hash; }
};

} // namespace spandrel::io::svg::xml
