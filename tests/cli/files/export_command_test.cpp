#include "tests/cli/support/program.h"
#include "tests/support/suite.h"

#include <QImage>
#include <QJsonArray>

using namespace spandrel::testing;

class ExportCommandTest : public QObject {
    Q_OBJECT

    Scratch m_scratch;
    QString m_drawing = m_scratch.writeSvg("two.svg",
                                           R"(<rect id="a" width="10.5" height="20"/>)"
                                           R"(<g id="g"><path id="b" d="M20 0h20v20z" fill="red"/></g>)",
                                           40, 20);

    QImage exported(const QStringList& options)
    {
        const QString path = m_scratch.filePath("out.png");
        QFile::remove(path);
        runProgram(QStringList{"export", m_drawing, "-o", path} + options);
        return QImage(path);
    }

private slots:
    void theEditorSaysThatItNeedsADisplay()
    {
        const Outcome outcome = runProgram({m_drawing});
        QCOMPARE(outcome.status, 1);
        QVERIFY(outcome.errors.contains("needs a display"));
    }

    void theEditorIsFoundAndGetsTheArguments()
    {
        const Scratch prefix;
        QVERIFY(QDir(prefix.path()).mkdir("bin") && QDir(prefix.path()).mkpath("bin/" SPANDREL_EDITOR_FOLDER));
        const QString program = prefix.filePath("bin/spandrel");
        QVERIFY(QFile::copy(builtProgram(), program));
        const QStringList arguments{"-platform", "offscreen", "two words.svg"};
        const Outcome alone = runProgram(arguments, program);
        QCOMPARE(alone.status, 1);
        QVERIFY(alone.errors.contains("spandrel-editor: No such file"));

        for (const QString folder : {SPANDREL_EDITOR_FOLDER, "."}) {
            const QString script = "#!/bin/sh\necho " + folder + " $# \"$3\"\n";
            const QString editor = prefix.write("bin/" + folder + "/spandrel-editor", script.toUtf8());
            QVERIFY(QFile::setPermissions(editor, QFile::ReadOwner | QFile::ExeOwner));
            QCOMPARE(runProgram(arguments, program).output, folder.toUtf8() + " 3 two words.svg\n");
        }
    }

    void helpAndVersionWorkEverywhere()
    {
        QVERIFY(runProgram({"--help"}).output.contains("export"));
        const Outcome help = runProgram({"export", "--nonsense", "--help"});
        QCOMPARE(help.status, 0);
        QVERIFY(help.output.startsWith("Usage: spandrel export") && help.output.contains("--pixel-format"));
        QVERIFY(runProgram({"--version"}).output.startsWith("spandrel 0"));
        QCOMPARE(runProgram({"info", "--version"}).output, runProgram({"--version"}).output);
    }

    void wrongUsageIsStatusTwoAndNamesTheFault()
    {
        const QString out = m_scratch.filePath("never.png");
        const QList<std::pair<QStringList, QString>> cases{
            {{"exprot", m_drawing, "-o", out}, "exprot"},
            {{"export", m_drawing}, "--output"},
            {{"export", "-o", out}, "input"},
            {{"export", m_drawing, "-o", "a.xyz"}, "a.xyz"},
            {{"export", m_drawing, m_drawing, "-o", out}, "folder"},
            {{"export", m_drawing, "-o", out, "--wdith", "3"}, "wdith"},
            {{"export", "missing.svg", "-o", out, "--scale", "nan"}, "--scale"},
            {{"export", m_drawing, "-o", out, "--antialias", "fuzzy"}, "seamless"},
            {{"export", m_drawing, "-o", out, "--area", "1,2,3"}, "--area"},
            {{"export", m_drawing, "-o", out, "--ids", "a,zebra"}, "zebra"}};
        for (const auto& [words, named] : cases) {
            const Outcome outcome = runProgram(words);
            QCOMPARE(outcome.status, 2);
            QVERIFY2(outcome.errors.contains(named), qPrintable(outcome.errors));
        }
        QVERIFY(!QFile::exists(out));
    }

