#include "core/document/annotations.h"
#include "core/edit/fragment.h"
#include "core/io/native/native_format.h"
#include "core/io/svg_export/svg_writer.h"
#include "tests/core/svg/svg_fixture.h"

#include <QXmlStreamReader>

using namespace spandrel;
using namespace spandrel::testing;

class SvgRoundTripTest : public QObject {
    Q_OBJECT

    static QByteArray written(const Document& document) { return io::svg_export::writeSvg(document).bytes; }
    /// By way of our own format.
    static QByteArray savedAgain(const QByteArray& svg)
    {
        return written(io::native::readNative(io::native::writeNative(io::svg::readSvg(svg).document)).document);
    }
    static bool isWellFormed(const QByteArray& svg)
    {
        QXmlStreamReader in(svg);
        while (!in.atEnd())
            in.readNext();
        return !in.hasError();
    }
    static QStringList lossesOf(const QByteArray& svg)
    {
        const io::svg::Losses losses = io::svg::lossesOfRewriting(svg, {}, written);
        return losses.warnings + losses.unseen;
    }

    static QByteArray annotated()
    {
        return "<!-- Icons, License: CC BY 4.0 -->" +
               svgPage("<title id='t'>Map</title><desc>Roads &amp; inns</desc>"
                       "<metadata><rdf:RDF xmlns:rdf='urn:rdf'><c:Work rdf:about=''><dc:creator>The "
                       "&lt;author&gt;</dc:creator>"
                       "<c:license rdf:resource='urn:by-sa'/></c:Work></rdf:RDF></metadata>"
                       "<a href='inn.html?a=1&amp;b=2' target='_top'><rect class='inn open' data-beds='4' width='9' "
                       "height='9'>"
                       "<title>The inn</title><desc>By the bridge</desc></rect></a><text class='sign' "
                       "y='20'><title>Sign</title>Inn</text>",
                       "width='40' height='40' id='map' role='img' aria-labelledby='t' xmlns:c='urn:cc'");
    }

private slots:
    void creditDescriptionsClassesAndLinksStay()
    {
        QCOMPARE(io::svg::readSvg(annotated()).warnings, QStringList());
        const QByteArray again = savedAgain(annotated());
        QVERIFY(isWellFormed(again));
        for (const char* part :
             {"<!-- Icons, License: CC BY 4.0 -->", R"(<title id="t">Map</title>)", "<desc>Roads &amp; inns</desc>",
              R"(<c:Work xmlns:c="urn:cc" rdf:about="">)", "The &lt;author&gt;", R"(rdf:resource="urn:by-sa")",
              R"(href="inn.html?a=1&amp;b=2")", R"(target="_top")", R"(class="inn open")", R"(data-beds="4")",
              "<title>The inn</title>", "<desc>By the bridge</desc>", R"(class="sign")", "<title>Sign</title>",
              R"(id="map")", R"(aria-labelledby="t")"})
            QVERIFY2(again.contains(part), part);
        QCOMPARE(largestDifference(picture(io::svg::readSvg(again).document),
                                   picture(io::svg::readSvg(annotated()).document)),
                 0);
        QCOMPARE(lossesOf(annotated()), QStringList());
    }

    void savingAgainChangesNothing()
    {
        const QByteArray once = savedAgain(annotated());
        QCOMPARE(savedAgain(once), once);
        QCOMPARE(lossesOf(once), QStringList());
    }

    void aPlacedDrawingBringsItsCredits()
    {
        const QByteArray poster = written(documentOf(edit::imported(io::svg::readSvg(annotated()).document, {}).nodes));
        QVERIFY(poster.contains("The &lt;author&gt;") && poster.contains("License: CC BY 4.0"));
    }

    void aUseAndItsTargetKeepTheirOwnClasses()
    {
        const QByteArray again = savedAgain(svgPage("<defs><circle id='c' class='dot' r='4'/></defs><use href='#c' "
                                                    "class='first'/><use href='#c' class='second' x='9'/>"
                                                    "<use href='#c' class='odd' x='19' fill='red'/>"));
        QCOMPARE(again.count("<use"), 2);
        for (const char* part : {R"(class="dot")", R"(class="first")", R"(class="second")", R"(class="odd dot")"})
            QVERIFY2(again.count(part) == 1, part);
    }

