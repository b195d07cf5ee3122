#include "core/io/svg/convert/resources/resources.h"
#include "core/io/svg/css/property_values.h"

#include <numbers>

namespace spandrel::io::svg::convert::resources {
namespace {

constexpr double wholeTurn = 2 * std::numbers::pi;

std::optional<double> turnsOf(std::string_view word)
{
    if (word.ends_with('%'))
        return syntax::parseFraction(word);
    const auto angle = syntax::parseAngle(word);
    return angle ? std::optional(*angle / wholeTurn) : std::nullopt;
}

/// CSS mixes colours with their alpha multiplied in.
Color mixedAsInCss(Color from, Color to, double share)
{
    const double alpha = std::lerp(from.alpha, to.alpha, share);
    const double weight = alpha > 0 ? share * to.alpha / alpha : from.alpha > 0 ? 0 : 1;
    const auto channel = [&](std::uint8_t a, std::uint8_t b) {
        return static_cast<std::uint8_t>(std::lround(std::lerp(a, b, weight)));
    };
    return {channel(from.red, to.red), channel(from.green, to.green), channel(from.blue, to.blue),
            static_cast<float>(alpha)};
}

struct WrittenStop {
    /// Nothing for a hint, which says where two colours are mixed half and half.
    std::optional<Color> color;
    std::optional<double> offset;
};

/// Empty if one is wrong.
std::vector<WrittenStop> writtenStops(std::span<const std::string_view> parts, const Scope& scope)
{
    std::vector<WrittenStop> stops;
    for (const std::string_view part : parts) {
        const auto words = syntax::splitList(part, syntax::whiteSpace);
        const auto value = css::values::colorOrCurrent(words.front());
        const auto color = value ? std::optional(scope.style->resolved(*value)) : std::nullopt;
        if (words.size() > (color ? 3U : 1U) || (!color && (stops.empty() || !stops.back().color)))
            return {};
        if (color && words.size() == 1)
            stops.push_back({color, {}});
        for (const std::string_view word : std::span(words).subspan(color ? 1 : 0)) {
            stops.push_back({color, turnsOf(word)});
            if (!stops.back().offset)
                return {};
        }
    }
    return stops.empty() || stops.back().color ? stops : std::vector<WrittenStop>();
}

/// Offsets never fall, and those that are missing are spread evenly. They may lie outside 0 to 1.
std::vector<GradientStop> placedStops(std::span<const WrittenStop> written)
{
    std::vector<GradientStop> stops(written.size());
    stops.front().offset = written.front().offset.value_or(0);
    for (std::size_t i = 1, last = 0; i < written.size(); ++i) {
        if (!written[i].offset && i + 1 < written.size())
            continue;
        const double from = stops[last].offset;
        const double to = std::max(from, written[i].offset.value_or(1));
        for (std::size_t k = last + 1; k <= i; ++k)
            stops[k].offset = std::lerp(from, to, static_cast<double>(k - last) / static_cast<double>(i - last));
        last = i;
    }
    for (std::size_t i = 0; i < written.size(); ++i)
        stops[i].color = written[i].color
                             ? *written[i].color
                             : mixedAsInCss(stops[i - 1].color, written[i + 1].color.value_or(Color{}), 0.5);
    return stops;
}

std::vector<GradientStop> repeatedAllRound(const std::vector<GradientStop>& stops, Reading& reading)
{
    static constexpr double shortestPeriod = 1.0 / 3600;
    const double period = stops.back().offset - stops.front().offset;
    if (!(period >= shortestPeriod))
        return {stops.back()};
    const double first = stops.front().offset - std::ceil(stops.front().offset / period) * period;
    std::vector<GradientStop> all;
    for (int i = 0; i <= static_cast<int>(1 / period) + 1; ++i) {
        reading.spend({.bytes = 16 * stops.size() * sizeof(GradientStop)});
        for (const GradientStop& stop : stops)
            all.push_back({std::max(first + i * period + (stop.offset - stops.front().offset),
                                    all.empty() ? first : all.back().offset),
                           stop.color});
    }
    return all;
}

/// The part from 0 to 1, with stops added where ours would mix otherwise.
std::vector<GradientStop> withinOneTurn(const std::vector<GradientStop>& stops)
{
    static constexpr int addedSteps = 8;
    std::vector<GradientStop> kept;
    for (std::size_t i = 1; i < stops.size(); ++i) {
        const auto& [from, fromColor] = stops[i - 1];
        const auto& [to, toColor] = stops[i];
        if (to < 0 || from > 1)
            continue;
        const bool mixesOtherwise = fromColor.alpha != toColor.alpha && fromColor.alpha * toColor.alpha > 0 &&
                                    fromColor.withAlpha(1) != toColor.withAlpha(1);
        const int steps = mixesOtherwise && to > from ? addedSteps : 1;
        for (int step = 0; step <= steps; ++step) {
            const double offset = std::lerp(std::max(from, 0.0), std::min(to, 1.0), static_cast<double>(step) / steps);
            const GradientStop stop{offset,
                                    mixedAsInCss(fromColor, toColor, to > from ? (offset - from) / (to - from) : step)};
            if (kept.empty() || kept.back() != stop)
                kept.push_back(stop);
        }
    }
    if (kept.empty())
        kept.push_back({0, (stops.front().offset > 1 ? stops.front() : stops.back()).color});
    return kept;
}

} // namespace

std::optional<Gradient> conicGradient(const syntax::Scanner::Call& call, const Rect& frame, const Scope& scope)
{
    scope.reading.spend({.bytes = 64 * call.arguments.size()});
    const auto parts = syntax::splitList(call.arguments, ",");
    if (parts.empty())
        return std::nullopt;
    const auto heading = syntax::splitList(parts.front(), syntax::whiteSpace);
    const bool hasHeading = css::values::isListed(heading.front(), "from at");
    std::span<const std::string_view> words = hasHeading ? std::span(heading) : std::span<const std::string_view>();
    std::optional<double> start = 0;
    if (words.size() > 1 && syntax::sameWord(words[0], "from")) {
        start = syntax::parseAngle(words[1]);
        words = words.subspan(2);
    }
    if (!words.empty() && !syntax::sameWord(words[0], "at"))
        return std::nullopt;
    Point centre = frame.centre();
    if (!words.empty()) {
        const auto given = positionIn(frame, words.subspan(1), scope);
        if (!given)
            return std::nullopt;
        centre = *given;
    }
    const auto written = writtenStops(std::span(parts).subspan(hasHeading ? 1 : 0), scope);
    if (!start || written.empty())
        return std::nullopt;

    const auto stops = placedStops(written);
    const bool repeats = syntax::sameWord(call.name, "repeating-conic-gradient");
    // CSS starts at the top.
    return Gradient{.kind = Gradient::Kind::Conic,
                    .endRadius = std::min(frame.width(), frame.height()) / 2,
                    .stops = withinOneTurn(repeats ? repeatedAllRound(stops, scope.reading) : stops),
                    .transform = Transform::translation(centre) * Transform::rotation(*start - wholeTurn / 4)};
}

} // namespace spandrel::io::svg::convert::resources
