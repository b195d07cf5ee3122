#pragma once

#include <QString>
#include <cstdint>
#include <string_view>
#include <unordered_map>

namespace spandrel::io::svg::xml {

/// Judges entities as they are declared, so that most that would grow too large are refused before they are expanded.
class EntityLimits {
public:
    /// Entities may add this many bytes to any file, and more only in proportion to its size.
    static constexpr std::size_t freeGrowth = 16 << 20;
    static constexpr float largestGrowthFactor = 8;

    static QString growthMessage();

    /// Throws Failure.
    void declare(std::string_view name, std::string_view text);

private:
    std::unordered_map<std::uint64_t, std::size_t> m_expandedSizes;
    std::size_t m_nested = 0;
};

} // namespace spandrel::io::svg::xml
