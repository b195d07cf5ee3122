#include "core/io/export_page.h"
#include "core/io/export_sheets.h"
#include "core/io/kept_exports.h"
#include "core/io/native/native_format.h"
#include "core/io/svg_export/svg_writer.h"
#include "tests/core/pages/two_pages.h"
#include "tests/core/svg/svg_fixture.h"

using namespace spandrel;
using namespace spandrel::testing;

namespace {

constexpr const char* inkscapeRoot = "xmlns:inkscape='http://www.inkscape.org/namespaces/inkscape' "
                                     "xmlns:sodipodi='http://sodipodi.sourceforge.net/DTD/sodipodi-0.dtd' "
                                     "width='200' height='100' viewBox='0 0 100 50'";

Document throughSvg(const Document& document)
{
    return io::svg::readSvg(io::svg_export::writeSvg(io::drawingOf(document, {.format = io::FileFormat::Svg})).bytes)
        .document;
}

QStringList plannedNames(const Document& document, const QString& path, const io::ExportOptions& options)
{
    QStringList names;
    for (const io::PlannedFile& file : io::plannedFiles(document, path, options))
        names.append(file.path);
    return names;
}

} // namespace

class PageFilesTest : public QObject {
    Q_OBJECT

private slots:
    void pagesSurviveBothFormats()
    {
        Document document = redAndBluePages();
        document.pageName = "A <front> & more";
        document.bleed = 4.5;
        document.cropMarks = true;
        document.background = Color::white();
        document.guides = {{true, 130}, {false, 25}};
        document.exports = {{"my icons/a.png", {backKey}, {"x"}, {"sizes=16,32", "crop=yes"}}};
        for (const Document& again :
             {io::native::readNative(io::native::writeNative(document)).document, throughSvg(document)}) {
            QCOMPARE(again.pages(), document.pages());
            QCOMPARE(again.bleed, 4.5);
            QVERIFY(again.cropMarks);
            QCOMPARE(again.guides, document.guides);
            QCOMPARE(again.exports, document.exports);
            QCOMPARE(leavesOf(again).size(), 2U);
        }
    }

    void anSvgBeginsAtItsFirstPage()
    {
        const std::vector<Page> pages = redAndBluePages().pages();
        const Document again = throughSvg(withPages(redAndBluePages(), std::array{pages[1], pages[0]}));
        QVERIFY(isAll(picture(again), {60, 80}, Qt::blue));
        QVERIFY(isAll(picture(io::exportedPage(again, {.pages = {1}})), {100, 100}, Qt::red));
    }

    void inkscapesPagesAreRead_data()
    {
        QTest::addColumn<QByteArray>("body");
        QTest::newRow("1.2") << QByteArray(
            "<sodipodi:namedview><inkscape:page x='0' y='0' width='100.00001' height='50' bleed='2'/>"
            "<inkscape:page x='110' y='5' width='30' height='40' inkscape:label='Back' bleed='2 "
            "2'/></sodipodi:namedview>");
        QTest::newRow("1.5") << QByteArray(
            "<defs><view viewBox='0 0 100 50' inkscape:bleed='2'/>"
            "<view viewBox='110 5 30 40' inkscape:label='Back' inkscape:bleed='2'/></defs>");
    }
    void inkscapesPagesAreRead()
    {
        QFETCH(QByteArray, body);
        const io::Loaded loaded = io::svg::readSvg(svgPage(body, inkscapeRoot));
        QCOMPARE(loaded.document.pages(), (std::vector{Page{200, 100}, Page{60, 80, {220, 10}, "Back", 1}}));
        QCOMPARE(loaded.document.bleed, 4.0);
        QCOMPARE(loaded.warnings, QStringList());
    }

    void aSpriteSheetsViewsAreNoPages()
    {
        const Document sheet =
            readBody("<view id='a' viewBox='0 0 50 50'/><view id='b' viewBox='50 0 50 50'/>").document;
        QCOMPARE(sheet.pages(), (std::vector{Page{100, 100}}));
    }

