#include "core/edit/perspective.h"
#include "core/edit/shading.h"
#include "core/explain/symbols.h"
#include "tests/support/suite.h"
#include "tests/ui/support/editor.h"
#include "ui/inspector/step_grid.h"
#include "ui/panels/panel.h"

#include <QAbstractButton>
#include <QComboBox>
#include <QSlider>
#include <QTextBrowser>

using namespace spandrel;
using namespace spandrel::ui;
using namespace spandrel::testing;

namespace {

panels::Panel inspectorEntry()
{
    const std::vector<panels::Panel> panels = panels::registeredPanels();
    return *std::ranges::find(panels, QString("pixel-inspector"), &panels::Panel::id);
}

/// The Inspector beside an editor, with the front object selected.
class OpenInspector {
public:
    explicit OpenInspector(const Document& document)
        : editor(document), panel(inspectorEntry().create(editor.session, editor.canvas))
    {
        if (!editor.objects().empty())
            editor.session.select({editor.objects().back()->key});
        panel->resize(1000, 320);
        panel->show();
    }

    template <typename Widget> Widget* control(const QString& name) const
    {
        for (Widget* widget : panel->findChildren<Widget*>())
            if (widget->accessibleName() == name)
                return widget;
        throw std::runtime_error("no control named " + name.toStdString());
    }

    void choose(const QString& algorithm, const QString& box = "Algorithm") const
    {
        auto* choices = control<QComboBox>(box);
        if (choices->findData(algorithm) < 0)
            throw std::runtime_error(algorithm.toStdString() + " is not offered");
        choices->setCurrentIndex(choices->findData(algorithm));
        emit choices->activated(choices->currentIndex());
    }

    void press(const QString& button) const { QTest::mouseClick(control<QAbstractButton>(button), Qt::LeftButton); }
    QString algorithm() const { return control<QComboBox>("Algorithm")->currentData().toString(); }
    QString text(const QString& view = "Algorithm state") const { return control<QTextBrowser>(view)->toPlainText(); }
    QSlider& slider() const { return *control<QSlider>("Step"); }
    inspector::StepGrid& grid() const { return *panel->findChild<inspector::StepGrid*>(); }
    void clickCell(Point cell) const
    {
        QTest::mouseClick(&grid(), Qt::LeftButton, {}, grid().toWidget(cell).toPoint());
    }
    bool isBlank(Point cell) const
    {
        return grid().grab().toImage().pixelColor(grid().toWidget(cell + Point{0.25, -0.25}).toPoint()) == Qt::white;
    }

    Editor editor;
    std::unique_ptr<QWidget> panel;
};

Document hardPage(const std::vector<NodePtr>& objects)
{
    Document document = documentOf(objects, 40, 40);
    document.rendering.antialias = raster::Antialias::None;
    return document;
}

NodePtr workedLine() { return stroked(Path::polygon(Ring{{3.5, 2.5}, {9.5, 6.5}}, false), Color::black(), {}); }
NodePtr wedge() { return filled(Path::polygon(Ring{{2, 2}, {20, 6}, {8, 16}}), Color::black()); }

NodePtr clippedToBox(const NodePtr& node)
{
    return edited(node, [](Node& n) { n.clips = {{filled(Path::rectangle({5, 4, 12, 12}), Color::black())}}; });
}

Document pageFor(const QString& algorithm)
{
    if (algorithm.startsWith("line"))
        return hardPage({workedLine()});
    if (algorithm.startsWith("circle"))
        return hardPage({makeNode({.content = Shape{.form = EllipseForm{{10.5, 10.5}, {6, 6}}}})});
    if (algorithm.startsWith("triangle"))
        return hardPage({edit::makeShadedShape({{{2, 2}, {}}, {{9, 3}, {}}, {{4, 8}, {}}}, 0)});
    if (algorithm.startsWith("clip"))
        return hardPage(
            {clippedToBox(algorithm.contains("hodgman") || algorithm.contains("hormann") ? wedge() : workedLine())});
    const NodePtr shape = wedge();
    if (algorithm == "perspective")
        return edit::withPerspective(hardPage({shape}), shape->key, {{{2, 2}, {20, 6}, {20, 12}, {2, 16}}}).value();
    if (!algorithm.startsWith("fill"))
        return hardPage({shape});
    const Document walls = hardPage({stroked(Path::rectangle({2.5, 2.5, 9.5, 7.5}), Color::black(), {})});
    const NodePtr fill = edited(filled(Path::rectangle({3, 3, 9, 7}), Color{255, 0, 0}), [](Node& n) {
        std::get<Shape>(n.content).form = PixelFill{{5.5, 5.5}, {}};
    });
    return withInserted(walls, (*walls.layers().begin())->key, std::array{fill});
}

} // namespace

