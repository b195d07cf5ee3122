#include "core/geometry/flatten.h"
#include "core/io/cutting/sticker_contour.h"
#include "core/io/cutting/visible_art.h"
#include "core/io/export_sheets.h"
#include "tests/core/svg/svg_fixture.h"

#include <QBuffer>
#include <numbers>
#include <random>

using namespace spandrel;
using namespace spandrel::testing;
using std::numbers::pi;

namespace {

Document drawingOfBody(const QByteArray& body)
{
    return io::svg::readSvg(svgPage(body, "width='200' height='200'")).document;
}

std::vector<Subpath> cutsOf(const QByteArray& body, std::optional<Color> only = {})
{
    return io::cutting::VisibleArt(drawingOfBody(body)).cutPaths(only);
}

double lengthOfCuts(const std::vector<Subpath>& cuts)
{
    double total = 0;
    for (const Subpath& cut : cuts)
        for (const Segment& segment : cut.segments)
            total += segment.curve.arcLength();
    return total;
}

Rect boxOfCut(const Subpath& cut) { return Path::fromSubpaths({&cut, 1}).bounds(); }

} // namespace

class CuttingFileTest : public QObject {
    Q_OBJECT

private slots:
    void eachEdgeThatShowsIsCutOnce_data()
    {
        QTest::addColumn<QByteArray>("body");
        QTest::addColumn<double>("length");
        QTest::addColumn<std::size_t>("paths");
        const auto row = [](const char* name, const QByteArray& body, double length, std::size_t paths) {
            QTest::newRow(name) << body << length << paths;
        };
        const QByteArray left = "<rect x='20' y='20' width='40' height='40' fill='red'/>";
        const QByteArray hair = " fill='none' stroke='red' stroke-width='.1'/>";
        row("hidden", "<circle cx='40' cy='40' r='9'/>" + left, 160, 1);
        row("abutting", left + "<rect x='60' y='20' width='40' height='40'/>", 280, 2);
        row("welded", left + "<rect x='50' y='20' width='50' height='40' fill='red'/>", 240, 1);
        row("crack", left + "<rect x='60.004' y='30' width='40' height='20'/>", 260, 2);
        row("crack in one colour", left + "<rect x='60.004' y='30' width='40' height='20' fill='red'/>", 240, 1);
        row("one curve drawn two ways",
            "<circle cx='99' cy='99' r='50' transform='rotate(17 99 99)' fill='red'/><circle cx='99' cy='99' r='50'/>",
            100 * pi, 1);
        row("grazing", "<circle cx='50' cy='99' r='40' fill='red'/><circle cx='130.01' cy='99' r='40'/>", 160 * pi, 2);
        row("stroke", "<path d='M20 20H120' stroke='red' stroke-width='10'/>", 220, 1);
        row("clip", "<clipPath id='c'>" + left + "</clipPath><circle cx='20' cy='20' r='30' clip-path='url(#c)'/>",
            60 + 15 * pi, 1);
        row("off the page", "<rect x='150' y='-50' width='100' height='100'/>", 200, 1);
        row("translucent", left + "<rect x='40' y='40' width='40' height='40' opacity='.5'/>", 320, 2);
        row("glow",
            left + "<radialGradient id='g'><stop/><stop offset='1' stop-opacity='0'/></radialGradient><rect width='99' "
                   "height='99' fill='url(#g)'/>",
            160, 1);
        row("hairline", "<circle cx='99' cy='99' r='50'" + hair, 100 * pi, 1);
        row("hairline round a fill", "<circle cx='99' cy='99' r='50' stroke='red' stroke-width='.1'/>", 100 * pi, 1);
        row("hairline round the page", "<rect width='200' height='200'" + hair, 800, 1);
        row("hairline behind art", "<path d='M0 40H100'" + hair + left, 220, 3);
        row("hairlines that share a side", "<path d='M20 20h40v40h-40zM60 20h40v40h-40z'" + hair, 280, 2);
        row("dashed hairline", "<path d='M20 20H70' stroke-dasharray='10'" + hair, 30, 3);
    }
    void eachEdgeThatShowsIsCutOnce()
    {
        QFETCH(QByteArray, body);
        QFETCH(double, length);
        QFETCH(std::size_t, paths);
        const std::vector<Subpath> cuts = cutsOf(body);
        QVERIFY2(std::abs(lengthOfCuts(cuts) - length) < 0.2, qPrintable(QString::number(lengthOfCuts(cuts))));
        QCOMPARE(cuts.size(), paths);
    }

    void aMosaicHasEachGridLineOnce()
    {
        std::mt19937 random(21);
        std::uniform_real_distribution<double> error(-0.004, 0.004);
        QByteArray body;
        for (int i = 0; i < 36; ++i)
            body +=
                QString::asprintf(
                    "<rect x='%f' y='%f' width='20' height='20' fill='#%06x' transform='rotate(10 99 99)'/>",
                    40 + i % 6 * 20 + error(random), 40 + std::floor(i / 6.0) * 20 + error(random), 0x30507 * (i + 1))
                    .toLatin1();
        const std::vector<Subpath> cuts = cutsOf(body);
        QVERIFY2(std::abs(lengthOfCuts(cuts) - 14 * 120) < 0.5, qPrintable(QString::number(lengthOfCuts(cuts))));
        QVERIFY2(cuts.size() <= 14, qPrintable(QString::number(cuts.size())));
        QVERIFY(cuts.back().closed && std::abs(lengthOfCuts({cuts.back()}) - 480) < 0.5);
    }

