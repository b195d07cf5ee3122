#include "tests/cli/support/program.h"
#include "tests/support/suite.h"

#include <QImage>

using namespace spandrel::testing;

class InkingCommandsTest : public QObject {
    Q_OBJECT

    Outcome run(const QString& command, const QStringList& options, const QString& output = "out.png") const
    {
        const QString input = m_scratch.writeSvg("in.svg", R"(<g fill="none" stroke="black" stroke-width="8">
            <path id="level" d="M10 50H90"/><path id="posts" d="M30 10V90M70 10V90"/></g>)");
        return runProgram(QStringList{command, input, "-o", m_scratch.filePath(output)} + options);
    }
    bool hasInk(int x, int y) const { return QImage(m_scratch.filePath("out.png")).pixelColor(x, y).alpha() > 127; }
    int objectsAfter(const QStringList& options) const
    {
        run("path", options, "out.spandrel");
        return runProgram({"info", m_scratch.filePath("out.spandrel")}).json()["objects"].toInt();
    }

    Scratch m_scratch;

private slots:
    void eraseHasThreeModes()
    {
        QCOMPARE(run("erase", {"--at", "50,50", "--size", "3mm"}).status, 0);
        QVERIFY(!hasInk(45, 50) && hasInk(42, 50));
        QCOMPARE(run("erase", {"--at", "50,50", "--to-crossing"}).status, 0);
        QVERIFY(!hasInk(36, 50) && hasInk(20, 50));
        QCOMPARE(run("erase", {"--at", "50,50", "--whole-line"}).status, 0);
        QVERIFY(!hasInk(20, 50) && hasInk(30, 50));
        QVERIFY(run("erase", {"--at", "50,5", "--size", "2"}).errors.contains("Nothing was erased"));
    }

    void pathRunsEachOperation()
    {
        QCOMPARE(run("path", {"--ids", "level", "--op", "taper"}).status, 0);
        QVERIFY(hasInk(50, 53) && !hasInk(14, 53));
        QCOMPARE(run("path", {"--ids", "level", "--op", "offset", "--by", "4"}).status, 0);
        QVERIFY(hasInk(50, 57));
        QCOMPARE(run("path", {"--ids", "level", "--op", "trim-overshoots", "--by", "25"}).status, 0);
        QVERIFY(hasInk(50, 50) && !hasInk(20, 50));
        QCOMPARE(objectsAfter({"--ids", "posts", "--op", "break-apart"}), 3);
        QCOMPARE(objectsAfter({"--ids", "level,posts", "--op", "join"}), 1);
    }

    void wrongArgumentsAreNamed()
    {
        const auto isRefused = [&](const QString& command, const QStringList& options, const char* cause) {
            const Outcome outcome = run(command, options);
            return outcome.status == 2 && outcome.errors.contains(cause);
        };
        QVERIFY(isRefused("erase", {"--at", "1,1", "--layer", "ghost"}, "ghost"));
        QVERIFY(isRefused("erase", {"--at", "1,1", "--size", "5%"}, "--size"));
        QVERIFY(isRefused("path", {"--ids", "level", "--op", "offset"}, "--by"));
        QVERIFY(isRefused("path", {"--ids", "ghost", "--op", "taper"}, "ghost"));
        QVERIFY(isRefused("path", {"--ids", "level", "--op", "break-apart"}, "more than one part"));
    }
};

SPANDREL_SUITE(InkingCommandsTest)
#include "inking_test.moc"
