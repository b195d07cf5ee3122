#include "tests/cli/support/program.h"
#include "tests/support/suite.h"

#include <QImage>
#include <QJsonArray>
#include <QJsonDocument>

using namespace spandrel::testing;

class PagesCommandTest : public QObject {
    Q_OBJECT

    Scratch m_scratch;
    QString m_card = m_scratch.writeSvg("card.svg",
                                        R"(<defs><view viewBox="0 0 96 48"/><view viewBox="120 0 48 48"/></defs>)"
                                        R"(<rect id="red" x="-20" y="-20" width="130" height="90" fill="red"/>)"
                                        R"(<circle id="blue" cx="144" cy="24" r="12" fill="blue"/>)",
                                        96, 48);

    Outcome exported(const QString& name, const QStringList& options = {})
    {
        return runProgram(QStringList{"export", m_card, "-o", m_scratch.filePath(name)} + options);
    }
    QImage image(const QString& name) const { return QImage(m_scratch.filePath(name)); }
    QStringList filesIn(const QString& folder) const { return QDir(m_scratch.filePath(folder)).entryList(QDir::Files); }
    int pagesOf(const QString& name) const
    {
        return runProgram({"info", m_scratch.filePath(name)}).json()["pages"].toInt();
    }

    /// The card as a document that keeps these exports.
    QString keeping(const QJsonArray& exports)
    {
        exported("kept.spandrel");
        QJsonObject document = QJsonDocument::fromJson(m_scratch.read("kept.spandrel")).object();
        document["exports"] = exports;
        return m_scratch.write("kept.spandrel", QJsonDocument(document).toJson());
    }

private slots:
    void aDrawingHoldsAllPagesAndAPictureTheFirst()
    {
        for (const char* name : {"all.svg", "all.svgz", "all.spandrel"}) {
            QCOMPARE(exported(name).status, 0);
            QCOMPARE(pagesOf(name), 2);
        }
        QVERIFY(m_scratch.read("all.svgz").startsWith("\x1f\x8b"));
        exported("one.svg", {"--page", "2"});
        QCOMPARE(pagesOf("one.svg"), 1);
        exported("first.png");
        QCOMPARE(image("first.png").size(), QSize(96, 48));
        exported("second.png", {"--page", "2"});
        QCOMPARE(image("second.png").pixelColor(24, 24), QColor(Qt::blue));
        QCOMPARE(runProgram({"info", m_card, "--list"}).json()["page_list"][1]["bounds"].toArray(),
                 (QJsonArray{120, 0, 48, 48}));
    }

    void pagesTimesSizesGoIntoAFolder()
    {
        QCOMPARE(exported("icons", {"--page", "all", "--sizes", "16,32"}).status, 0);
        QCOMPARE(filesIn("icons"), (QStringList{"card-1-16.png", "card-1-32.png", "card-2-16.png", "card-2-32.png"}));
        QCOMPARE(image("icons/card-1-32.png").size(), QSize(32, 16));
        QCOMPARE(exported("parts", {"--ids", "red,blue", "--each"}).status, 0);
        QCOMPARE(image("parts/card-blue.png").size(), QSize(24, 24));
    }

    void bleedTakesAUnit()
    {
        exported("bled.png", {"--bleed", "0.125in"});
        QCOMPARE(image("bled.png").size(), QSize(120, 72));
        QCOMPARE(image("bled.png").pixelColor(0, 0), QColor(Qt::red));
    }

    void aCuttingFileIsInMillimetres()
    {
        QCOMPARE(exported("cut.dxf", {"--cut"}).status, 0);
        const QByteArray dxf = m_scratch.read("cut.dxf");
        QVERIFY(dxf.contains("$INSUNITS\n70\n4\n") && dxf.contains("10\n25.4\n20\n12.7\n") && dxf.endsWith("0\nEOF\n"));
        QVERIFY(dxf.count("0\nLWPOLYLINE\n") == 1 && dxf.count("0\nSPLINE\n") == 1);
        QCOMPARE(exported("vinyl/", {"--by-colour", "--format", "svg"}).status, 0);
        QCOMPARE(filesIn("vinyl"), (QStringList{"card-0000ff.svg", "card-ff0000.svg"}));
    }

    void theSheetGrowsToHoldAContour()
    {
        QCOMPARE(exported("sticker.svg", {"--page", "1", "--contour", "10"}).status, 0);
        QVERIFY(m_scratch.read("sticker.svg").contains(R"(id="CutContour")"));
        QCOMPARE(qFloor(runProgram({"info", m_scratch.filePath("sticker.svg")}).json()["width"].toDouble()), 116);
    }

    void keptExportsAreRepeated()
    {
        const QString drawing = keeping(
            {QJsonObject{{"path", "set/{size}.png"}, {"pages", QJsonArray{1}}, {"options", QJsonArray{"sizes=8,24"}}},
             QJsonObject{{"path", "set/web.svg"}}});
        QCOMPARE(runProgram({"export", drawing, "--kept"}).status, 0);
        QCOMPARE(filesIn("set"), (QStringList{"24.png", "8.png", "web.svg"}));
        QCOMPARE(image("set/24.png").pixelColor(12, 12), QColor(Qt::blue));
        QVERIFY(!m_scratch.read("set/web.svg").contains("set/"));
    }

    void aKeptExportWritesNeitherElsewhereNorOverItsDrawing()
    {
        const Scratch other;
        const Outcome refused =
            runProgram({"export", keeping({QJsonObject{{"path", other.filePath("a.png")}}}), "--kept"});
        QVERIFY(refused.status == 1 && refused.errors.contains("outside") && QDir(other.path()).isEmpty());
        const Outcome own = runProgram({"export", keeping({QJsonObject{{"path", "kept.spandrel"}}}), "--kept"});
        QVERIFY(own.status == 1 && own.errors.contains("one of the inputs"));
    }

    void mistakesAreNamed_data()
    {
        QTest::addColumn<QString>("name");
        QTest::addColumn<QStringList>("options");
        QTest::addColumn<QString>("said");
        QTest::newRow("page") << "x.png" << QStringList{"--page", "3"} << "from 1 to 2";
        QTest::newRow("page 0") << "x.png" << QStringList{"--page", "0"} << "--page";
        QTest::newRow("sizes") << "x.png" << QStringList{"--sizes", "16,big"} << "--sizes";
        QTest::newRow("two sizes") << "x.png" << QStringList{"--sizes", "16", "--width", "9"} << "one way";
        QTest::newRow("bleed") << "x.pdf" << QStringList{"--bleed", "-3mm"} << "--bleed";
        QTest::newRow("cut") << "x.png" << QStringList{"--cut"} << "SVG, PDF or DXF";
        QTest::newRow("each") << "x.png" << QStringList{"--each"} << "--ids";
    }
    void mistakesAreNamed()
    {
        QFETCH(QString, name);
        QFETCH(QStringList, options);
        QFETCH(QString, said);
        const Outcome outcome = exported(name, options);
        QCOMPARE(outcome.status, 2);
        QVERIFY2(outcome.errors.contains(said), qPrintable(outcome.errors));
        QVERIFY(!QFile::exists(m_scratch.filePath(name)));
    }
};

SPANDREL_SUITE(PagesCommandTest)
#include "pages_command_test.moc"
