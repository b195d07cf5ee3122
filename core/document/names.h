#pragma once

#include "core/document/document.h"

#include <string_view>

namespace spandrel::inline document {

/// How each choice is spelled in files and on the command line, in the order of its enumeration.
/// Where SVG has a word, it is SVG's. Released spellings never change.
template <typename Enum> inline constexpr auto spellings = nullptr;

template <typename... Words> constexpr auto spelled(Words... words) { return std::array{std::string_view(words)...}; }

template <>
inline constexpr auto spellings<raster::Antialias> = spelled("seamless", "exact", "area", "none", "supersample",
                                                             "adaptive", "stochastic", "accumulate");
template <> inline constexpr auto spellings<raster::SampleFilter> = spelled("box", "weighted", "bartlett", "gaussian");
template <> inline constexpr auto spellings<BlendSpace> = spelled("srgb", "linear");
template <>
inline constexpr auto spellings<BlendMode> = spelled("normal", "multiply", "screen", "overlay", "darken", "lighten",
                                                     "color-dodge", "color-burn", "hard-light", "soft-light",
                                                     "difference", "exclusion", "hue", "saturation", "color",
                                                     "luminosity", "plus-lighter");
template <>
inline constexpr auto spellings<scan::LineAlgorithm> = spelled("direct", "dda", "error", "bresenham", "midpoint");
template <> inline constexpr auto spellings<scan::CircleAlgorithm> = spelled("midpoint", "bresenham");
template <>
inline constexpr auto spellings<scan::PolygonAlgorithm> = spelled("intersections", "edge-table", "critical-points");
template <> inline constexpr auto spellings<scan::TriangleAlgorithm> = spelled("edge-functions", "edge-walk");
template <> inline constexpr auto spellings<FillRule> = spelled("nonzero", "evenodd");
template <> inline constexpr auto spellings<LineCap> = spelled("butt", "round", "square");
template <> inline constexpr auto spellings<LineJoin> = spelled("miter", "miter-clip", "round", "bevel");
template <> inline constexpr auto spellings<Spread> = spelled("pad", "reflect", "repeat");
template <> inline constexpr auto spellings<Gradient::Kind> = spelled("linear", "radial", "conic");
template <>
inline constexpr auto spellings<Arrowhead> = spelled("none", "triangle", "open", "circle", "square", "diamond", "bar");
template <> inline constexpr auto spellings<StrokeAlignment> = spelled("centre", "inside", "outside");
template <> inline constexpr auto spellings<EllipseForm::Closure> = spelled("pie", "chord", "open");
template <> inline constexpr auto spellings<TextAnchor> = spelled("start", "middle", "end");
template <> inline constexpr auto spellings<Mask::Kind> = spelled("luminance", "alpha");
template <> inline constexpr auto spellings<Unit> = spelled("px", "mm", "in");

/// The stem of the ids that are made for it, and its type in `info --list`.
inline QString kindOf(const Node& node)
{
    return match(
        node.content, [](const Shape&) { return "shape"; },
        [](const Group& group) { return group.isLayer ? "layer" : "group"; }, [](const Text&) { return "text"; },
        [](const Image&) { return "image"; }, [](const Copy&) { return "copy"; });
}

template <typename Enum> QString nameOf(Enum value)
{
    const std::string_view word = spellings<Enum>.at(static_cast<std::size_t>(value));
    return QString::fromLatin1(word.data(), static_cast<qsizetype>(word.size()));
}

template <typename Enum> std::optional<Enum> fromName(std::string_view word)
{
    const auto found = std::ranges::find(spellings<Enum>, word);
    if (found == spellings<Enum>.end())
        return std::nullopt;
    return static_cast<Enum>(found - spellings<Enum>.begin());
}

template <typename Enum> std::optional<Enum> fromName(const QString& word)
{
    return fromName<Enum>(std::string_view(word.toStdString()));
}

template <typename Enum> QStringList allNames()
{
    QStringList names;
    for (std::size_t i = 0; i < spellings<Enum>.size(); ++i)
        names.append(nameOf(static_cast<Enum>(i)));
    return names;
}

} // namespace spandrel::inline document
