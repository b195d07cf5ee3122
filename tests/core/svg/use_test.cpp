#include "core/document/links.h"
#include "core/io/svg_export/svg_writer.h"
#include "tests/core/svg/svg_fixture.h"

using namespace spandrel;
using namespace spandrel::testing;

class SvgUseTest : public QObject {
    Q_OBJECT

private slots:
    void aUseThatLooksLikeItsTargetStaysLinked_data()
    {
        QTest::addColumn<QByteArray>("body");
        QTest::addColumn<int>("linked");
        const auto row = [](const char* name, const QByteArray& body, int linked) {
            QTest::newRow(name) << body << linked;
        };
        const QByteArray box = "<rect id='a' width='9' height='9' transform='rotate(10)'/>";
        row("drawn", box + "<use href='#a' x='20'/><use href='#a' transform='scale(2)' y='9'/>", 2);
        row("defined later", "<use href='#a' x='20'/><use href='#a' y='20'/><defs>" + box + "</defs>", 2);
        row("a symbol", "<symbol id='s' viewBox='0 0 9 9'>" + box + "</symbol><use href='#s' width='30' height='30'/>",
            1);
        row("with effects",
            box + "<clipPath id='c'><circle r='8'/></clipPath><use href='#a' x='20' opacity='.5' clip-path='url(#c)'/>",
            1);
        row("a use of a use", box + "<use id='b' href='#a' x='20'/><use href='#b' y='20'/>", 2);
        row("in a group that is used", "<g id='g'>" + box + "<use href='#a' x='20'/></g><use href='#g' y='20'/>", 2);
        row("a colour that it ignores",
            "<rect id='a' width='9' height='9' fill='red'/><use href='#a' x='20' fill='blue'/>", 1);
        row("another colour", box + "<use href='#a' x='20' fill='blue'/>", 0);
        row("most in one colour",
            "<defs>" + box + "</defs><use href='#a' fill='blue'/><use href='#a' x='20'/><use href='#a' x='40'/>", 2);
    }

    void aUseThatLooksLikeItsTargetStaysLinked()
    {
        QFETCH(QByteArray, body);
        QFETCH(int, linked);
        for (const char* page : {"width='100' height='100'", "width='100' height='100' viewBox='-5 -5 70 70'"}) {
            const Document document = io::svg::readSvg(svgPage(body, page)).document;
            QCOMPARE(std::ssize(copiesIn(document.root)), linked);
            // In a mask nothing is linked.
            const QByteArray masked = "<mask id='all' mask-type='alpha'>" + body +
                                      "</mask><rect x='-9' y='-9' width='200' height='200' mask='url(#all)'/>";
            QVERIFY(std::abs(paintedArea(picture(document)) -
                             paintedArea(picture(io::svg::readSvg(svgPage(masked, page)).document))) < 1);

            const QByteArray written = io::svg_export::writeSvg(document).bytes;
            QCOMPARE(written.count("<use"), linked);
            const Document reopened = io::svg::readSvg(written).document;
            QCOMPARE(std::ssize(copiesIn(reopened.root)), linked);
            QVERIFY(largestDifference(picture(reopened), picture(document)) <= 1);
        }
    }
};

SPANDREL_SUITE(SvgUseTest)
#include "use_test.moc"
