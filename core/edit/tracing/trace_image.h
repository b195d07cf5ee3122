#pragma once

#include "core/edit/structure.h"
#include "core/trace/limits.h"
#include "core/trace/modes.h"

namespace spandrel::edit::tracing {

struct TraceOptions {
    trace::Mode mode = trace::Mode::Ink;
    /// The most that Mode::Colors may use. Zero: as many as stand out.
    int colors = 0;
    /// How dark, from 0 for paper to 1 for solid ink, a pixel has to be to count as ink.
    double threshold = 0.5;
    /// Marks of a smaller area, in the image's pixels, are left out. By default it grows with the image.
    std::optional<double> speckArea = {};
    /// Multiplies how far curves may stray from the edges. More gives fewer nodes.
    double smoothing = 1;
    /// The image stays under its tracing, hidden.
    bool keepsImage = false;
};

struct Traced {
    Document document;
    NodeKey made = 0;
    std::size_t objects = 0;
    std::size_t nodes = 0;
    std::size_t colors = 1;
};

/// The visible images among the nodes or inside them, or with no keys in the whole drawing, back to front.
std::vector<Located> imagesIn(const Document& document, const KeySet& keys);

double usualSpeckArea(const Bitmap& image);

/// Puts paths in the place of an image. A locked one stays as it is, and they go on a new layer above it.
/// Throws Failure, with what to try, if the image is past a limit or nothing is found. Watches the CancellationScope.
Traced withImageTraced(
    const Document& document, NodeKey image, const TraceOptions& options,
    const trace::Progress& progress = [](double) {});

} // namespace spandrel::edit::tracing
