#include "core/fill/pixel/seed_fill.h"
#include "tests/core/fill/line_art.h"
#include "tests/support/suite.h"

#include <rapidcheck.h>

using namespace spandrel;
using namespace spandrel::testing;

/// The reference knows no geometry: it floods a magnified picture of the lines.
class FillPropertyTest : public QObject {
    Q_OBJECT

    static constexpr int side = 40;
    static constexpr int zoom = 4;

    static double within(double least, double most)
    {
        return least + (most - least) * *rc::gen::resize(100, rc::gen::inRange(0, 1000)) / 1000;
    }
    static Point anywhere() { return {within(-10, side + 10), within(-10, side + 10)}; }

    static Document lineArt()
    {
        std::vector<NodePtr> objects{whitePaper()};
        for (int count = static_cast<int>(within(3, 10)); count > 0; --count) {
            Path path;
            path.moveTo(anywhere());
            const std::array points{anywhere(), anywhere(), anywhere()};
            if (count % 2 == 0)
                path.lineTo(points[0]);
            else
                path.cubicTo(points[0], points[1], points[2]);
            objects.push_back(inked(path, within(2, 4)));
        }
        Document document = documentOf(objects, side, side);
        document.rendering.gamma = {1};
        return document;
    }

    static fill::pixel::PixelMask flooded(const QImage& image, Pixel seed, int tolerance, bool corners)
    {
        return fill::pixel::spanFill(
            {reinterpret_cast<const std::uint32_t*>(image.constBits()), image.width(), image.height()},
            {seed, corners, tolerance});
    }

    /// Whether all the paper in a pixel of the page lies in the region.
    static bool hasOnly(const fill::pixel::PixelMask& region, const QImage& lines, Pixel pixel)
    {
        bool touched = false;
        for (int y = pixel.y * zoom; y < (pixel.y + 1) * zoom; ++y) {
            for (int x = pixel.x * zoom; x < (pixel.x + 1) * zoom; ++x) {
                if (!region.contains({x, y}) && qGreen(lines.pixel(x, y)) > 0)
                    return false;
                touched = touched || region.contains({x, y});
            }
        }
        return touched;
    }

private slots:
    void randomLineArtHasNeitherHaloNorLeak()
    {
        QVERIFY(rc::check([] {
            const Document document = lineArt();
            const QImage lines = picture(document, zoom);
            const Pixel seed{static_cast<int>(within(0, side * zoom)), static_cast<int>(within(0, side * zoom))};
            RC_PRE(lines.pixel(seed.x, seed.y) == shownWhite);
            const Document result = poured(document, Point{seed.x + 0.5, seed.y + 0.5} / zoom);

            // Pure paper is surely connected; a fill that passes a pixel of solid ink has surely leaked.
            const fill::pixel::PixelMask sure = flooded(lines, seed, 0, false).grown();
            const fill::pixel::PixelMask possible = flooded(lines, seed, 254, true).grown().grown();
            const QImage close = picture(result, zoom);
            for (int y = 0; y < side * zoom; ++y) {
                for (int x = 0; x < side * zoom; ++x) {
                    const QRgb shown = close.pixel(x, y);
                    if ((sure.contains({x, y}) && lines.pixel(x, y) == shownWhite && qGreen(shown) > 2) ||
                        (!possible.contains({x, y}) && qRed(shown) - qGreen(shown) > 24))
                        RC_FAIL("wrong paint at " + std::to_string(x) + ", " + std::to_string(y));
                }
            }
            const QImage here = picture(result);
            const QImage elsewhere = viewedElsewhere(result);
            for (int y = 0; y < side; ++y)
                for (int x = 0; x < side; ++x)
                    if (hasOnly(sure, lines, {x, y}) &&
                        (qGreen(here.pixel(x, y)) > 4 || qGreen(elsewhere.pixel(x, y)) > 12))
                        RC_FAIL("halo at " + std::to_string(x) + ", " + std::to_string(y));
        }));
    }
};

SPANDREL_SUITE(FillPropertyTest)
#include "fill_property_test.moc"