    void badPagesAreNamed()
    {
        const auto inView = [](const QByteArray& pages) {
            return svgPage("<sodipodi:namedview>" + pages + "</sodipodi:namedview>", inkscapeRoot);
        };
        const io::Loaded loaded = io::svg::readSvg(
            inView("<inkscape:page width='100' height='50'/><inkscape:page width='-5' height='nan'/>"));
        QVERIFY(loaded.document.morePages.empty() && loaded.warnings.join("").contains("no area"));
        QVERIFY(
            refusalOf(inView(QByteArray("<inkscape:page width='9' height='9'/>").repeated(2001))).contains("limit"));
    }

    void realSizesSurviveSvg_data()
    {
        QTest::addColumn<QByteArray>("size");
        QTest::addColumn<QByteArray>("written");
        QTest::newRow("mm") << QByteArray("width='148mm' height='210mm'")
                            << QByteArray(R"(width="148mm" height="210mm")");
        QTest::newRow("cm") << QByteArray("width='8.5cm' height='5.5cm'")
                            << QByteArray(R"(width="85mm" height="55mm")");
        QTest::newRow("in") << QByteArray("width='8.5in' height='11in'")
                            << QByteArray(R"(width="8.5in" height="11in")");
        QTest::newRow("pt") << QByteArray("width='612pt' height='792pt'")
                            << QByteArray(R"(width="8.5in" height="11in")");
        QTest::newRow("px") << QByteArray("width='64' height='48'") << QByteArray(R"(width="64" height="48")");
    }
    void realSizesSurviveSvg()
    {
        QFETCH(QByteArray, size);
        QFETCH(QByteArray, written);
        const Document again = throughSvg(io::svg::readSvg(svgPage("<rect width='9' height='9'/>", size)).document);
        QVERIFY(io::svg_export::writeSvg(again).bytes.contains(written));
        QVERIFY(leavesOf(again).at(0).toPage().isIdentity());
    }

    void onePageLeavesTheOthersArtOut()
    {
        const Document back = io::drawingOf(redAndBluePages(), {.format = io::FileFormat::Svg, .pages = {1}});
        QCOMPARE(leavesOf(back).size(), 1U);
        QVERIFY(back.morePages.empty() && isAll(picture(back), {60, 80}, Qt::blue));
        QVERIFY_THROWS_EXCEPTION(Failure, io::exportedPage(redAndBluePages(), {.pages = {2}}));
    }

    void aPdfTakesTheDrawingsBleedAndAPictureDoesNot()
    {
        Document document = documentOf({filled(Path::rectangle({-50, -50, 150, 150}), Color{0, 0, 255})});
        document.bleed = 10;
        const io::pdf::Sheet sheet = io::sheetsOf(document, {.format = io::FileFormat::Pdf}).at(0);
        QCOMPARE(sheet.trimBox, (Rect{10, 10, 110, 110}));
        QCOMPARE(sheet.bleedBox, (Rect{0, 0, 120, 120}));
        QVERIFY(isAll(picture(sheet.drawing), {120, 120}, Qt::blue));
        QCOMPARE(io::drawingOf(document, {.format = io::FileFormat::Png}).width, 100.0);
        QCOMPARE(io::sheetsOf(document, {.format = io::FileFormat::Pdf, .bleed = 0}).at(0).drawing.width, 100.0);
    }

    void cropMarksStandOnBarePaper()
    {
        // At this resolution a millimetre is four pixels.
        Document document = documentOf({filled(Path::rectangle({-90, -90, 50, 190}), Color{0, 0, 255})});
        document.resolution = 101.6;
        document.background = {0, 255, 0};
        const io::pdf::Sheet sheet =
            io::sheetsOf(document, {.format = io::FileFormat::Pdf, .bleed = 12, .marks = true}).at(0);
        const QImage image = picture(sheet.drawing);
        QCOMPARE(image.size(), QSize(164, 164));
        QCOMPARE(image.pixelColor(21, 21), QColor(Qt::blue));
        QCOMPARE(image.pixelColor(142, 142), QColor(Qt::green));
        QCOMPARE(image.pixelColor(18, 80).alpha(), 0);
        QVERIFY(image.pixelColor(10, 32).alpha() > 0 && image.pixelColor(132, 154).alpha() > 0);
    }