class InspectorTest : public QObject {
    Q_OBJECT

private slots:
    void itIsClosedAtFirst() { QVERIFY(!inspectorEntry().openAtFirst); }

    void stepsThroughEachFamily_data()
    {
        QTest::addColumn<bool>("isUsual");
        QTest::addColumn<QString>("state");
        QTest::addColumn<QString>("outcome");
        QTest::newRow("line-midpoint") << true << "d = -2"
                                       << "pixels: 7";
        QTest::newRow("circle-midpoint") << true << "d = -5"
                                         << "pixels: 32";
        QTest::newRow("polygon-edge-table") << true << "active edges"
                                            << "pixels: 115";
        QTest::newRow("triangle-edge-functions") << true << "e2 = "
                                                 << "pixels: 18";
        QTest::newRow("perspective") << true << "one over w"
                                     << "pixels: 19";
        QTest::newRow("inside-winding") << false << "winding = 1"
                                        << "winding number: 1";
        QTest::newRow("fill-span") << true << "stack"
                                   << "pixels: 24";
        QTest::newRow("clip-cohen-sutherland") << false << "0000"
                                               << "parts kept: 1";
        QTest::newRow("clip-liang-barsky") << true << "enter"
                                           << "parts kept: 1";
        QTest::newRow("clip-sutherland-hodgman") << true << "stage"
                                                 << "parts kept: 1";
        QTest::newRow("intensity-levels") << false << "ratio"
                                          << "levels: 16";
    }

    void stepsThroughEachFamily()
    {
        QFETCH(bool, isUsual);
        QFETCH(QString, state);
        QFETCH(QString, outcome);
        const QString algorithm = QTest::currentDataTag();
        const OpenInspector inspector(pageFor(algorithm));
        QCOMPARE(inspector.algorithm() == algorithm, isUsual);
        inspector.choose(algorithm);
        inspector.press("To the start");
        QString seen;
        for (int step = 1; step <= inspector.slider().maximum(); ++step) {
            inspector.press("Step forward");
            QCOMPARE(inspector.slider().value(), step);
            seen += inspector.text();
        }
        QVERIFY2(seen.contains(state), qPrintable(seen));
        QVERIFY2(inspector.text().contains(outcome), qPrintable(inspector.text()));
    }

    void theGridShowsOnlyTheStepsDone()
    {
        const OpenInspector inspector(hardPage({workedLine()}));
        QVERIFY(inspector.isBlank({8, 5}));
        inspector.press("To the end");
        QVERIFY(!inspector.isBlank({8, 5}));
        inspector.clickCell({5, 3});
        QCOMPARE(inspector.slider().value(), 3);
        QVERIFY(!inspector.isBlank({4, 3}) && inspector.isBlank({8, 5}));
        inspector.press("Step back");
        QVERIFY(inspector.text().contains("pixel = (4, 3)"));
    }

    void playingStartsAgainAndAdvances()
    {
        const OpenInspector inspector(hardPage({}));
        inspector.choose("triangle-edge-functions");
        inspector.press("To the end");
        inspector.press("Play or pause");
        QCOMPARE(inspector.slider().value(), 0);
        QTRY_VERIFY(inspector.slider().value() > 1);
    }

    void comparingCountsStepsAndPixelsThatDiffer()
    {
        const OpenInspector inspector(hardPage({workedLine()}));
        inspector.choose("line-dda", "Compare with");
        QVERIFY(inspector.text().contains("DDA line — steps: 7") && inspector.text().contains("the same pixels"));
        QVERIFY(inspector.isBlank({4, 2}));
        inspector.choose("line-area", "Compare with");
        QVERIFY2(inspector.text().contains("Only Area-sampled line: 10"), qPrintable(inspector.text()));
        QVERIFY(!inspector.isBlank({4, 2}));
    }

