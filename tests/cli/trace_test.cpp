#include "tests/cli/support/program.h"
#include "tests/support/suite.h"

using namespace spandrel::testing;

class TraceCommandTest : public QObject {
    Q_OBJECT

    Outcome trace(const QString& input, const QStringList& options) const
    {
        return runProgram(QStringList{"trace", m_scratch.filePath(input), "-o", m_scratch.filePath("out.svg")} +
                          options);
    }
    int objects() const { return runProgram({"info", m_scratch.filePath("out.svg")}).json()["objects"].toInt(); }

    Scratch m_scratch;

private slots:
    void initTestCase()
    {
        const QString cross =
            m_scratch.writeSvg("cross.svg", R"(<path d="M10 47H47V10H53V47H90V53H53V90H47V53H10Z"/>)");
        QCOMPARE(runProgram({"export", cross, "-o", m_scratch.filePath("cross.png"), "--background", "white"}).status,
                 0);
    }

    void eachModeLeavesPathsAndNoImage()
    {
        for (const auto& [mode, count] : {std::pair{"ink", 1}, {"centre", 2}, {"colour", 3}, {"pixels", 2}}) {
            QCOMPARE(trace("cross.png", {"--mode", mode}).status, 0);
            QVERIFY(!m_scratch.read("out.svg").contains("<image"));
            QCOMPARE(objects(), count);
        }
        QCOMPARE(trace("cross.png", {}).status, 0);
        QCOMPARE(objects(), 1);
    }

    void centreTurnsADrawingsOutlinesIntoStrokes()
    {
        QCOMPARE(trace("cross.svg", {"--mode", "centre"}).status, 0);
        QCOMPARE(objects(), 2);
        QVERIFY(trace("cross.svg", {"--mode", "ink"}).errors.contains("no image"));
    }

    void wrongOptionsAreNamed()
    {
        for (const QStringList& options : {QStringList{"--mode", "pencil"},
                                           {"--colors", "65"},
                                           {"--colors", "4", "--mode", "ink"},
                                           {"--threshold", "0"}}) {
            const Outcome outcome = trace("cross.png", options);
            QVERIFY(outcome.status == 2 && outcome.errors.contains(options.front()));
        }
    }
};

SPANDREL_SUITE(TraceCommandTest)
#include "trace_test.moc"