    void curvesStayCurvesAndLinesStayLines()
    {
        const Subpath circle = cutsOf("<circle cx='99' cy='99' r='60'/>").at(0);
        QVERIFY(circle.closed && circle.segments.size() <= 8);
        for (const Point p : flatten(Path::fromSubpaths({&circle, 1}), 0.001).points)
            QVERIFY(std::abs(distance(p, {99, 99}) - 60) < 0.05);
        const Subpath rounded = cutsOf("<rect x='20' y='20' width='150' height='90' rx='15'/>").at(0);
        QCOMPARE(std::ranges::count_if(rounded.segments, &Segment::straight), 4);
        const Subpath polygon = cutsOf("<path d='M10 10L100 14L190 30L120 180Z'/>").at(0);
        QVERIFY(polygon.segments.size() == 4 && std::ranges::all_of(polygon.segments, &Segment::straight));
    }

    void innerPathsComeFirst()
    {
        const std::vector<Subpath> cuts =
            cutsOf("<path fill-rule='evenodd' d='M10 10H190V190H10ZM40 40H160V160H40Z'/>"
                   "<circle cx='99' cy='99' r='40' fill='red'/><circle cx='99' cy='99' r='9' fill='blue'/>");
        QCOMPARE(cuts.size(), 4U);
        QVERIFY(std::ranges::is_sorted(cuts, {}, [](const Subpath& cut) { return boxOfCut(cut).width(); }));
    }

    void aSliverGetsNoSheet()
    {
        const Document drawing = drawingOfBody(
            "<rect x='20' y='20' width='40.02' height='40' fill='red'/><rect x='20' y='20' width='40' height='40'/>");
        QCOMPARE(io::colorsToCut(drawing, {.format = io::FileFormat::Svg, .cut = true}), std::vector{Color::black()});
    }

    void aThinStrokeInsideItsPathIsCutOnce()
    {
        const Style style{
            .fill = NoPaint{}, .stroke = Color::black(), .pen = {0.1}, .strokeAlignment = StrokeAlignment::Inside};
        const std::vector<Subpath> cuts =
            io::cutting::VisibleArt(documentOf({makeShape(Path::ellipse({50, 50}, {30, 30}), style)})).cutPaths();
        QVERIFY(cuts.size() == 1 && std::abs(lengthOfCuts(cuts) - 60 * pi) < 0.2);
    }

    void eachColourGetsItsWholeOutline()
    {
        const QByteArray body = "<rect x='20' y='20' width='100' height='100' fill='red'/><rect x='50' y='50' "
                                "width='20' height='20' fill='blue'/>";
        QCOMPARE(io::cutting::VisibleArt(drawingOfBody(body)).colors(),
                 (std::vector{Color{255, 0, 0}, Color{0, 0, 255}}));
        QVERIFY(std::abs(lengthOfCuts(cutsOf(body, Color{255, 0, 0})) - 480) < 0.01);
        QVERIFY(std::abs(lengthOfCuts(cutsOf(body, Color{0, 0, 255})) - 80) < 0.01);
    }

    void anImageIsCutWhereItsTransparencyBegins()
    {
        QByteArray png;
        QBuffer buffer(&png);
        picture(documentOf({filled(Path::ellipse({50, 50}, {48, 48}), Color{250, 200, 0})})).save(&buffer, "png");
        const std::vector<Subpath> cuts = cutsOf(
            "<image x='20' y='20' width='100' height='100' href='data:image/png;base64," + png.toBase64() + "'/>");
        QCOMPARE(cuts.size(), 1U);
        QVERIFY(std::abs(lengthOfCuts(cuts) - 96 * pi) < 2);
    }

    void aContourKeepsItsDistanceAndIsSmooth()
    {
        const Ring letter{{40, 40}, {70, 40}, {70, 120}, {150, 120}, {150, 150}, {40, 150}};
        const Path contour =
            io::cutting::stickerContour(documentOf({filled(Path::polygon(letter), Color::black())}, 200, 200), 8);
        const std::vector<Subpath> lines = contour.subpaths();
        QVERIFY(lines.size() == 1 && lines[0].closed && lines[0].segments.size() < 30);
        const Ring points = flatten(contour, 0.005).points;
        for (std::size_t i = 0; i + 2 < points.size(); ++i) {
            const double away = fill::map::distanceToOutline({letter}, points[i]);
            const bool isInCorner = distance(points[i], {78, 112}) < 6;
            QVERIFY2(away > 7.85 && (isInCorner || away < 8.15), qPrintable(QString::number(away)));
            QVERIFY(dot(normalized(points[i + 1] - points[i]), normalized(points[i + 2] - points[i + 1])) > 0.9);
        }
    }

    void stickersHaveNoHolesAndStayApart()
    {
        const Document sheet = drawingOfBody(
            "<rect width='200' height='200' fill='white'/><circle cx='50' cy='50' r='30' fill='none' stroke='red'/>"
            "<circle cx='50' cy='50' r='3'/><rect x='93' y='20' width='40' height='60'/><rect x='136' y='20' "
            "width='40' height='60'/>");
        QCOMPARE(io::cutting::stickerContour(sheet, 5).subpaths().size(), 2U);
        QCOMPARE(io::cutting::stickerContour(sheet, 9).subpaths().size(), 1U);
    }
};

SPANDREL_SUITE(CuttingFileTest)
#include "cutting_file_test.moc"
