#include "core/io/vector/traps.h"
#include "tests/core/io/pdf/pdf_fixture.h"

using namespace spandrel;
using namespace spandrel::testing;

namespace {

/// As a viewer shows it that smooths each shape by itself.
QImage inAnotherViewer(Document drawing)
{
    drawing.rendering.antialias = raster::Antialias::Area;
    return picture(drawing);
}

/// All art here is dark and lies on white, so a seam is a light pixel.
int lightestIn(const QImage& image, const QRect& area = {16, 16, 88, 48})
{
    int lightest = 0;
    for (int y = area.top(); y <= area.bottom(); ++y)
        for (int x = area.left(); x <= area.right(); ++x)
            lightest = std::max(lightest, qGreen(image.pixel(x, y)));
    return lightest;
}

Document onPaper(const QString& body) { return drawingOfSvg("<rect width='120' height='80' fill='white'/>" + body); }

QString jitteredMosaic()
{
    const auto corner = [](int column, int row) {
        return QString("%1 %2 ")
            .arg(10 + column * 12.5 + 2 * std::sin(column * 3 + row * 7))
            .arg(10 + row * 12 + 2 * std::cos(column * 5 + row));
    };
    QString body;
    for (int row = 0; row < 5; ++row)
        for (int column = 0; column < 8; ++column)
            for (const int half : {0, 1})
                body +=
                    QString("<path d='M%1z' fill='rgb(%2,0,90)'/>")
                        .arg(corner(column, row) + corner(column + half, row + 1 - half) + corner(column + 1, row + 1))
                        .arg((column * 7 + row * 13 + half * 31) % 60);
    return body;
}

} // namespace

class TrapsTest : public QObject {
    Q_OBJECT

private slots:
    void seamsGoAndThePictureStays_data()
    {
        QTest::addColumn<QString>("body");
        const QString left = "<path d='M10 10H60.5V70H10z' fill='navy'/>";
        QTest::newRow("mosaic") << jitteredMosaic();
        QTest::newRow("sides of different lengths")
            << left + "<path d='M60.5 5H110V40.5H60.5z'/><path d='M60.5 40.5H112V75H60.5z'/>";
        QTest::newRow("a curve that is cut differently")
            << "<path d='M10 10H40C80 30 80 50 40 70H10z'/>"
               "<path d='M40 10C60 20 70 30 70 40C70 50 60 60 40 70H110V10z' fill='maroon'/>";
        QTest::newRow("in a hole")
            << "<path d='M10 10H110V70H10zM40 40a20 20 0 0 0 40 0a20 20 0 0 0-40 0'  fill-rule='evenodd'/>"
               "<path d='M40 40a20 20 0 0 0 40 0a20 20 0 0 0-40 0' fill='navy'/>";
        QTest::newRow("across groups")
            << "<g>" + left + "</g><g transform='translate(60.5) scale(2)'><rect y='5' width='25' height='30'/></g>";
        QTest::newRow("linked copies") << "<defs><rect id='r' y='10' width='50.5' height='60'/></defs><use href='#r' "
                                          "x='10'/><use href='#r' x='60.5'/>";
        QTest::newRow("a stroke") << left + "<path d='M85.5 10V70' stroke='black' stroke-width='50'/>";
        QTest::newRow("a gradient")
            << "<linearGradient id='g'><stop/><stop offset='1' stop-color='red'/></linearGradient>"
               "<path d='M60.5 10H110V70H60.5z' fill='url(#g)'/>" +
                   left;
    }

    void seamsGoAndThePictureStays()
    {
        QFETCH(QString, body);
        const Document drawing = onPaper(body);
        const Document trapped = io::vector::withSeamsTrapped(drawing);
        QVERIFY(lightestIn(inAnotherViewer(drawing)) > 40);
        QVERIFY2(lightestIn(inAnotherViewer(trapped)) <= 4, QByteArray::number(lightestIn(inAnotherViewer(trapped))));
        QVERIFY(lightestIn(PdfFile(pdfOf(trapped)).picture()) <= 8);
        QVERIFY2(largestDifference(picture(trapped), picture(drawing)) <= 8,
                 QByteArray::number(largestDifference(picture(trapped), picture(drawing))));
    }

    void whatOverlapsOrIsSeenThroughOrStandsApartIsLeft()
    {
        for (const char* other : {"x='50'", "x='60.5' opacity='.5'", "x='60.5' fill='#0008'", "x='61'"}) {
            const Document drawing =
                onPaper(QString("<path d='M10 10H60.5V70H10z'/><rect y='20' width='40' height='40' %1/>").arg(other));
            QVERIFY2(io::vector::withSeamsTrapped(drawing) == drawing, other);
        }
    }

    void trappingTwiceAddsNothing()
    {
        const Document once = io::vector::withSeamsTrapped(onPaper(jitteredMosaic()));
        QVERIFY(io::vector::withSeamsTrapped(once) == once);
    }
};

SPANDREL_SUITE(TrapsTest)
#include "traps_test.moc"
