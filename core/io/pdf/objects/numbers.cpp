#include "core/io/pdf/objects/numbers.h"

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>
#include <cstdint>

namespace spandrel::io::pdf::objects {
namespace {

constexpr std::array<std::int64_t, 10> powersOfTen{1,       10,        100,        1000,        10'000,
                                                   100'000, 1'000'000, 10'000'000, 100'000'000, 1'000'000'000};
constexpr int mostPlaces = powersOfTen.size() - 1;

} // namespace

void appendDecimal(std::string& out, double value, int places)
{
    // Viewers read whole numbers into 32 bits.
    constexpr double largest = 2e9;
    const std::int64_t unit = powersOfTen[static_cast<std::size_t>(std::clamp(places, 0, mostPlaces))];
    const double size = std::isnan(value) ? 0 : std::min(std::abs(value), largest);
    const std::int64_t scaled = std::llround(size * static_cast<double>(unit));
    std::array<char, 32> text{};
    char* end = text.data();
    if (value < 0 && scaled != 0)
        *end++ = '-';
    end = std::to_chars(end, end + 12, scaled / unit).ptr;
    if (const std::int64_t fraction = scaled % unit; fraction != 0) {
        // The added unit keeps the fraction's leading zeros, and the point takes its place.
        char* point = end;
        end = std::to_chars(end, end + 12, unit + fraction).ptr;
        *point = '.';
        while (end[-1] == '0')
            --end;
    }
    out.append(text.data(), end);
}

void appendSignificant(std::string& out, double value, int digits)
{
    int places = digits - 1;
    for (double size = std::abs(value); size >= 10 && places > 0; size /= 10)
        --places;
    for (double size = std::abs(value); size < 1 && places < mostPlaces; size *= 10)
        ++places;
    appendDecimal(out, value, places);
}

std::string hexOf(std::uint32_t value, int bytes)
{
    std::string text;
    for (int shift = 8 * bytes - 4; shift >= 0; shift -= 4)
        text += "0123456789ABCDEF"[(value >> shift) & 15];
    return text;
}

std::string hexOf(QStringView text)
{
    std::string digits;
    for (const QChar unit : text)
        digits += hexOf(unit.unicode(), 2);
    return digits;
}

} // namespace spandrel::io::pdf::objects
