#include "core/edit/effects.h"
#include "tests/support/pictures.h"
#include "tests/ui/window/window_fixture.h"
#include "ui/panels/rendering/gamma_chart.h"
#include "ui/panels/rendering/sample_view.h"
#include "ui/widgets/recent_colors.h"
#include "ui/widgets/swatch_row.h"

#include <QtWidgets>

using namespace spandrel;
using namespace spandrel::ui;
using namespace spandrel::testing;

class WindowPanelsTest : public QObject {
    Q_OBJECT

    static Style styleOf(Window& w) { return w.objects().at(0)->shape()->style; }

private slots:
    void thePickerEditsTheSelectionAndTheNextObject()
    {
        Window w(squares(1));
        w.press("Ctrl+A");
        QCOMPARE(w.control<QLineEdit>("Hex").text(), "#ff0000");
        w.type("Hex", "1a2b3c");
        QCOMPARE(w.canvas().pixel(20, 20), QColor(0x1a, 0x2b, 0x3c));
        w.type("Red", "200");
        w.type("Alpha", "50");
        QVERIFY((styleOf(w).fill == Paint(Color{200, 0x2b, 0x3c, 0.5F})));
        QVERIFY(w.session().style().fill == styleOf(w).fill);
        w.choose("Colour model", "HSV");
        w.type("Value", "0");
        w.type("Hue", "120");
        w.type("Saturation", "100");
        w.type("Value", "100");
        QVERIFY((styleOf(w).fill == Paint(Color{0, 255, 0, 0.5F})));
        w.type("Hex", "no colour");
        QCOMPARE(w.control<QLineEdit>("Hex").text(), "#00ff0080");
    }

    void eachDragIsOneUndoStepAndOneRecentColour()
    {
        Window w(squares(1));
        w.press("Ctrl+A");
        const std::size_t recent = widgets::recentColors().size();
        Window::drag(w.control("Hue strip"), {0.1, 0.5}, {0.6, 0.5});
        Window::drag(w.control("Saturation and value"), {0.9, 0.1}, {0.5, 0.5});
        QCOMPARE(w.undoSteps(), 2);
        QCOMPARE(widgets::recentColors().size(), recent + 2);
        QVERIFY(Paint(widgets::recentColors().front().color) == styleOf(w).fill);
    }

    void paintKindsAndGradientStops()
    {
        Window w(squares(1));
        w.press("Ctrl+A");
        w.click("Linear gradient");
        QVERIFY(w.canvas().pixel(11, 20).alpha() > 220 && w.canvas().pixel(28, 20).alpha() < 35);
        Window::drag(w.control("Gradient stops"), {0.3, 0.5}, {0.5, 0.5});
        w.type("Hex", "blue");
        w.click("Radial gradient");
        const Gradient gradient = *std::get<GradientPtr>(styleOf(w).fill);
        QVERIFY((gradient.kind == Gradient::Kind::Radial && gradient.stops.at(1).color == Color{0, 0, 255}));
        QVERIFY(std::abs(gradient.stops[1].offset - 0.5) < 0.01);
        QVERIFY(std::holds_alternative<Color>(w.session().style().fill));
        w.click("No paint");
        QCOMPARE(paintedArea(picture(w.document())), 0);
    }

    void strokeLengthsAreAsTheyShowOnThePage()
    {
        Window w(documentOf({edited(filled(Path::rectangle({5, 5, 25, 25}), Color::white()),
                                    [](Node& node) { node.transform = Transform::scaling(2, 2); })}));
        w.press("Ctrl+A");
        w.click("Stroke");
        w.type("Hex", "black");
        w.type("Stroke width", "6");
        QCOMPARE(styleOf(w).pen.width, 3);
        w.choose("Dashes", "Dotted");
        w.click("Round cap");
        QCOMPARE(styleOf(w).pen.dashes, (std::vector<double>{0, 6}));
        w.type("Dash lengths", "8, 2");
        w.type("Miter limit", "9");
        w.click("Bevel join");
        w.click("Hairline");
        QVERIFY((styleOf(w).pen == Pen{3, LineCap::Round, LineJoin::Bevel, true, 9, {4, 1}}));
        w.choose("End arrowhead", "Open arrow");
        w.choose("Fill rule", "Even-odd");
        QVERIFY(styleOf(w).endArrow == Arrowhead::Open && styleOf(w).fillRule == FillRule::EvenOdd);
    }

