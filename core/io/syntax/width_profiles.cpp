#include "core/io/syntax/width_profiles.h"

#include "core/io/number_text.h"
#include "core/io/syntax/length.h"

#include <algorithm>
#include <zlib.h>

namespace spandrel::io::syntax {

std::string spellProfiles(std::span<const WidthProfile> profiles)
{
    constexpr int significantDigits = 6;
    std::string text;
    for (const WidthProfile& profile : profiles) {
        for (const WidthStop& stop : profile) {
            for (const double number : {stop.at, stop.factor, stop.slope}) {
                if (!text.empty())
                    text += ' ';
                appendNumber(text, number, significantDigits);
            }
        }
        text += ';';
    }
    return text;
}

std::optional<std::vector<WidthProfile>> parseProfiles(std::string_view text)
{
    const auto isInRange = [](const WidthStop& stop) {
        return stop.at >= 0 && stop.at <= 1 && stop.factor >= 0 && stop.factor <= 1;
    };
    std::vector<WidthProfile> profiles;
    for (std::size_t end = text.find(';'); end != std::string_view::npos; end = text.find(';')) {
        const std::string_view list = trimmed(text.substr(0, end));
        text.remove_prefix(end + 1);
        const std::vector<double> numbers = parseNumbers(list);
        WidthProfile& profile = profiles.emplace_back();
        for (std::size_t i = 0; i + 2 < numbers.size(); i += 3)
            profile.push_back({numbers[i], numbers[i + 1], numbers[i + 2]});
        if (numbers.size() % 3 != 0 || numbers.empty() != list.empty() || !std::ranges::all_of(profile, isInRange) ||
            !std::ranges::is_sorted(profile, {}, &WidthStop::at))
            return std::nullopt;
    }
    return profiles.empty() || !trimmed(text).empty() ? std::nullopt : std::optional(profiles);
}

std::string checksumOf(std::string_view pathData)
{
    return std::to_string(crc32_z(0, reinterpret_cast<const Bytef*>(pathData.data()), pathData.size()));
}

} // namespace spandrel::io::syntax
