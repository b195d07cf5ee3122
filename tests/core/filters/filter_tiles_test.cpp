#include "core/raster/effects/tile_store.h"
#include "core/scene/changed_areas.h"
#include "tests/core/filters/filter_fixture.h"

#include <numbers>

using namespace spandrel;
using namespace spandrel::testing;

/// Filters are worked out a tile at a time and at several resolutions, and none of that may show.
class FilterTilesTest : public QObject {
    Q_OBJECT

private slots:
    void aPartIsThatPartOfTheWhole()
    {
        for (const QByteArray& primitives : sampleFilters()) {
            const Document drawing = sampleDrawing(primitives);
            for (const Transform& zoom : {Transform::scaling(4, 4), Transform{2.4, 1.8, -1.8, 2.4, 150, 0}}) {
                const QImage whole = renderImage(drawing, {zoom, {0, 0, 400, 400}});
                QVERIFY2(paintedArea(whole) > 5000, primitives);
                for (const QRect part : {QRect(70, 120, 30, 20), QRect(235, 230, 9, 60)})
                    QVERIFY2(largestDifference(
                                 renderImage(drawing,
                                             {zoom, {part.left(), part.top(), part.right() + 1, part.bottom() + 1}}),
                                 whole.copy(part)) <= 1,
                             primitives);
            }
        }
    }

    void threadsAndInstructionSetsChangeNothing()
    {
        for (const QByteArray& primitives : sampleFilters()) {
            const Document drawing = sampleDrawing(primitives);
            const auto rendered = [&](const raster::Execution& execution) {
                return renderImage(drawing, View::ofPage(drawing, 3), raster::PixelLayout::Argb32, execution);
            };
            const QImage single = rendered({.threads = 1});
            QVERIFY2(rendered({.threads = 4}) == single, primitives);
            QVERIFY2(largestDifference(rendered({.plain = true}), single) <= 1, primitives);
        }
    }

    void aBlurredEdgeIsAGaussianAtAnyZoom()
    {
        // The second blurs what a threshold gives, which cannot simply be drawn smaller.
        const QByteArray hardened = "<feComponentTransfer><feFuncA type='linear' slope='127'/></feComponentTransfer>";
        for (const QByteArray& first : {QByteArray(), hardened})
            for (const int zoom : {1, 7, 256}) {
                const Document drawing =
                    readBody(filteredBody(first + "<feGaussianBlur stdDeviation='2'/>", "<path d='M0 0H50V99H0'/>"))
                        .document;
                const QImage row = renderImage(
                    drawing, {Transform::scaling(zoom, zoom), {44 * zoom, 50 * zoom, 56 * zoom, 50 * zoom + 1}});
                for (int x = 0; x < row.width(); ++x) {
                    const double expected = 127.5 * std::erfc(((x + 0.5) / zoom - 6) / (2 * std::numbers::sqrt2));
                    QVERIFY2(std::abs(qAlpha(row.pixel(x, 0)) - expected) < 2.5,
                             qPrintable(QString("zoom %1, x %2").arg(zoom).arg(x)));
                }
            }
    }

    void aWideDilationIsExact()
    {
        const auto dots = [](int by) {
            return QString("<path d='M%1 %2h%3v%3h-%3z' fill='red'/><path d='M%4 %5h%3v%3h-%3z' fill='red'/>")
                .arg(41 - by)
                .arg(37 - by)
                .arg(1 + 2 * by)
                .arg(58 - by)
                .arg(66 - by)
                .toUtf8();
        };
        const auto change = [](const char* kind, int by) {
            return QString("<feMorphology operator='%1' radius='%2'/>").arg(kind).arg(by).toUtf8();
        };
        QCOMPARE(pictureOfBody(filteredBody(change("dilate", 33), dots(0)), 9), pictureOfBody(dots(33), 9));
        QCOMPARE(pictureOfBody(filteredBody(change("erode", 30), "<path d='M5 9H90V80H5'/>"), 9),
                 pictureOfBody("<path d='M35 39H60V50H35'/>", 9));
    }

    void aDeepZoomCostsOnlyWhatShows()
    {
        // The whole picture would have 10^12 pixels.
        for (const QByteArray& primitives : sampleFilters()) {
            const Document drawing = sampleDrawing(primitives);
            const QImage close =
                renderImage(drawing, {Transform::scaling(1e4, 1e4), {305'000, 405'000, 305'001, 405'001}});
            QVERIFY2(largestDifference(close, picture(drawing, 5).copy(152, 202, 1, 1)) <= 24, primitives);
        }
    }

    void aShadowFromFarAwayStaysSharp()
    {
        const Effect shadow{Effect::Kind::DropShadow, {}, {1e6, 1e6}, Color{0, 0, 255}};
        Path both = Path::rectangle({90, 90, 95, 95});
        both.append(Path::polygon(Ring{{-1e6 + 20, -2e6}, {-1e6 + 20, 2e6}, {-3e6, 0}}));
        const QImage image = picture(documentOf({withEffects(filled(both, Color{255, 0, 0}), {shadow})}));
        QCOMPARE(image.pixel(19, 50), qRgb(0, 0, 255));
        QCOMPARE(qAlpha(image.pixel(20, 50)), 0);
        QCOMPARE(image.pixel(92, 92), qRgb(255, 0, 0));
    }

    void theBackdropIsReadFromOutsideTheView()
    {
        const Document drawing =
            readBody("<path d='M5 5h9v9H5' fill='red'/>" + filteredBody("<feOffset in='BackgroundImage' dx='50'/>"))
                .document;
        QCOMPARE(renderImage(drawing, {{}, {60, 8, 61, 9}}).pixel(0, 0), qRgb(255, 0, 0));
        const std::vector<Rect> areas = changedAreas(drawing, withRemoved(drawing, {leavesOf(drawing)[0].node->key}));
        QVERIFY(std::ranges::any_of(areas, [](const Rect& area) { return area.contains(Point{60, 8}); }));
    }

    void theStoreKeepsToItsBudgetAndRefusesTooMuchWork()
    {
        using raster::effects::Plane;
        // The tiles share one plane, and each counts as a mebibyte.
        const Plane plane = Plane::filled(1 << 16, 1);
        raster::effects::TileStore store;
        int made = 0;
        const auto get = [&](int column) {
            return store.get({&store, 0, 0, column, 0}, [&] {
                ++made;
                return raster::effects::Planes{{0, 0, 256, 256}, {plane, plane, plane, plane}};
            });
        };
        for (int column = 0; column < 1000; ++column)
            get(column);
        get(999);
        QCOMPARE(made, 1000);
        get(0);
        QCOMPARE(made, 1001);

        // What one tile needs stays for the next, as far as the limit allows.
        const auto needing = [&](int count) {
            store.get({nullptr, 0, 0, count, 0}, [&] {
                for (int column = 1; column <= count; ++column)
                    get(-column);
                return get(-count);
            });
            made = 0;
            get(-1);
            return made;
        };
        QCOMPARE(needing(200), 0);
        QCOMPARE(needing(600), 1);

        raster::effects::TileStore::Waiting waiting;
        for (int i = 0; i < 95; ++i)
            waiting.add(get(0));
        QVERIFY_THROWS_EXCEPTION(std::length_error, waiting.add(get(0)));

        const auto endless = [&] {
            raster::effects::TileStore::spend(raster::filter_limits::work + 1);
            return get(0);
        };
        QVERIFY_THROWS_EXCEPTION(std::length_error, store.get({}, endless));
    }
};

SPANDREL_SUITE(FilterTilesTest)
#include "filter_tiles_test.moc"