    void thePaletteSetsFillStrokeAndTheBrushsLine()
    {
        Window w(squares(1));
        w.press("Ctrl+A");
        auto& row = w.control<widgets::SwatchRow>("Palette");
        const auto pick = [&](std::size_t index, Qt::MouseButton button, Qt::KeyboardModifiers modifiers = {}) {
            QTest::mouseClick(&row, button, modifiers, row.cell(static_cast<int>(index)).center());
            return Paint(row.swatches()[index].color);
        };
        const Paint fill = pick(8, Qt::LeftButton);
        Paint stroke = pick(9, Qt::RightButton);
        QVERIFY(styleOf(w).fill == fill && styleOf(w).stroke == stroke);
        stroke = pick(10, Qt::LeftButton, Qt::ShiftModifier);
        QVERIFY(styleOf(w).stroke == stroke);
        w.press("B");
        stroke = pick(11, Qt::LeftButton);
        QVERIFY(w.session().style().stroke == stroke && w.session().style().fill == fill);
    }

    void aPlainClickInThePaletteColoursASelectedLine()
    {
        Window w(documentOf({stroked(Path::polygon(Ring{{10, 10}, {50, 80}, {90, 10}}, false), Color::black(), {})}));
        w.press("Ctrl+A");
        auto& row = w.control<widgets::SwatchRow>("Palette");
        QTest::mouseClick(&row, Qt::LeftButton, {}, row.cell(8).center());
        QVERIFY(styleOf(w).stroke == Paint(row.swatches()[8].color) && !paints(styleOf(w).fill));
    }

    void thePickerColoursWhatTheToolInHandPaints()
    {
        Window w(squares(0));
        w.press("B");
        w.type("Hex", "red");
        w.canvas().click({50.5, 50.5});
        QCOMPARE(w.canvas().pixel(50, 50), QColor(Qt::red));

        w.press("T");
        w.type("Hex", "blue");
        w.canvas().click({50, 100});
        w.canvas().type("a");
        QVERIFY((w.objects().at(1)->text()->runs.at(0).style.fill == Paint(Color{0, 0, 255})));
    }

    void presetDashesFollowAWidthFromTheToolsOptions()
    {
        Window w(squares(0));
        w.drawRectangle();
        w.choose("Dashes", "Dotted");
        w.type("Width", "5");
        QCOMPARE(styleOf(w).pen.dashes, (std::vector<double>{0, 10}));
    }

    void escapeTakesBackWhatIsTypedInAField()
    {
        Window w(squares(0));
        w.drawRectangle();
        w.control("Stroke width").setFocus();
        for (const char* keys : {"Ctrl+A", "9", "Esc"})
            w.press(keys);
        QVERIFY(w.tab().canvas().hasFocus());
        QCOMPARE(styleOf(w).pen.width, 2);
    }

    void anImportedPaletteStays()
    {
        {
            Window w;
            w.expectFileDialog(w.write("duo.gpl", "GIMP Palette\nName: Duo\n1 2 3 One\n4 5 6 Two\n"));
            w.click("Choose or import a palette");
            QTest::keyClick(QApplication::activePopupWidget(), Qt::Key_I);
            QCOMPARE(w.control<widgets::SwatchRow>("Palette").swatches().size(), 2U);
        }
        Window w({}, Window::Settings::Kept);
        QCOMPARE(w.control<widgets::SwatchRow>("Palette").swatches().at(1).name, "Two");
    }

    void historyGoesToTheStepClicked()
    {
        Window w;
        w.drawRectangle();
        w.drawRectangle({100, 100, 200, 200});
        w.press("Ctrl+Shift+H");
        QCoreApplication::processEvents();
        auto& steps = w.control<QListView>("Steps");
        QTest::mouseClick(steps.viewport(), Qt::LeftButton, {}, steps.visualRect(steps.model()->index(1, 0)).center());
        QCOMPARE(w.objects().size(), 1U);
    }

