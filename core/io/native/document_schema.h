#pragma once

#include "core/io/native/fields.h"

/// The properties of a drawing as a whole.
namespace spandrel::io::native {

// clang-format off
template <> inline constexpr auto fieldsOf<Document> = std::tuple{
    Field{"swatches", &Document::swatches},
    Field{"width", &Document::width, pageLength},
    Field{"height", &Document::height, pageLength},
    Field{"background", &Document::background},
    Field{"title", &Document::title},
    Field{"annotations", &Document::annotations},
    Field{"resolution", &Document::resolution, Range{1, Document::finestResolution}},
    Field{"unit", &Document::unit},
    Field{"gridSpacing", &Document::gridSpacing, pageLength},
    Field{"showsGrid", &Document::showsGrid},
    Field{"guides", &Document::guides},
    Field{"currentLayer", &Document::currentLayer},
    Field{"rendering", &Document::rendering}};

template <> inline constexpr auto fieldsOf<Guide> = std::tuple{
    Field{"vertical", &Guide::vertical},
    Field{"position", &Guide::position}};

template <> inline constexpr auto fieldsOf<raster::RenderSettings> = std::tuple{
    Field{"antialias", &raster::RenderSettings::antialias},
    Field{"samples", &raster::RenderSettings::samples, Range{1, raster::RenderSettings::maximumSamples}},
    Field{"filter", &raster::RenderSettings::filter},
    Field{"gamma", &raster::RenderSettings::gamma, Range{Gamma::smallestExponent, Gamma::largestExponent}},
    Field{"blendSpace", &raster::RenderSettings::blendSpace},
    Field{"algorithms", &raster::RenderSettings::algorithms}};

template <> inline constexpr auto fieldsOf<scan::AlgorithmChoice> = std::tuple{
    Field{"line", &scan::AlgorithmChoice::line},
    Field{"circle", &scan::AlgorithmChoice::circle},
    Field{"polygon", &scan::AlgorithmChoice::polygon},
    Field{"triangle", &scan::AlgorithmChoice::triangle}};
// clang-format on

} // namespace spandrel::io::native
