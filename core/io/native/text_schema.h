#pragma once

#include "core/io/native/fields.h"

/// The properties of texts and fonts.
namespace spandrel::io::native {

// clang-format off
template <> inline constexpr auto fieldsOf<Text> = std::tuple{
    Field{"lineHeight", &Text::lineHeight},
    Field{"runs", &Text::runs}};

template <> inline constexpr auto fieldsOf<TextRun> = std::tuple{
    Field{"text", &TextRun::text},
    Field{"x", &TextRun::x},
    Field{"y", &TextRun::y},
    Field{"shift", &TextRun::shift},
    Field{"baselineShift", &TextRun::baselineShift},
    Field{"glyphAngle", &TextRun::glyphAngle},
    Field{"anchor", &TextRun::anchor},
    Field{"font", &TextRun::font},
    Field{"style", &TextRun::style}};

template <> inline constexpr auto fieldsOf<Font> = std::tuple{
    Field{"families", &Font::families},
    Field{"size", &Font::size, notNegative},
    Field{"weight", &Font::weight, Range{1, 1000}},
    Field{"italic", &Font::italic},
    Field{"underline", &Font::underline},
    Field{"overline", &Font::overline},
    Field{"strikeOut", &Font::strikeOut},
    Field{"letterSpacing", &Font::letterSpacing},
    Field{"wordSpacing", &Font::wordSpacing}};
// clang-format on

} // namespace spandrel::io::native