    void pageSizeUnitAndBackground()
    {
        Window w(squares(1));
        w.showPanel("page");
        w.choose("Unit", "Inches");
        QCOMPARE(w.document().height, 200);
        w.type("Page width", "3");
        QCOMPARE(w.document().width, 288);
        w.click("Transparent");
        QCOMPARE(w.canvas().pixel(250, 100), QColor(Qt::white));
        w.click("Background colour");
        QWidget* picker = QApplication::activePopupWidget();
        Window::drag(w.control("Saturation and value", picker), {0.5, 0.5}, {1.2, -0.2});
        picker->close();
        QCOMPARE(w.canvas().pixel(250, 100), QColor(Qt::red));
        w.run("page.fit");
        QCOMPARE(picture(w.document()).size(), QSize(20, 20));
    }

    void objectAlignmentAndAntialias()
    {
        Window w(squares(1));
        w.press("Ctrl+A");
        w.showPanel("object");
        w.click("Antialias");
        w.click("Align: Left Edges");
        QVERIFY(!w.objects()[0]->antialias && boundsOfNode(w.objects()[0]).left == 0);
    }

    void renderingChoicesAreUndoableAndSampled()
    {
        Window w(documentOf({filled(Path::ellipse({50, 50}, {30, 30}), Color::black())}));
        w.showPanel("rendering");
        w.choose("Mode", "None");
        const auto* sample = static_cast<panels::rendering::SampleView*>(&w.control("Before and after"));
        const auto isHard = [](const QImage& image) {
            return !image.isNull() && std::fmod(paintedArea(image), 1) == 0;
        };
        QTRY_VERIFY(isHard(sample->samples()[1]) && !isHard(sample->samples()[0]));
        w.choose("Lines", "DDA");
        w.choose("Circles", "Bresenham");
        w.choose("Polygons", "Critical points");
        w.choose("Triangles", "Edge walk");
        w.choose("Mode", "Supersample");
        w.choose("Filter", "Gaussian");
        w.type("Samples", "7");
        w.choose("Blend space", "Linear");
        w.choose("Gamma", "Custom");
        const int steps = w.undoSteps();
        Window::drag(w.control<QSlider>("Exponent"), {0.6, 0.5}, {1, 0.5});
        QCOMPARE(w.undoSteps(), steps + 1);
        const scan::AlgorithmChoice algorithms{scan::LineAlgorithm::Dda, scan::CircleAlgorithm::Bresenham,
                                               scan::PolygonAlgorithm::CriticalPoints,
                                               scan::TriangleAlgorithm::EdgeWalk};
        QVERIFY((w.document().rendering == raster::RenderSettings{raster::Antialias::Supersample,
                                                                  7,
                                                                  raster::SampleFilter::Gaussian,
                                                                  {3},
                                                                  BlendSpace::Linear,
                                                                  algorithms}));
        w.session().undoStack().setIndex(0);
        QCOMPARE(w.control<QComboBox>("Mode").currentText(), "Seamless");
    }

    void theGammaChartsStripesAreDevicePixels()
    {
        double chosen = 0;
        panels::rendering::GammaChart chart([&](double gamma) { chosen = gamma; });
        chart.resize(240, chart.height());
        for (const double ratio : {1.0, 1.25, 2.0}) {
            QImage image(chart.size() * ratio, QImage::Format_RGB32);
            image.setDevicePixelRatio(ratio);
            chart.render(&image);
            for (int y = 0; y < 40; ++y)
                QCOMPARE(qGray(image.pixel(1, y)), y % 2 * 255);
            // Half the light at gamma 2.2, in the fifth column.
            QCOMPARE(qGray(image.pixel(qRound(135 * ratio), qRound(24 * ratio))), 186);
        }
        QTest::mouseClick(&chart, Qt::LeftButton, {}, {135, 24});
        QCOMPARE(chosen, 2.2);
    }
};

SPANDREL_SUITE(WindowPanelsTest)
#include "panels_test.moc"
