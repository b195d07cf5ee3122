#include "core/edit/drawing/resize.h"
#include "core/io/native/native_format.h"
#include "tests/ui/window/window_fixture.h"
#include "ui/dialogs/paper_sizes.h"

#include <QtWidgets>

using namespace spandrel;
using namespace spandrel::ui;
using namespace spandrel::testing;

class NewDrawingsTest : public QObject {
    Q_OBJECT

    static void create(Window& w, const QString& preset)
    {
        w.expect([&](QWidget& dialog) {
            auto& presets = w.control<QListWidget>("Presets", &dialog);
            presets.setCurrentItem(presets.findItems(preset, Qt::MatchExactly).at(0));
            static_cast<QDialog&>(dialog).accept();
        });
        w.run("file.new");
        QCoreApplication::processEvents();
    }

private slots:
    void thinDarkLinesWeighWhatTheyCover()
    {
        for (const QString preset : {"", "Full HD", "A5"}) {
            Window w;
            if (!preset.isEmpty())
                create(w, preset);
            Document drawing = w.document();
            const Path slope = Path::polygon(Ring{{10, 10}, {90, 70}}, false);
            drawing.root = documentOf({stroked(slope, Color::black(), {.width = 0.6})}).root;
            drawing.background = Color::white();
            const QImage image = picture(drawing).copy(0, 0, 100, 100);
            double ink = 0;
            for (int i = 0; i < 100 * 100; ++i)
                ink += 1 - image.pixelColor(i % 100, i / 100).redF();
            // Other viewers give a pixel its coverage as its darkness.
            QVERIFY2(std::abs(ink / (100 * 0.6) - 1) < 0.02, qPrintable(preset));
        }
        QVERIFY(io::native::readNative(R"({"format":"spandrel","version":1,"layers":[{"type":"group","layer":true}]})")
                    .document.rendering.gamma.isSrgb());
    }

    void papersHaveTheirRealSizes()
    {
        Window w;
        for (const dialogs::PaperSize& paper : dialogs::paperSizes()) {
            create(w, paper.name);
            QCOMPARE(w.document().unit, paper.unit);
            QCOMPARE(w.document().width / 96 * (paper.unit == Unit::Inches ? 1 : 25.4), paper.width);
        }
    }

    void anIconStaysOnItsGrid()
    {
        Window w;
        create(w, "Icon");
        QVERIFY(w.tab().canvas().shows(Canvas::Aid::Grid) && w.document().gridSpacing == 1);
        const Ring slanted{{3.3, 4.4}, {27.6, 9.3}, {12.4, 28.7}};
        w.session().add("Slanted", {filled(Path::polygon(slanted), Color::black())});
        // From beside a corner of it, to beside one of its edges.
        w.drawRectangle({3.4, 4.3, 20.1, 18.9});
        QVERIFY((edit::drawing::uprightBox(w.document(), w.session().selected()) == Rect{3, 4, 20, 19}));
    }

    void aGridBelongsToItsDrawing()
    {
        Window w(squares(1));
        w.run("view.grid");
        const Document saved = io::native::readNative(io::native::writeNative(w.document())).document;
        create(w, "Drawing");
        QVERIFY(!w.tab().canvas().shows(Canvas::Aid::Grid));
        QVERIFY(w.main().workspace().add(saved).canvas().shows(Canvas::Aid::Grid));
    }

    void theGridSettingOfAnEarlierReleaseHoldsUntilItIsChanged()
    {
        QSettings().clear();
        QSettings().setValue("view/grid", true);
        Window w({}, Window::Settings::Kept);
        QVERIFY(w.tab().canvas().shows(Canvas::Aid::Grid));
        w.run("view.grid");
        create(w, "Drawing");
        QVERIFY(!w.document().showsGrid);
    }
};

SPANDREL_SUITE(NewDrawingsTest)
#include "new_drawings_test.moc"
