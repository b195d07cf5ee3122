#include "core/edit/perspective.h"
#include "core/edit/shading.h"
#include "tests/support/suite.h"
#include "tests/ui/support/editor.h"
#include "ui/widgets/color_button.h"

using namespace spandrel;
using namespace spandrel::ui;
using namespace spandrel::testing;

class ShadingToolTest : public QObject {
    Q_OBJECT

    static std::vector<edit::ShadedCorner> cornersOf(const Editor& editor)
    {
        return edit::shadedCorners({editor.objects().back()});
    }

    static void clickTriangle(Editor& editor)
    {
        for (const Point corner : {Point{20, 20}, Point{120, 20}, Point{20, 120}})
            editor.click(corner);
    }

private slots:
    void aDragDrawsALineWithAColourAtEachEnd()
    {
        Editor editor(documentOf({}, 200, 200), "shading");
        editor.setOption("Line width", 6);
        editor.drag({20, 50}, {180, 50});
        QCOMPARE(cornersOf(editor).size(), 2U);
        QCOMPARE(editor.undoSteps(), 1);
        QVERIFY(editor.pixel(22, 52).red() > 200 && editor.pixel(178, 52).blue() > 200);
    }

    void threeClicksDrawATriangle()
    {
        Editor editor(documentOf({}, 200, 200), "shading");
        clickTriangle(editor);
        QCOMPARE(editor.undoSteps(), 1);
        const std::vector<edit::ShadedCorner> corners = cornersOf(editor);
        const int mean = (corners[0].color.green + corners[1].color.green + corners[2].color.green) / 3;
        QVERIFY(std::abs(editor.pixel(53, 53).green() - mean) <= 2);
    }

    void escapeOrAFlatTriangleDrawsNothing()
    {
        Editor editor(documentOf({}, 200, 200), "shading");
        for (const double x : {20, 60, 100})
            editor.click({x, 20});
        QVERIFY(editor.message().contains("one line"));
        editor.key(Qt::Key_Escape);
        editor.click({50, 90});
        QVERIFY(editor.objects().empty());
    }

    void cornersAreMovedAndRecolouredInPlace()
    {
        Editor editor(documentOf({}, 200, 200), "shading");
        clickTriangle(editor);
        editor.drag({20, 20}, {40, 30});
        QVERIFY((cornersOf(editor)[0].position == Point{40, 30}));
        emit qobject_cast<widgets::ColorButton*>(editor.option("Second colour"))->colorPicked({0, 255, 0});
        QVERIFY((cornersOf(editor)[1].color == Color{0, 255, 0}));
        QCOMPARE(editor.objects().size(), 1U);
        QCOMPARE(editor.objects()[0]->shape()->path.anchors().size(), 3U);
        QCOMPARE(editor.undoSteps(), 3);
    }

    void aNeighbourSharesCornersAndTheirColours()
    {
        Editor editor(documentOf({}, 200, 200), "shading");
        clickTriangle(editor);
        const std::vector<edit::ShadedCorner> first = cornersOf(editor);
        for (const Point corner : {Point{122, 21}, Point{21, 118}, Point{130, 130}})
            editor.click(corner);
        const std::vector<edit::ShadedCorner> second = cornersOf(editor);
        QVERIFY(second[0].position == first[1].position && second[0].color == first[1].color);
        QVERIFY(second[1].position == first[2].position && second[1].color == first[2].color);
    }
};

class PerspectiveToolTest : public QObject {
    Q_OBJECT

    /// Red, green, blue and black quarters.
    static Document quarters(raster::Antialias mode = raster::Antialias::Seamless)
    {
        ImageData data{.bitmap = {2, 2, {0xFFFF0000, 0xFF00FF00, 0xFF0000FF, 0xFF000000}}};
        const Image image{std::make_shared<const ImageData>(std::move(data)), {20, 20, 180, 180}, false};
        Document document = documentOf({makeNode({.content = image})}, 200, 200);
        document.rendering.antialias = mode;
        return document;
    }

    static Quad cornersOf(const Editor& editor) { return edit::perspectiveCorners({editor.objects().back()}).value(); }

private slots:
    void theCentreLandsWhereTheDiagonalsCross()
    {
        for (const raster::Antialias mode : {raster::Antialias::Seamless, raster::Antialias::None}) {
            Editor editor(quarters(mode), "perspective");
            editor.click({100, 100});
            editor.drag({20, 20}, {80, 20}, Qt::AltModifier);
            QVERIFY((cornersOf(editor) == Quad{{{80, 20}, {120, 20}, {180, 180}, {20, 180}}}));
            QCOMPARE(editor.undoSteps(), 1);
            // The parallel sides are 1 : 4, so the diagonals cross a fifth of the way down, at (100, 52).
            QCOMPARE(editor.pixel(99, 51), QColor(Qt::red));
            QCOMPARE(editor.pixel(100, 51), QColor(Qt::green));
            QCOMPARE(editor.pixel(99, 52), QColor(Qt::blue));
            QCOMPARE(editor.pixel(100, 52), QColor(Qt::black));
        }
    }

    void aFoldIsRefusedDuringTheDrag()
    {
        Editor editor(quarters(), "perspective");
        editor.click({100, 100});
        editor.press({20, 20});
        editor.move({60, 60});
        const Document lastGood = editor.session.shown();
        editor.move({150, 150});
        QVERIFY(editor.session.shown() == lastGood);
        editor.release({150, 150});
        QVERIFY((cornersOf(editor)[0] == Point{60, 60}));
        QVERIFY(editor.message().contains("fold"));
    }

    void aGradientOnAShapeIsForeshortenedAndCanBePutBack()
    {
        const Gradient ramp{.start = {0, 20}, .end = {0, 180}, .stops = {{0, Color::black()}, {1, Color::white()}}};
        const NodePtr box = filled(Path::rectangle({20, 20, 180, 180}), std::make_shared<const Gradient>(ramp));
        Editor editor(documentOf({box}, 200, 200), "perspective");
        editor.click({100, 100});
        editor.drag({180, 20}, {120, 26}, Qt::AltModifier | Qt::ShiftModifier);
        QVERIFY(std::abs(editor.pixel(100, 52).red() - 129) <= 2);
        editor.clickOption("Remove Perspective");
        QVERIFY(!editor.objects()[0]->perspective);
    }
};

SPANDREL_SUITE(ShadingToolTest)
SPANDREL_SUITE(PerspectiveToolTest)
#include "shading_tools_test.moc"