    void fileFaultsAreStatusOneAndNameTheFile()
    {
        const Outcome unread = runProgram({"info", m_scratch.write("broken.spandrel", "{")});
        QCOMPARE(unread.status, 1);
        QVERIFY(unread.errors.contains("broken.spandrel") && unread.output.isEmpty());
        const Outcome unwritten = runProgram({"export", m_drawing, "-o", m_scratch.filePath("no/such.png")});
        QCOMPARE(unwritten.status, 1);
        QVERIFY(unwritten.errors.contains("such.png: No such file"));
    }

    void valuesMayBeJoinedOrNegative()
    {
        const QImage image = exported({"--area", "-10,0,20,20", "--scale=2", "--background", "rgb(0 0 255)"});
        QCOMPARE(image.size(), QSize(40, 40));
        QCOMPARE(image.pixel(19, 0), qRgb(0, 0, 255));
        QCOMPARE(image.pixel(20, 0), qRgb(0, 0, 0));
    }

    void idsMayBeListedEitherWay()
    {
        QCOMPARE(exported({"--ids", "g"}).pixel(0, 0), 0U);
        QCOMPARE(exported({"--ids", "a", "b"}), exported({"--ids=a,b"}));
        QCOMPARE(exported({"--ids", "b", "--crop"}).size(), QSize(20, 20));
    }

    void optionsOverruleTheDocumentsRendering()
    {
        QVERIFY(std::abs(qRed(exported({"--background=white"}).pixel(10, 0)) - 128) <= 1);
        QVERIFY(std::abs(qRed(exported({"--background=white", "--gamma=srgb"}).pixel(10, 0)) - 188) <= 1);
    }

    void ditherTakesAValueOrNone()
    {
        const QImage diffused = exported({"--background=#bbb", "--dither", "--pixel-format", "mono"});
        QCOMPARE(diffused.depth(), 1);
        QCOMPARE(exported({"--background=#bbb", "--pixel-format=mono", "--dither", "diffusion"}), diffused);
        QVERIFY(exported({"--background=#bbb", "--pixel-format=mono", "--dither=ordered"}) != diffused);
    }

    void statsAreJson()
    {
        const QJsonObject stats =
            runProgram({"export", m_drawing, "-o", m_scratch.filePath("s.png"), "--stats", "--repeat=2", "--threads=3"})
                .json();
        QCOMPARE(stats["threads"].toInt(), 3);
        QVERIFY(stats["load_ms"].isDouble() && stats["render_ms"].isDouble() && stats["write_ms"].isDouble());
        QVERIFY(!stats["simd"].toString().isEmpty());
    }

    void oneBadFileDoesNotStopTheRest()
    {
        const Outcome outcome = runProgram({"export", m_scratch.write("bad.svg", "bad"), m_drawing, "-o",
                                            m_scratch.filePath("many"), "--format", "jpeg"});
        QCOMPARE(outcome.status, 1);
        QVERIFY(outcome.errors.contains("bad.svg"));
        QCOMPARE(QDir(m_scratch.filePath("many")).entryList(QDir::Files), QStringList{"two.jpg"});
    }

    void aBatchNeverReplacesItsInputs()
    {
        const QByteArray before = m_scratch.read("two.svg");
        QCOMPARE(runProgram({"export", m_drawing, "-o", m_scratch.path(), "--format=svg"}).status, 1);
        QCOMPARE(m_scratch.read("two.svg"), before);
    }

    void textNeedsNoDisplay()
    {
        const QString words = m_scratch.writeSvg("words.svg", R"(<text y="20">Hello</text>)");
        const Outcome outcome = runProgram({"export", words, "-o", m_scratch.filePath("words.pdf")});
        QCOMPARE(outcome.status, 0);
        QVERIFY(m_scratch.read("words.pdf").contains("/ToUnicode"));
    }

    void infoCountsAndLists()
    {
        const QJsonObject info = runProgram({"info", m_drawing, "--list"}).json();
        QCOMPARE(info["width"].toInt(), 40);
        QCOMPARE(info["objects"].toInt(), 2);
        QCOMPARE(info["nodes"].toInt(), 7);
        const QJsonObject last = info["list"].toArray().last().toObject();
        QCOMPARE(last["parent"].toString(), "g");
        QCOMPARE(last["bounds"].toArray(), QJsonArray({20, 0, 20, 20}));
    }
};

SPANDREL_SUITE(ExportCommandTest)
#include "export_command_test.moc"