    void currentColorStaysOpenToThePage()
    {
        const QByteArray icon = savedAgain(svgPage("<path d='M0 0h9v9' stroke='currentColor'/>"));
        QVERIFY(icon.contains(R"(stroke="currentColor")") && !icon.contains(" color="));

        const QByteArray themed =
            svgPage("<linearGradient id='g'><stop stop-color='currentColor'/><stop offset='1'/></linearGradient>"
                    "<rect width='40' height='40' fill='url(#g)'/><circle cx='60' r='20' color='rgba(255,0,0,.5)' "
                    "fill='currentColor'/>",
                    "width='99' height='99' color='teal'");
        const QByteArray again = savedAgain(themed);
        QCOMPARE(again.count("\"currentColor\""), 2);
        QCOMPARE(
            largestDifference(picture(io::svg::readSvg(again).document), picture(io::svg::readSvg(themed).document)),
            0);
        QCOMPARE(io::svg_export::writeSvg(io::svg::readSvg(themed).document).warnings, QStringList());
    }

    void aRecolouredObjectLeavesTheTheme()
    {
        const Document icon = readBody("<path d='M0 0h9v9' fill='currentColor'/>").document;
        const Document red = withEdited(icon, {leavesOf(icon).at(0).node->key}, [](Node& node, const Located&) {
            std::get<Shape>(node.content).style.fill = Color{255, 0, 0};
        });
        QVERIFY(!written(red).contains("currentColor"));
    }

    void nothingThatRunsIsWritten()
    {
        const io::Loaded loaded =
            readBody("<metadata><script>a()</script><b xmlns='urn:x' onload='a()'>kept</b></metadata><a href=' "
                     "Java&#9;Script:a()'><circle r='9'/></a>");
        QCOMPARE(loaded.warnings.filter("Scripts").size(), 1);
        QVERIFY(written(loaded.document).contains("kept") && !written(loaded.document).contains("a()"));

        const auto notes = std::make_shared<const Annotations>(Annotations{
            .description = "</desc>",
            .link = "javascript:a()",
            .attributes = {{"onload", "a()"}, {"data-a b", "1"}, {"class", "\"x"}, {"class", "y"}, {"fill", "red"}},
            .metadata = {"<metadata><unclosed>"},
            .notices = {"a --> b ---"}});
        Document document = documentOf({edited(filled(Path::rectangle({0, 0, 9, 9}), Color::black()),
                                               [&](Node& node) { node.annotations = notes; })});
        document.annotations = notes;
        QVERIFY(isWellFormed(written(document)));
        QVERIFY(!written(document).contains("a()") && !written(document).contains("red"));
    }

    void hairlineDashesKeepTheirLength()
    {
        for (const char* extra : {"", "clip-path='inset(0)'"}) {
            const QByteArray source = svgPage("<path transform='scale(4)' d='M1 1h20v20' fill='none' stroke='red' "
                                              "stroke-dasharray='8 4' vector-effect='non-scaling-stroke' " +
                                              QByteArray(extra) + "/>");
            const QByteArray twice = savedAgain(savedAgain(source));
            QVERIFY(twice.contains(R"(stroke-dasharray="8 4")"));
            QCOMPARE_LE(largestDifference(picture(io::svg::readSvg(twice).document),
                                          picture(io::svg::readSvg(source).document)),
                        1);
        }
    }

    void whatWouldBeLostIsNamed_data()
    {
        QTest::addColumn<QString>("body");
        const auto row = [](const char* loss, const char* body) { QTest::newRow(loss) << body; };
        row("nothing uses: <symbol id=\"spare\">", "<symbol id='spare'><circle class='a' r='1'/></symbol>");
        row("stays: <style>", "<style>circle { fill: red }</style>");
        row("stays: pointer-events, var()", "<circle r='1' style='pointer-events:none;fill:var(--a,red)'/>");
        row("Ids: fade",
            "<linearGradient id='fade'><stop/><stop offset='1'/></linearGradient><circle r='1' fill='url(#fade)'/>");
        row("data: <x:note>, x:weight", "<x:note xmlns:x='urn:x'/><circle xmlns:x='urn:x' x:weight='3' r='1'/>");
        row("descriptions: Bonjour", "<desc>Hello</desc><desc>Bonjour</desc>");
        row("Classes: inner", "<text y='9'>a<tspan class='inner'>b</tspan></text>");
        row("Comments", "<!-- the wheels -->");
        row("Animation", "<circle r='1'><animate attributeName='r'/></circle>");
        row("of their own: 1", "<circle id='c' r='1'/><use href='#c' fill='red'/>");
    }
    void whatWouldBeLostIsNamed()
    {
        QFETCH(QString, body);
        const QStringList losses = lossesOf(svgPage(body.toUtf8()));
        QVERIFY2(losses.size() == 1 && losses[0].contains(QTest::currentDataTag()), qPrintable(losses.join('|')));
    }
};

SPANDREL_SUITE(SvgRoundTripTest)
#include "round_trip_test.moc"
