#include "core/io/native/native_format.h"
#include "core/io/svg_export/svg_writer.h"
#include "tests/core/svg/svg_fixture.h"

#include <numbers>

using namespace spandrel;
using namespace spandrel::testing;

class SvgConicTest : public QObject {
    Q_OBJECT

    static Document wheel(std::vector<GradientStop> stops, double turn = 0)
    {
        const Gradient gradient{.kind = Gradient::Kind::Conic,
                                .endRadius = 40,
                                .stops = std::move(stops),
                                .transform = Transform::translation({50.5, 50.5}) * Transform::rotation(turn)};
        Document document =
            documentOf({filled(Path::rectangle({0, 0, 100, 100}), std::make_shared<const Gradient>(gradient))});
        document.rendering.gamma = {1};
        return document;
    }
    static QByteArray background(const QByteArray& value, const QByteArray& box = "width='101' height='101'")
    {
        return "<foreignObject " + box + "><div xmlns='http://www.w3.org/1999/xhtml' style='background:" + value +
               ";height:100%;width:100%;opacity:1'></div></foreignObject>";
    }
    static QImage pictureOfCss(const QByteArray& value) { return picture(readBody(background(value)).document); }

private slots:
    void theGradientGoesClockwiseFromItsAxis()
    {
        const QImage image = picture(wheel({{0, Color::black()}, {1, Color::white()}}));
        QCOMPARE(qRed(image.pixel(80, 80)), 32);
        QCOMPARE(qRed(image.pixel(50, 90)), 64);
        QCOMPARE(qRed(image.pixel(50, 9)), 191);
        // Its first and last colours share the pixels on the axis, and the far side has no seam.
        QCOMPARE_LE(std::abs(qRed(image.pixel(90, 50)) - 128), 1);
        QCOMPARE_LE(std::abs(qRed(image.pixel(9, 50)) - 128), 1);
        QCOMPARE(qRed(image.pixel(9, 49)), 128);
    }

    void cssStartsAtTheTop()
    {
        QCOMPARE(qRed(pictureOfCss("conic-gradient(black, white)").pixel(90, 50)), 64);
        QCOMPARE(qRed(pictureOfCss("conic-gradient(from 90deg at 20.5px 20.5px, black, white 50%)").pixel(60, 60)), 64);
        QCOMPARE(qRed(pictureOfCss("conic-gradient(black -90deg, white 270deg)").pixel(80, 20)), 96);
        const QImage checks = pictureOfCss("repeating-conic-gradient(red 0 25%, blue 0 50%)");
        QCOMPARE((QList{checks.pixel(80, 20), checks.pixel(80, 80), checks.pixel(20, 80)}),
                 (QList{qRgb(255, 0, 0), qRgb(0, 0, 255), qRgb(255, 0, 0)}));
        QCOMPARE(pictureOfCss("conic-gradient(red, rgba(0,0,255,0))").pixel(90, 50), qRgba(255, 0, 0, 191));
        QCOMPARE(readBody(background("conic-gradient(red, 9px)")).warnings.size(), 1);
    }

    void figmasSpellingIsOneShape()
    {
        const QByteArray outline = "<rect x='-40' y='-30' width='80' height='60' transform='translate(50.5 50.5)' ";
        const auto body = [&](const QByteArray& twin) {
            return "<g fill='none'><g clip-path='url(#c)' data-figma-skip-parse='true'><g transform='matrix(0 .04 -.04 "
                   "0 50.5 50.5)'>" +
                   background("conic-gradient(from 90deg,rgba(0, 0, 0, 1) 0deg,rgba(255, 255, 255, 1) 360deg)",
                              "x='-1500' y='-1500' width='3000' height='3000'") +
                   "</g></g>" + twin + "</g><defs><clipPath id='c'>" + outline + "/></clipPath></defs>";
        };
        const io::Loaded loaded = readBody(body(outline + "id='dial' data-figma-gradient-fill='{}'/>"));
        QCOMPARE(loaded.warnings, QStringList());
        QCOMPARE(leavesOf(loaded.document).size(), 1U);
        QCOMPARE(leavesOf(loaded.document).at(0).node->id, "dial");
        QCOMPARE(picture(loaded.document).pixel(20, 50), qRgb(64, 64, 64));
        QCOMPARE_LE(largestDifference(picture(readBody(body("")).document), picture(loaded.document)), 1);
    }

    void itComesBackFromBothFormatsAndShowsInOtherViewers()
    {
        for (const float alpha : {1.0F, 0.3F}) {
            const Document original =
                wheel({{0, {255, 0, 0}}, {0.4, {0, 200, 255, alpha}}, {1, {255, 0, 0}}}, std::numbers::pi / 5);
            QByteArray svg = io::svg_export::writeSvg(original).bytes;
            for (const Document& again :
                 {io::svg::readSvg(svg).document, io::native::readNative(io::native::writeNative(original)).document}) {
                QVERIFY(std::get<GradientPtr>(leavesOf(again).at(0).node->shape()->style.fill)->kind ==
                        Gradient::Kind::Conic);
                QCOMPARE_LE(largestDifference(picture(again), picture(original)), 1);
            }
            const QImage wedges = picture(io::svg::readSvg(svg.replace("spandrel:kind", "unknown")).document);
            for (const QRect& side :
                 {QRect(0, 0, 100, 35), QRect(0, 65, 100, 35), QRect(0, 0, 35, 100), QRect(65, 0, 35, 100)})
                QCOMPARE_LE(largestDifference(wedges.copy(side), picture(original).copy(side)), 6);
        }
    }
};

SPANDREL_SUITE(SvgConicTest)
#include "conic_test.moc"
