#pragma once

#include <cstddef>

/// What the SVG reader refuses to go past. docs/limits.md states the same figures.
namespace spandrel::io::svg::limits {

/// For a file's text after gzip and entities, and again for all the attributes that references repeat.
inline constexpr std::size_t mebibytes = 256;
inline constexpr std::size_t bytes = mebibytes << 20;
/// In a file, and again with every copy that references make.
inline constexpr std::size_t elements = 1'000'000;
/// Of elements, and again through references. It keeps every recursion over the result within a small stack.
inline constexpr std::size_t depth = 128;
/// Entities whose text refers to other entities; Expat expands these recursively.
inline constexpr std::size_t nestedEntities = 200;
/// Tests of selectors, and declarations handed to elements.
inline constexpr std::size_t styleSteps = 50'000'000;
inline constexpr std::size_t cascadeLayers = 10'000;
inline constexpr std::size_t characters = 250'000;
inline constexpr std::size_t imagePixels = 512'000'000;
inline constexpr std::size_t linkedFiles = 10'000;
inline constexpr std::size_t linkedMebibytes = 1024;
/// Warnings past this many are summed up in one.
inline constexpr std::size_t warnings = 40;

} // namespace spandrel::io::svg::limits
