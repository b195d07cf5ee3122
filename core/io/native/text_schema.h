#pragma once

#include "core/document/text_names.h"
#include "core/io/native/fields.h"

/// The properties of texts and fonts.
namespace spandrel::io::native {

// clang-format off
template <> inline constexpr auto fieldsOf<Text> = std::tuple{
    Field{"lineHeight", &Text::lineHeight},
    Field{"rules", &Text::rules},
    Field{"strut", &Text::strut, notNegative},
    Field{"direction", &Text::direction},
    Field{"writingMode", &Text::writingMode},
    Field{"flow", &Text::flow},
    Field{"boxWidth", &Text::boxWidth, notNegative},
    Field{"justified", &Text::justified},
    Field{"guides", &Text::guides},
    Field{"padding", &Text::padding, notNegative},
    Field{"pathStart", &Text::pathStart},
    Field{"pathFlipped", &Text::pathFlipped},
    Field{"runs", &Text::runs}};

template <> inline constexpr auto fieldsOf<TextGuide> = std::tuple{
    Field{"path", &TextGuide::path},
    Field{"follows", &TextGuide::source},
    Field{"placement", &TextGuide::placement}};

template <> inline constexpr auto fieldsOf<TextRun> = std::tuple{
    Field{"text", &TextRun::text},
    Field{"x", &TextRun::x},
    Field{"y", &TextRun::y},
    Field{"shift", &TextRun::shift},
    Field{"baselineShift", &TextRun::baselineShift},
    Field{"glyphAngle", &TextRun::glyphAngle},
    Field{"anchor", &TextRun::anchor},
    Field{"stretch", &TextRun::stretch, notNegative},
    Field{"script", &TextRun::script},
    Field{"orientation", &TextRun::orientation},
    Field{"font", &TextRun::font},
    Field{"style", &TextRun::style},
    Field{"decorationStyles", &TextRun::decorationStyles}};

template <> inline constexpr auto fieldsOf<DecorationStyle> = std::tuple{
    Field{"line", &DecorationStyle::line},
    Field{"style", &DecorationStyle::style}};

template <> inline constexpr auto fieldsOf<FontSetting> = std::tuple{
    Field{"tag", &FontSetting::tag},
    Field{"value", &FontSetting::value}};

template <> inline constexpr auto fieldsOf<Font> = std::tuple{
    Field{"families", &Font::families},
    Field{"size", &Font::size, notNegative},
    Field{"weight", &Font::weight, Range{1, 1000}},
    Field{"italic", &Font::italic},
    Field{"underline", &Font::underline},
    Field{"overline", &Font::overline},
    Field{"strikeOut", &Font::strikeOut},
    Field{"letterSpacing", &Font::letterSpacing},
    Field{"wordSpacing", &Font::wordSpacing},
    Field{"width", &Font::width, Range{1, 1000}},
    Field{"features", &Font::features},
    Field{"axes", &Font::axes}};
// clang-format on

} // namespace spandrel::io::native
