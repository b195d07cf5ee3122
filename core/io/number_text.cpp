#include "core/io/number_text.h"

#include <charconv>

namespace spandrel::io {
namespace {

template <typename Number, typename... Format> void appendFinite(std::string& out, Number value, Format... format)
{
    constexpr Number largest = std::numeric_limits<float>::max();
    // Adding zero turns -0 into 0, which is what a JSON parser makes of it.
    value = std::isnan(value) ? 0 : std::clamp(value, -largest, largest) + 0;
    std::array<char, 32> text{};
    out.append(text.data(), std::to_chars(text.data(), text.data() + text.size(), value, format...).ptr);
}

} // namespace

void appendNumber(std::string& out, double value, int digits)
{
    // Rounded output also drops the dust that a quarter turn leaves in a matrix.
    if (digits == exactDigits)
        appendFinite(out, value);
    else
        appendFinite(out, std::abs(value) < 1e-12 ? 0 : value, std::chars_format::general, digits);
}

void appendNumber(std::string& out, float value) { appendFinite(out, value); }

void appendHex(std::string& out, Color color)
{
    constexpr std::string_view hex = "0123456789abcdef";
    out += '#';
    for (const unsigned channel : {color.red, color.green, color.blue}) {
        out += hex[channel / 16];
        out += hex[channel % 16];
    }
}

void appendPath(std::string& out, const Path& path, int digits)
{
    static constexpr std::array letters{'M', 'L', 'C', 'Z'};
    static constexpr std::array pointCounts{1, 1, 3, 0};
    const Point* point = path.points().data();
    for (const Path::Verb verb : path.verbs()) {
        const auto kind = static_cast<std::size_t>(verb);
        out += letters[kind];
        for (int i = 0; i < pointCounts[kind]; ++i, ++point) {
            if (i > 0)
                out += ' ';
            appendNumber(out, point->x, digits);
            out += ' ';
            appendNumber(out, point->y, digits);
        }
    }
}

} // namespace spandrel::io
