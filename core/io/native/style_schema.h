#pragma once

#include "core/io/native/fields.h"

/// The properties of styles, pens and paints.
namespace spandrel::io::native {

// clang-format off
template <> inline constexpr auto fieldsOf<Style> = std::tuple{
    Field{"fill", &Style::fill},
    Field{"fillOpacity", &Style::fillOpacity, share},
    Field{"fillRule", &Style::fillRule},
    Field{"stroke", &Style::stroke},
    Field{"strokeOpacity", &Style::strokeOpacity, share},
    Field{"pen", &Style::pen},
    Field{"strokeBehindFill", &Style::strokeBehindFill},
    Field{"strokeAlignment", &Style::strokeAlignment},
    Field{"startArrow", &Style::startArrow},
    Field{"endArrow", &Style::endArrow}};

template <> inline constexpr auto fieldsOf<Pen> = std::tuple{
    Field{"width", &Pen::width, notNegative},
    Field{"hairline", &Pen::hairline},
    Field{"cap", &Pen::cap},
    Field{"join", &Pen::join},
    Field{"miterLimit", &Pen::miterLimit, notNegative},
    Field{"dashes", &Pen::dashes},
    Field{"dashOffset", &Pen::dashOffset},
    Field{"profiles", &Pen::profiles}};

template <> inline constexpr auto fieldsOf<WidthStop> = std::tuple{
    Field{"at", &WidthStop::at, share},
    Field{"factor", &WidthStop::factor, share},
    Field{"slope", &WidthStop::slope}};

template <> inline constexpr auto fieldsOf<Gradient> = std::tuple{
    Field{"kind", &Gradient::kind},
    Field{"start", &Gradient::start},
    Field{"end", &Gradient::end},
    Field{"startRadius", &Gradient::startRadius, notNegative},
    Field{"endRadius", &Gradient::endRadius, notNegative},
    Field{"spread", &Gradient::spread},
    Field{"transform", &Gradient::transform},
    Field{"stops", &Gradient::stops}};

template <> inline constexpr auto fieldsOf<GradientStop> = std::tuple{
    Field{"offset", &GradientStop::offset, share},
    Field{"color", &GradientStop::color}};

template <> inline constexpr auto fieldsOf<Pattern> = std::tuple{
    Field{"content", &Pattern::content},
    Field{"tile", &Pattern::tile},
    Field{"transform", &Pattern::transform}};
// clang-format on

} // namespace spandrel::io::native
