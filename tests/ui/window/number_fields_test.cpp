#include "core/edit/drawing/resize.h"
#include "tests/ui/window/window_fixture.h"
#include "ui/widgets/number_field.h"

#include <QtWidgets>

using namespace spandrel;
using namespace spandrel::ui;
using namespace spandrel::testing;

class NumberFieldsTest : public QObject {
    Q_OBJECT

    static void enter(widgets::NumberField& field, const QString& text)
    {
        field.selectAll();
        for (const QChar character : text) {
            QKeyEvent key(QEvent::KeyPress, Qt::Key_unknown, {}, character);
            QApplication::sendEvent(&field, &key);
        }
        QTest::keyClick(&field, Qt::Key_Return);
    }

private slots:
    void aFieldWorksOutWhatIsTyped_data()
    {
        QTest::addColumn<QString>("typed");
        QTest::addColumn<double>("pixels");
        const double mm = 96 / 25.4;
        for (const auto& [typed, pixels] : std::initializer_list<std::pair<const char*, double>>{{"148/2", 74},
                                                                                                 {"10+5", 15},
                                                                                                 {"0,5", 0.5},
                                                                                                 {".5", 0.5},
                                                                                                 {"2mm", 2 * mm},
                                                                                                 {"1,5 CM", 15 * mm},
                                                                                                 {"1/2in", 48},
                                                                                                 {"72pt", 96},
                                                                                                 {"1in - 6", 90},
                                                                                                 {"(1+2)*3", 9},
                                                                                                 {"(1in+4px)/2", 50},
                                                                                                 {"2×3−1", 5},
                                                                                                 {"5*-2+30", 20},
                                                                                                 {"50%", 10},
                                                                                                 {"12 px", 12},
                                                                                                 {"٤٢", 42}})
            QTest::newRow(typed) << QString(typed) << pixels;
    }

    void aFieldWorksOutWhatIsTyped()
    {
        QFETCH(QString, typed);
        QFETCH(double, pixels);
        widgets::NumberField field(widgets::lengths(0, 1000));
        field.setValue(20);
        enter(field, typed);
        QVERIFY2(std::abs(field.value() - pixels) < 1e-9, qPrintable(field.text()));
    }

    void aFieldRefusesVisiblyAndDropsNothing()
    {
        Window w(squares(1));
        w.run("edit.select-all");
        auto& width = static_cast<widgets::NumberField&>(w.control<QDoubleSpinBox>("W"));
        for (const QString typed : {"12abc", "1,000.5", "1 000", "3/0", "2mm*2mm", "(4", "5+", "-3", "999999999"}) {
            w.type("W", typed);
            QCOMPARE(width.text(), typed + " px");
            QVERIFY2(!width.refusal().isEmpty() && width.hasFocus(), qPrintable(typed));
            QVERIFY(QToolTip::isVisible() && width.accessibleDescription() == width.refusal());
            w.tab().setFocus();
            QCOMPARE(width.text(), "20 px");
        }
        QCOMPARE(w.undoSteps(), 0);
    }

    void otherFieldsTakeTheirOwnUnits()
    {
        widgets::NumberField angle({-360, 360, 2, "°"});
        enter(angle, "1/4 turn");
        QCOMPARE(angle.value(), 90);
        enter(angle, "360°/12");
        QCOMPARE(angle.value(), 30);
        enter(angle, "2mm");
        QVERIFY(angle.refusal().contains("mm"));
        widgets::NumberField opacity({0, 100, 0, "%"});
        enter(opacity, "100%/3");
        QCOMPARE(opacity.value(), 33);
    }

    void aDrawingInMillimetresIsInMillimetres()
    {
        Document card = squares(1);
        card.unit = Unit::Millimetres;
        Window w(card);
        w.run("edit.select-all");
        w.type("W", "148/2");
        w.type("X", "10");
        w.tab().setFocus();
        w.press("Right");
        const Rect box = edit::drawing::uprightBox(w.document(), w.session().selected());
        QVERIFY(std::abs(box.width() * 25.4 / 96 - 74) < 1e-9);
        QCOMPARE(w.control<QDoubleSpinBox>("X").text(), "10.25 mm");
        w.type("Stroke width", "1pt");
        QCOMPARE(w.control<QDoubleSpinBox>("Stroke width").text(), "0.35 mm");
        // Enter on the rounded text must not round the value.
        QTest::keyClick(&w.control("Stroke width"), Qt::Key_Return);
        QVERIFY(std::abs(w.objects()[0]->shape()->style.pen.width - 96.0 / 72) < 1e-9);

        widgets::NumberField size(widgets::typeSizes(1, 100));
        size.showUnitsOf(card);
        size.setValue(16);
        QCOMPARE(size.text(), "12 pt");
    }

    void dashLengthsAreReadLikeAnyOther()
    {
        Window w(documentOf({stroked(Path::rectangle({10, 10, 50, 50}), Color::black(), {.dashes = {3, 7}})}));
        w.run("edit.select-all");
        w.type("Dash lengths", "0,5 1in/4, 2");
        QCOMPARE(w.objects()[0]->shape()->style.pen.dashes, (std::vector{0.5, 24.0, 2.0}));
        const QSignalSpy messages(&w.session(), &Session::message);
        w.type("Dash lengths", "4 five");
        QCOMPARE(w.undoSteps(), 1);
        QVERIFY(messages.value(0).value(0).toString().contains("five"));
    }
};

SPANDREL_SUITE(NumberFieldsTest)
#include "number_fields_test.moc"