    void filesAreNamedByWhatTellsThemApart()
    {
        Document document = redAndBluePages();
        QCOMPARE(plannedNames(document, "out/a.png", {}), QStringList{"out/a.png"});
        QCOMPARE(plannedNames(document, "a.pdf", {.everyPage = true}), QStringList{"a.pdf"});
        QCOMPARE(plannedNames(document, "a.png", {.everyPage = true}), (QStringList{"a-1.png", "a-Back.png"}));
        QCOMPARE(plannedNames(document, "{page}@{size}.png", {.pages = {1}, .sizes = {8, 16}}),
                 (QStringList{"Back@8.png", "Back@16.png"}));
        QCOMPARE(plannedNames(document, "a.dxf", {.cut = true, .byColor = true}),
                 (QStringList{"a-ff0000.dxf", "a-0000ff.dxf"}));
        document.pageName = document.morePages[0].name = "../up";
        QCOMPARE(plannedNames(document, "{page}.svg", {}), (QStringList{"_._up.svg", "_._up-2.svg"}));
    }

    void listsOfPagesAreRead()
    {
        const Document document = redAndBluePages();
        QCOMPARE(io::parsePageList("Back, 1-2,1-", document), (std::vector{1, 0, 1, 0, 1}));
        for (const char* wrong : {"", "0", "2-1", "1,,2", "Front", "1.5"})
            QVERIFY2(!io::parsePageList(wrong, document), wrong);
    }

    void aKeptExportOutlastsReordering()
    {
        const io::ExportOptions options{.pages = {1},
                                        .background = Color{1, 2, 3},
                                        .sizes = {16, 32},
                                        .marks = false,
                                        .contour = 7.25,
                                        .rendering = {.gamma = Gamma{2.2}},
                                        .pixels = {.format = io::PixelFormat::Grey}};
        const Document kept = io::withExportKept(redAndBluePages(), "/art/icons/a.png", options, "/art");
        QCOMPARE(kept.exports.at(0).path, "icons/a.png");
        QCOMPARE(io::withExportKept(kept, "/art/icons/a.png", {}, "/art").exports.size(), 1U);
        const io::ExportOptions again =
            io::optionsOf(kept.exports[0], withPages(kept, std::array{kept.pages()[1], kept.pages()[0]}));
        QCOMPARE(again.pages, std::vector{0});
        QCOMPARE(again.sizes, options.sizes);
        QVERIFY(again.background == options.background && again.marks == false && again.contour == 7.25 &&
                !again.bleed);
        QVERIFY(again.rendering.gamma == Gamma{2.2} && again.pixels.format == io::PixelFormat::Grey);
    }

    void aWrongKeptExportIsRefused()
    {
        for (const KeptExport& wrong : std::vector<KeptExport>{{"a.exe"},
                                                               {"a.png", {99}},
                                                               {"a.png", {}, {"gone"}},
                                                               {"a.png", {}, {}, {"sizes=0"}},
                                                               {"a.png", {}, {}, {"samples=999"}},
                                                               {"a.png", {}, {}, {"what"}}})
            QVERIFY_THROWS_EXCEPTION(Failure, io::optionsOf(wrong, redAndBluePages()));
        QVERIFY(io::staysInFolder({"out/a.png"}, "/art") && io::staysInFolder({"/art/a.png"}, "/art"));
        QVERIFY(!io::staysInFolder({"out/../../a.png"}, "/art") && !io::staysInFolder({"/artist/a.png"}, "/art"));
    }
};

SPANDREL_SUITE(PageFilesTest)
#include "page_files_test.moc"
