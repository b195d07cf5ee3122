#include "core/edit/effects.h"
#include "tests/support/pictures.h"
#include "tests/ui/window/window_fixture.h"

#include <QListWidget>
#include <QMenu>
#include <QSlider>
#include <QToolButton>

using namespace spandrel;
using namespace spandrel::testing;

class EffectsPanelTest : public QObject {
    Q_OBJECT

    static void showEffectsOfAll(Window& w)
    {
        w.press("Ctrl+A");
        w.showPanel("object");
    }

    static void add(Window& w, const QString& title)
    {
        for (QAction* action : w.control<QToolButton>("Add Effect").menu()->actions())
            if (action->text() == title)
                action->trigger();
        QCoreApplication::processEvents();
    }

    static QStringList rowsOf(Window& w)
    {
        QStringList rows;
        const auto& list = w.control<QListWidget>("Effects");
        for (int row = 0; row < list.count(); ++row)
            rows.append(list.item(row)->text() + (list.item(row)->checkState() == Qt::Checked ? "" : " (off)"));
        return rows;
    }

    static std::vector<Effect> effectsOf(Window& w) { return edit::effectsOnPage(w.session().selected().at(0)); }

private slots:
    void anEffectIsAddedAndSetInOneStepEach()
    {
        Window w(squares(1));
        showEffectsOfAll(w);
        add(w, "Drop Shadow");
        QVERIFY(w.canvas().pixel(32, 33).alpha() > 0);
        Window::drag(w.control<QSlider>("Softness"), {0.1, 0.5}, {0.4, 0.5});
        QCOMPARE(w.undoSteps(), 2);
        QVERIFY(effectsOf(w)[0].deviation.x > 10 && effectsOf(w)[0].deviation.y == effectsOf(w)[0].deviation.x);
        w.type("Spread", "120");
        w.type("Shadow down", "-7");
        QVERIFY(effectsOf(w)[0].size == 120 && effectsOf(w)[0].offset.y == -7);

        add(w, "Colour Adjustment");
        QVERIFY_THROWS_EXCEPTION(std::runtime_error, w.control("Spread"));
        w.type("Saturation", "0");
        QCOMPARE(w.canvas().pixel(20, 20), QColor(54, 54, 54));
        QVERIFY((std::get<Color>(w.objects()[0]->shape()->style.fill) == Color{255, 0, 0}));
    }

    void effectsAreReorderedSwitchedAndRemoved()
    {
        Window w(squares(2));
        showEffectsOfAll(w);
        for (const char* title : {"Outline", "Glow", "Grain"})
            add(w, title);
        QCOMPARE(rowsOf(w), (QStringList{"Outline", "Grain", "Glow"}));
        w.click("Move Effect Down");
        QCOMPARE(rowsOf(w), (QStringList{"Outline", "Glow", "Grain"}));
        w.click("Move Effect Up");
        QCOMPARE(rowsOf(w), (QStringList{"Outline", "Grain", "Glow"}));
        auto& list = w.control<QListWidget>("Effects");
        // As a dropped row does.
        list.model()->moveRow({}, 0, {}, 3);
        QCOMPARE(rowsOf(w), (QStringList{"Grain", "Glow", "Outline"}));
        QCOMPARE(list.currentRow(), 2);

        list.setFocus();
        w.press("Space");
        QCOMPARE(rowsOf(w), (QStringList{"Grain", "Glow", "Outline (off)"}));
        w.press("Up");
        w.press("Delete");
        QCOMPARE(rowsOf(w), (QStringList{"Grain", "Outline (off)"}));
        QVERIFY(w.objects().size() == 2 && *w.objects()[0]->filter == *w.objects()[1]->filter);
        w.press("Ctrl+Z");
        QCOMPARE(rowsOf(w).size(), 3);
        for (int i = 0; i < 3; ++i)
            w.click("Remove Effect");
        QVERIFY(!w.objects()[0]->filter);
    }

    void anImportedGraphIsOneEntry()
    {
        Window w;
        w.open(w.write("noisy.svg", "<svg xmlns='http://www.w3.org/2000/svg' width='99' height='99'><filter id='f'>"
                                    "<feTurbulence baseFrequency='.1'/><feComposite in2='SourceAlpha' operator='in'/>"
                                    "</filter><rect width='50' height='50' filter='url(#f)'/></svg>"));
        showEffectsOfAll(w);
        const Effect graph = effectsOf(w).at(0);
        add(w, "Blur");
        QCOMPARE(rowsOf(w), (QStringList{"SVG Filter", "Blur"}));
        QVERIFY(effectsOf(w)[0] == graph);
    }
};

SPANDREL_SUITE(EffectsPanelTest)
#include "effects_panel_test.moc"
