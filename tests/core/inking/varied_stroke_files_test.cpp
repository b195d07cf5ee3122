#include "core/document/failure.h"
#include "core/io/native/native_format.h"
#include "core/io/svg/svg_reader.h"
#include "core/io/svg_export/svg_writer.h"
#include "tests/support/ink.h"
#include "tests/support/suite.h"

using namespace spandrel;
using namespace spandrel::testing;

class VariedStrokeFilesTest : public QObject {
    Q_OBJECT

    /// A dashed, translucent line of two subpaths of which one is even, and a filled circle with a tapered rim.
    static Document drawing()
    {
        Path two = Path::polygon(Ring{{10, 15}, {50, 25}, {90, 15}}, false);
        two.append(Path::polygon(Ring{{10, 35}, {90, 35}}, false));
        Pen dashed = taperedPen(8);
        dashed.dashes = {20, 11};
        dashed.profiles.emplace_back();
        const Style rimmed{.fill = Color{255, 200, 0}, .stroke = Color::black(), .pen = taperedPen(9)};
        return documentOf({stroked(two, Color{0, 0, 255, 0.5F}, dashed),
                           makeNode({.content = Shape{.style = rimmed, .form = EllipseForm{{50, 70}, {20, 20}}}})});
    }
    static auto variedCount(const Document& document)
    {
        return std::ranges::count_if(leafNodes(document),
                                     [](const NodePtr& leaf) { return hasVariedStroke(leaf->shape()->style); });
    }

private slots:
    void theDocumentKeepsEveryStop()
    {
        const QByteArray file = io::native::writeNative(drawing());
        QVERIFY(leafNodes(io::native::readNative(file).document)[0]->shape()->style ==
                leafNodes(drawing())[0]->shape()->style);
        QVERIFY_THROWS_EXCEPTION(Failure,
                                 io::native::readNative(QByteArray(file).replace(R"({"at":1,)", R"({"at":0.25,)")));
    }

    void ourSvgReopensAsTheStroke()
    {
        const io::Loaded back = io::svg::readSvg(io::svg_export::writeSvg(drawing()).bytes);
        QCOMPARE(back.warnings, QStringList());
        QCOMPARE(variedCount(back.document), 2);
        QVERIFY(largestDifference(picture(back.document), picture(drawing())) <= 2);
    }

    void otherProgramsGetTheOutline()
    {
        QByteArray svg = io::svg_export::writeSvg(drawing()).bytes;
        const Document seen = io::svg::readSvg(svg.replace("spandrel:centre-line", "data-unknown")).document;
        QCOMPARE(variedCount(seen), 0);
        QVERIFY(largestDifference(picture(seen), picture(drawing())) < 40);
    }

    void aChangedOutlineOrBrokenWidthsStayAShape()
    {
        for (const auto& [good, bad] : {std::pair{" d=\"M", " d=\"M0 0h9v9zM"}, {"widths=\"0 0", "widths=\"7 0"}}) {
            const io::Loaded back = io::svg::readSvg(io::svg_export::writeSvg(drawing()).bytes.replace(good, bad));
            QCOMPARE(variedCount(back.document), 0);
            QCOMPARE(back.warnings.filter("varying width").size(), 1);
        }
    }
};

SPANDREL_SUITE(VariedStrokeFilesTest)
#include "varied_stroke_files_test.moc"