    void aClickMovesTheTestPoint()
    {
        const OpenInspector inspector(hardPage({wedge()}));
        inspector.choose("inside-parity");
        inspector.press("To the end");
        QVERIFY(inspector.text().contains(", inside"));
        inspector.clickCell({17, 13});
        QVERIFY(inspector.text().contains(", outside"));
    }

    void aConcaveWindowIsExplained()
    {
        const NodePtr dart = filled(Path::polygon(Ring{{0, 0}, {20, 0}, {6, 6}, {0, 20}}), Color::black());
        const OpenInspector inspector(hardPage({edited(wedge(), [&](Node& n) { n.clips = {{dart}}; })}));
        QCOMPARE(inspector.algorithm(), "clip-greiner-hormann");
        inspector.choose("clip-sutherland-hodgman");
        QVERIFY(inspector.text().contains("concave"));
    }

    void itFollowsEditsAndTheSelection()
    {
        OpenInspector inspector(hardPage({wedge()}));
        inspector.editor.session.add("Draw", {workedLine()});
        QTRY_COMPARE(inspector.algorithm(), "line-midpoint");
        QCOMPARE(inspector.slider().maximum(), 7);
    }

    void aLargeShapeGetsACoarseGrid()
    {
        const NodePtr line = stroked(Path::polygon(Ring{{0.5, 0.5}, {399.5, 50}}, false), Color::black(), {});
        const OpenInspector inspector(documentOf({line}, 400, 100));
        QCOMPARE(inspector.slider().maximum(), 40);
        inspector.control<QAbstractButton>("Coarse grid")->click();
        QCOMPARE(inspector.slider().maximum(), 400);
    }

    void pointingShowsThePiecesOrSamplesOfAPixel()
    {
        Document document = documentOf({filled(Path::rectangle({0, 0, 10.5, 20}), Color::black())});
        document.background = Color::white();
        OpenInspector inspector(document);
        inspector.editor.hover({10, 5});
        const auto readout = [&] { return inspector.text("Pixel readout").simplified(); };
        QTRY_VERIFY2(readout().contains("Pixel (10, 5)"), qPrintable(readout()));
        QVERIFY2(readout().contains("Before gamma 0.5 0.5 0.5 1 After gamma 188 188 188 255 Pieces: 2"),
                 qPrintable(readout()));

        document.rendering.antialias = raster::Antialias::Supersample;
        inspector.editor.session.commit("Sample", document);
        QTRY_VERIFY2(readout().contains("Samples: 16"), qPrintable(readout()));
    }

    void itOpensOnTheFirstStepWithEverySymbolExplained()
    {
        const OpenInspector open(hardPage({}));
        for (const explain::Algorithm& algorithm : explain::allAlgorithms()) {
            open.choose(algorithm.name);
            QCOMPARE(open.slider().value(), 1);
            const QString key = open.text("Key to the symbols");
            QVERIFY2(!explain::ideaOf(algorithm).isEmpty() && key.startsWith(explain::ideaOf(algorithm)),
                     qPrintable(algorithm.name));
            for (const char* symbol : explain::symbolsIn(algorithm.run(algorithm.example(), 10'000))) {
                const QString meaning = explain::meaningOf(algorithm, symbol);
                QVERIFY2(!meaning.isEmpty() && key.contains(meaning), qPrintable(algorithm.name + ' ' + symbol));
            }
        }
    }

    void theOverlapOfAGroupsShapesIsFilled()
    {
        const Path back = Path::rectangle({2, 2, 10, 10});
        for (const Path& front :
             {Path::rectangle({6, 6, 14, 14}), Path::polygon(Ring{{6, 6}, {6, 14}, {14, 14}, {14, 6}})}) {
            const OpenInspector open(
                hardPage({makeGroup(std::array{filled(back, Color::black()), filled(front, Color::black())})}));
            open.press("To the end");
            QVERIFY2(open.text().contains("pixels: 112"), qPrintable(open.text()));
            QVERIFY(!open.isBlank({8, 8}));
        }
    }
};

SPANDREL_SUITE(InspectorTest)
#include "inspector_test.moc"
