#include "core/edit/shading.h"
#include "tests/support/pictures.h"
#include "tests/support/suite.h"

#include <QSet>

using namespace spandrel;
using namespace spandrel::testing;

/// The classic algorithms as they come out of the renderer.
class PixelPictureTest : public QObject {
    Q_OBJECT

    static QImage hard(const std::vector<NodePtr>& objects, const scan::AlgorithmChoice& algorithms = {})
    {
        Document document = documentOf(objects, 150, 150);
        document.rendering = {.antialias = raster::Antialias::None, .algorithms = algorithms};
        return picture(document);
    }

    static QSet<QRgb> colorsOf(const QImage& image)
    {
        QSet<QRgb> colors;
        for (int y = 0; y < image.height(); ++y)
            for (int x = 0; x < image.width(); ++x)
                colors.insert(qAlpha(image.pixel(x, y)) == 0 ? 0 : image.pixel(x, y));
        return colors;
    }

private slots:
    void aTranslucentStrokeBlendsEachPixelOnce()
    {
        const Path star = Path::polygon(Ring{{70, 5}, {110, 140}, {5, 50}, {140, 50}, {30, 140}});
        for (const double width : {1, 4})
            QCOMPARE(colorsOf(hard({stroked(star, Color{0, 0, 0, 0.4F}, {.width = width})})),
                     (QSet<QRgb>{0, 0x66000000}));
    }

    void shapesThatShareACurveNeitherOverlapNorGap()
    {
        const auto half = [](double side) {
            Path path;
            path.moveTo({40.3, 0});
            path.cubicTo({200, 60}, {-50, 80}, {90.7, 150});
            path.lineTo({side, 150});
            path.lineTo({side, 0});
            return filled(path, Color{0, 0, 0, 0.4F});
        };
        for (const auto polygon : {scan::PolygonAlgorithm::Intersections, scan::PolygonAlgorithm::EdgeTable,
                                   scan::PolygonAlgorithm::CriticalPoints})
            QCOMPARE(colorsOf(hard({half(0), half(150)}, {.polygon = polygon})), QSet<QRgb>{0x66000000});
    }

    void aShadedLineRunsFromOneColourToTheOther()
    {
        const QImage image =
            hard({edit::makeShadedShape({{{5.5, 5.5}, {200, 0, 0}}, {{55.5, 105.5}, {0, 0, 100}}}, 1)});
        QCOMPARE(image.pixel(5, 5), qRgb(200, 0, 0));
        QCOMPARE(image.pixel(30, 55), qRgb(100, 0, 50));
        QCOMPARE(image.pixel(55, 105), qRgb(0, 0, 100));
        QCOMPARE(paintedArea(image), 101.0);
    }

    void bothTriangleAlgorithmsShadeAlike()
    {
        const NodePtr triangle = edit::makeShadedShape(
            {{{0.5, 0.5}, {255, 0, 0}}, {{90.5, 0.5}, {0, 255, 0}}, {{0.5, 90.5}, {0, 0, 255}}}, 0);
        const QImage image = hard({triangle});
        QCOMPARE(image.pixel(30, 30), qRgb(85, 85, 85));
        QCOMPARE(hard({triangle}, {.triangle = scan::TriangleAlgorithm::EdgeWalk}), image);
    }

    void inAreaModeAHairlineHasOnePixelOfInkInEachColumn()
    {
        const NodePtr line =
            stroked(Path::polygon(Ring{{10, 10.3}, {90, 70}}, false), Color::black(), {.hairline = true});
        Document drawing = documentOf({line});
        drawing.rendering.antialias = raster::Antialias::Area;
        const QImage image = picture(drawing);
        for (int x = 10; x < 90; ++x)
            QVERIFY(std::abs(paintedArea(image.copy(x, 0, 1, 100)) - 1) < 0.02);
    }
};

SPANDREL_SUITE(PixelPictureTest)
#include "pixel_picture_test.moc"
