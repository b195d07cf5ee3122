#include "core/explain/catalogue.h"
#include "tests/cli/support/program.h"
#include "tests/support/suite.h"

#include <QJsonArray>
#include <QJsonDocument>

using namespace spandrel;
using namespace spandrel::testing;

class ExplainCommandTest : public QObject {
    Q_OBJECT

    /// The words stand between bars, as some hold spaces.
    static Outcome explain(const QString& words) { return runProgram(("explain|" + words).split(u'|')); }

private slots:
    void results_data()
    {
        QTest::addColumn<QString>("words");
        QTest::addColumn<QString>("result");
        const auto row = [](const char* words, const char* result) { QTest::newRow(words) << words << result; };
        row("line-midpoint|--points|3,2 6,4", "[[3,2],[4,3],[5,3],[6,4]]");
        row("line-dda|--points=-1e9,0 1e9,0|--view|5,0,2,1", "[[5,0],[6,0]]");
        row("line-parametric|--points|0,0 1,1|--colors|rgb(1,2,3),red", "[[0,0],[1,1]]");
        row("line-implicit|--points|0,1 1,1|--width|2", "[[0,0],[1,0],[0,1],[1,1]]");
        row("circle-bresenham|--points|4,4|--radius|0", "[[4,4]]");
        row("polygon-edge-table|--points|0,0 3,0 3,1 0,1; 1,0 2,0 2,1 1,1", "[[0,0],[2,0]]");
        row("polygon-edge-table|--points|0,0 2,0 2,1 0,1; 1,0 2,0 2,1 1,1|--rule|nonzero", "[[0,0],[1,0]]");
        row("perspective|--points|0,0 2,0|--values|0,6|--weights|1,2", "[0,2,6]");
        row("fill-flood|--grid|.o./###|--at|0,0", "[[0,0]]");
        row("fill-boundary|--grid|.o./###|--at|0,0", "[[0,0],[1,0],[2,0]]");
        row("fill-span|--grid|.#/#.|--at|0,0|--connect|8", "[[0,0],[1,1]]");
        row("fill-span|--points|0,0 2,0 2,2 0,2|--at|1,1", "[[1,1]]");
        row("clip-liang-barsky|--points|0.5,0.5 3,3|--window|1,1 4,4", "[[1,1],[3,3]]");
        row("clip-sutherland-hodgman|--points|7,7 9,7 9,9|--window|1,1 4,4", "[]");
        row("intensity-levels|--minimum|0.25|--levels|3", "[0.25,0.5,1]");
    }

    void results()
    {
        QFETCH(QString, words);
        QFETCH(QString, result);
        const Outcome outcome = explain(words);
        QCOMPARE(outcome.errors, QString());
        QCOMPARE(QJsonDocument(outcome.json()["result"].toArray()).toJson(QJsonDocument::Compact), result.toUtf8());
    }

    void stepsHoldTheStateAndCanBeCutShort()
    {
        const QJsonObject answer = explain("line-midpoint|--points|3,2 9,6|--max-steps|2").json();
        QCOMPARE(answer["step_count"].toInt(), 7);
        const QJsonArray steps = answer["steps"].toArray();
        QCOMPARE(steps.size(), 2);
        QCOMPARE(steps[1]["state"]["d"].toInt(), -2);
        QCOMPARE(steps[1]["set"][0].toArray(), (QJsonArray{4, 3}));
    }

    void theHelpNamesEveryAlgorithm()
    {
        const QString help = QString::fromUtf8(explain("--help").output);
        for (const explain::Algorithm& algorithm : explain::allAlgorithms())
            QVERIFY2(help.contains(algorithm.name), qPrintable(algorithm.name));
    }

    void badArguments_data()
    {
        QTest::addColumn<QString>("words");
        QTest::addColumn<QString>("cause");
        const auto row = [](const char* words, const char* cause) { QTest::newRow(words) << words << cause; };
        row("line-wu", "line-midpoint");
        row("line-dda", "needs --points");
        row("line-dda|--points|0,0|1,1", "quotes");
        row("line-dda|--points|0,0 1", "two ends");
        row("line-dda|--points|0,0 nan,1", "two ends");
        row("line-dda|--points|0,0 1.5,1", "whole coordinates");
        row("line-dda|--points|0,0 1,1|--radius|2", "does not take --radius");
        row("line-dda|--points|0,0 1e9,1", "limit");
        row("line-dda|--points|0,0 1e19,1|--view|0,0,1,1", "Coordinates");
        row("circle-midpoint|--points|0,0|--radius=-1", "--radius");
        row("polygon-intersections|--points|0,0 9999,0 0,9999", "limit");
        row("inside-convex|--points|0,0 4,0 1,1 0,4|--at|1,1", "convex");
        row("clip-cyrus-beck|--points|0,0 1,1|--window|0,0 4,0 1,1 0,4", "concave");
        row("clip-skala|--points|0,0 1,1|--window|0,0 4,0 0,4", "rectangle");
        row("fill-flood|--grid|../...|--at|0,0", "equal length");
        row("fill-flood|--grid|..|--at|5,0", "outside the picture");
        row("perspective|--points|0,0 4,0|--weights|1,0", "--weights");
        row("intensity-levels|--minimum|0|--levels|4", "--minimum");
    }

    void badArguments()
    {
        QFETCH(QString, words);
        QFETCH(QString, cause);
        const Outcome outcome = explain(words);
        QCOMPARE(outcome.status, 2);
        QVERIFY2(outcome.errors.contains(cause), qPrintable(outcome.errors));
        QVERIFY(outcome.output.isEmpty());
    }
};

SPANDREL_SUITE(ExplainCommandTest)
#include "explain_test.moc"
