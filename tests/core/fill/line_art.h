#pragma once

#include "core/edit/bucket.h"
#include "core/edit/live_fills.h"
#include "core/edit/transform.h"
#include "tests/support/pictures.h"

namespace spandrel::testing {

inline constexpr Color redPaint{255, 0, 0};
inline constexpr Color greenPaint{0, 255, 0};
inline constexpr Color bluePaint{0, 0, 255};

inline NodePtr whitePaper() { return filled(Path::rectangle({0, 0, 100, 100}), Color::white()); }

inline NodePtr inked(const Path& path, double width = 2, Color color = Color::black())
{
    return stroked(path, color, {.width = width, .cap = LineCap::Round});
}

inline NodePtr inkLine(Point from, Point to, double width = 2, Color color = Color::black())
{
    return inked(Path::polygon(Ring{from, to}, false), width, color);
}

inline Document poured(const Document& document, Point seed, const fill::BucketSettings& settings = {},
                       const Paint& paint = redPaint)
{
    return edit::withLiveFillsUpdated(document,
                                      edit::withFill(document, fill::planFill(document, seed, settings), paint));
}

inline Document movedBy(const Document& document, const KeySet& keys, const Transform& transform)
{
    return edit::withLiveFillsUpdated(document, edit::withTransformed(document, keys, transform));
}

/// The colour at the centre of a pixel, as 0xAARRGGBB.
inline QRgb shownAt(const Document& document, int x, int y)
{
    const Color color = fill::colorSeenAt(document, {x + 0.5, y + 0.5});
    return qRgba(color.red, color.green, color.blue, qRound(color.alpha * 255));
}

inline constexpr QRgb shownRed = 0xFFFF0000;
inline constexpr QRgb shownGreen = 0xFF00FF00;
inline constexpr QRgb shownBlue = 0xFF0000FF;
inline constexpr QRgb shownWhite = 0xFFFFFFFF;
inline constexpr QRgb shownBlack = 0xFF000000;

inline std::vector<Located> bucketFills(const Document& document)
{
    std::vector<Located> fills;
    forEachNode(document, [&](const Located& place) {
        if (fill::isBucketFill(*place.node))
            fills.push_back(place);
    });
    return fills;
}

/// As other viewers show it, with coverage used as opacity.
inline QImage viewedElsewhere(Document document, double scale = 1)
{
    document.rendering = {.antialias = raster::Antialias::Area, .gamma = {1}};
    return picture(document, scale);
}

/// Red paint and black ink have no green, so any is paper that shows through.
inline int paperShowing(const QImage& image, const PixelRect& area)
{
    int most = 0;
    for (int y = area.top; y < area.bottom; ++y)
        for (int x = area.left; x < area.right; ++x)
            most = std::max(most, qGreen(image.pixel(x, y)));
    return most;
}

} // namespace spandrel::testing
