#pragma once

#include "core/edit/tracing/trace_image.h"
#include "core/io/image/image_reader.h"
#include "tests/support/pictures.h"

namespace spandrel::testing {

inline Document pageOf(const QImage& image) { return io::image::pageOfImage(io::image::imageDataOf(image)); }

inline edit::tracing::Traced traced(
    const QImage& image, const edit::tracing::TraceOptions& options = {},
    const trace::Progress& progress = [](double) {})
{
    const Document page = pageOf(image);
    return edit::tracing::withImageTraced(page, edit::tracing::imagesIn(page, {}).at(0).node->key, options, progress);
}

inline std::vector<Shape> shapesIn(const Document& document)
{
    std::vector<Shape> shapes;
    forEachNode(document, [&](const Located& place) {
        if (const Shape* shape = place.node->shape())
            shapes.push_back(*shape);
    });
    return shapes;
}

/// The area that only one of the two paints, as a share of what the first paints.
inline double wrongShare(const Document& truth, const Document& other)
{
    const QImage wanted = picture(truth, 2);
    const QImage got = picture(other, 2);
    double wrong = 0;
    for (int y = 0; y < wanted.height(); ++y) {
        for (int x = 0; x < wanted.width(); ++x)
            wrong += std::abs(qAlpha(wanted.pixel(x, y)) - qAlpha(got.pixel(x, y))) / 255.0;
    }
    return wrong / paintedArea(wanted);
}

} // namespace spandrel::testing
