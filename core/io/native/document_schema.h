#pragma once

#include "core/io/native/fields.h"

/// The properties of a drawing as a whole.
namespace spandrel::io::native {

inline constexpr Range onCanvas{-100 * Document::largestSide, 100 * Document::largestSide};
inline constexpr Range pageKeys{0, 1'000'000'000};

// clang-format off
template <> inline constexpr auto fieldsOf<Document> = std::tuple{
    Field{"swatches", &Document::swatches},
    Field{"width", &Document::width, pageLength},
    Field{"height", &Document::height, pageLength},
    Field{"origin", &Document::origin, onCanvas},
    Field{"pageName", &Document::pageName},
    Field{"pageKey", &Document::pageKey, pageKeys},
    Field{"morePages", &Document::morePages},
    Field{"bleed", &Document::bleed, Range{0, Document::largestSide}},
    Field{"cropMarks", &Document::cropMarks},
    Field{"exports", &Document::exports},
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

template <> inline constexpr auto fieldsOf<Page> = std::tuple{
    Field{"key", &Page::key, pageKeys},
    Field{"name", &Page::name},
    Field{"origin", &Page::origin, onCanvas},
    Field{"width", &Page::width, pageLength},
    Field{"height", &Page::height, pageLength}};

template <> inline constexpr auto fieldsOf<KeptExport> = std::tuple{
    Field{"path", &KeptExport::path},
    Field{"pages", &KeptExport::pages, pageKeys},
    Field{"objects", &KeptExport::objects},
    Field{"options", &KeptExport::options}};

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
