#include "tests/ui/window/window_fixture.h"

#include <QCheckBox>
#include <QDialog>
#include <QPlainTextEdit>

using namespace spandrel;
using namespace spandrel::testing;

class WindowSvgRoundTripTest : public QObject {
    Q_OBJECT

    static QString openTheirs(Window& w, const QByteArray& extra = {})
    {
        const QString path =
            w.write("theirs.svg", "<svg xmlns='http://www.w3.org/2000/svg' width='99' height='99'><metadata>"
                                  "<dc:creator><cc:Agent><dc:title>The "
                                  "author</dc:title></cc:Agent></dc:creator></metadata><rect width='9' height='9'/>" +
                                      extra + "</svg>");
        w.open(path);
        return path;
    }
    static void overwrite(Window& w)
    {
        w.expectQuestion("Overwrite");
        w.press("Ctrl+S");
    }

private slots:
    void theQuestionListsWhatOverwritingLoses()
    {
        Window w;
        const QString path = openTheirs(w, "<symbol id='spare'><circle r='9'/></symbol><!-- wheels -->");
        w.drawRectangle();
        overwrite(w);
        QVERIFY2(w.question().count(u'•') == 2 && w.question().contains("<symbol id=\"spare\">") &&
                     w.question().contains("Comments"),
                 qPrintable(w.question()));
        QVERIFY(contentsOf(path).contains("The author"));
    }

    void whatTheUserDeletesIsNoLoss()
    {
        Window w;
        openTheirs(w, "<circle id='dot' class='dot' r='9'/>");
        w.session().select({w.objects().back()->key});
        w.run("edit.delete");
        overwrite(w);
        QVERIFY2(w.question().contains("loses nothing"), qPrintable(w.question()));
    }

    void creditsAreShownAndCanBeRemoved()
    {
        Window w;
        const QString path = openTheirs(w);
        QString shown;
        w.expect([&](QWidget& dialog) {
            shown = w.control<QPlainTextEdit>("Credits", &dialog).toPlainText();
            QTest::keyClicks(&w.control("Description", &dialog), "A <square>");
            dialog.findChild<QCheckBox*>()->click();
            static_cast<QDialog&>(dialog).accept();
        });
        w.run("file.credits");
        QCOMPARE(shown, "creator: The author");
        overwrite(w);
        QVERIFY(contentsOf(path).contains("<desc>A &lt;square&gt;</desc>") && !contentsOf(path).contains("author"));
    }

    void anObjectGetsALink()
    {
        Window w;
        const QString path = openTheirs(w);
        w.session().select({w.objects().back()->key});
        w.expect([&](QWidget& dialog) {
            QTest::keyClicks(&w.control("Link", &dialog), "inn.html");
            QTest::keyClicks(&w.control("Classes", &dialog), "inn");
            static_cast<QDialog&>(dialog).accept();
        });
        w.run("object.describe");
        QCOMPARE(w.undoSteps(), 1);
        overwrite(w);
        QVERIFY(contentsOf(path).contains("<a xlink:href=\"inn.html\">") && contentsOf(path).contains("class=\"inn\""));
    }
};

SPANDREL_SUITE(WindowSvgRoundTripTest)
#include "svg_round_trip_test.moc"
