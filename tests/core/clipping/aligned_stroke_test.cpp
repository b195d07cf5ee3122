#include "core/edit/clipping/booleans.h"
#include "core/io/native/native_format.h"
#include "core/io/svg/svg_reader.h"
#include "core/io/svg_export/svg_writer.h"
#include "tests/support/pictures.h"
#include "tests/support/suite.h"

using namespace spandrel;
using namespace spandrel::testing;

class AlignedStrokeTest : public QObject {
    Q_OBJECT

    static Document ring(StrokeAlignment side, const Paint& fill = {})
    {
        const Style style{.fill = fill, .stroke = Color::black(), .pen = {.width = 8}, .strokeAlignment = side};
        Document drawing = documentOf({makeNode({Shape{.style = style, .form = EllipseForm{{50, 50}, {30, 30}}}})});
        drawing.rendering.gamma = Gamma{1};
        return drawing;
    }

private slots:
    void itCoversOneSideOfThePath()
    {
        QVERIFY(std::abs(paintedArea(picture(ring(StrokeAlignment::Inside))) - std::numbers::pi * (30 * 30 - 22 * 22)) <
                2);
        QVERIFY(std::abs(paintedArea(picture(ring(StrokeAlignment::Outside))) -
                         std::numbers::pi * (38 * 38 - 30 * 30)) < 2);
        QVERIFY((drawnArea(ring(StrokeAlignment::Inside)) == Rect{20, 20, 80, 80}));
        QVERIFY((drawnArea(ring(StrokeAlignment::Outside)) == Rect{12, 12, 88, 88}));
    }

    void anOutsideStrokeLeavesNoSeamAtTheFill()
    {
        const QImage image = picture(ring(StrokeAlignment::Outside, Color::black()));
        for (int x = 26; x < 50; ++x)
            QCOMPARE(qAlpha(image.pixel(x, x)), 255);
    }

    void anOpenPathKeepsItCentred()
    {
        const Path line = Path::polygon(Ring{{10, 50}, {90, 50}}, false);
        const Style style{.fill = NoPaint{},
                          .stroke = Color::black(),
                          .pen = {.width = 8},
                          .strokeAlignment = StrokeAlignment::Inside};
        QVERIFY((drawnArea(documentOf({makeShape(line, style)})) == Rect{10, 46, 90, 54}));
    }

    void itLooksTheSameSavedExportedAndAsAPath()
    {
        for (const StrokeAlignment side : {StrokeAlignment::Inside, StrokeAlignment::Outside}) {
            for (const Paint& fill : {Paint(), Paint(Color{255, 0, 0}), Paint(Color{255, 0, 0}.withAlpha(0.5F))}) {
                const Document drawing = ring(side, fill);
                const QImage expected = picture(drawing);
                QCOMPARE(largestDifference(picture(io::native::readNative(io::native::writeNative(drawing)).document),
                                           expected),
                         0);
                QVERIFY(largestDifference(picture(io::svg::readSvg(io::svg_export::writeSvg(drawing).bytes).document),
                                          expected) <= 16);
                const KeySet keys{drawing.layers()[0]->group()->children[0]->key};
                QVERIFY(largestDifference(picture(edit::clipping::withStrokesAsPaths(drawing, keys).document),
                                          expected) <= 16);
            }
        }
    }
};

SPANDREL_SUITE(AlignedStrokeTest)
#include "aligned_stroke_test.moc"
