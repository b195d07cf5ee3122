#pragma once

#include "core/io/syntax/scanner.h"

#include <cstdint>
#include <functional>

namespace spandrel::io::syntax {

struct Length {
    /// Absolute units become pixels as they are read.
    enum class Unit : std::uint8_t { Pixels, Percent, Em, Ex, Ch, Cap, Lh, Rem, Rlh, Vw, Vh, Vmin, Vmax, Formula };

    double value = 0;
    Unit unit = Unit::Pixels;
    /// A calc() or the like that has relative units.
    std::string_view formula = {};

    static constexpr Length percent(double value) { return {value, Unit::Percent}; }
    constexpr bool isPercent() const { return unit == Unit::Percent; }
    constexpr bool hasPercentages() const { return isPercent() || formula.find('%') != std::string_view::npos; }
    /// Works out a formula. `pixelsOf` gets each of its terms.
    double evaluated(const std::function<double(const Length&)>& pixelsOf) const;
};

/// A number, or a formula of numbers.
std::optional<double> readNumber(Scanner& in);
std::optional<Length> readLength(Scanner& in);
/// In radians. A bare number counts degrees.
std::optional<double> readAngle(Scanner& in);
/// A number, or a percentage of one.
std::optional<double> readFraction(Scanner& in);

/// These take a whole value, and give nothing if anything follows it.
std::optional<double> parseNumber(std::string_view text);
std::optional<Length> parseLength(std::string_view text);
std::optional<double> parseAngle(std::string_view text);
std::optional<double> parseFraction(std::string_view text);
/// Empty if any item is wrong.
std::vector<double> parseNumbers(std::string_view text);
std::vector<Length> parseLengths(std::string_view text);

/// What `url(...)` at the scanner names.
std::optional<std::string_view> readUrl(Scanner& in);

} // namespace spandrel::io::syntax
