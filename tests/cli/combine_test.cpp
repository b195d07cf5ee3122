#include "tests/cli/support/program.h"
#include "tests/support/suite.h"

#include <QFile>
#include <QJsonArray>

using namespace spandrel::testing;

class CombineCommandTest : public QObject {
    Q_OBJECT

    Outcome combine(const QString& op, const QString& ids) const
    {
        const QString input = m_scratch.writeSvg("in.svg", R"(<rect id="a" width="60" height="40"/>
                                                              <rect id="b" x="40" width="60" height="40"/>)");
        QFile::remove(m_output);
        return runProgram({"combine", input, "-o", m_output, "--op", op, "--ids", ids});
    }

    Scratch m_scratch;
    QString m_output = m_scratch.filePath("out.spandrel");

private slots:
    void theFirstIdLeads()
    {
        QCOMPARE(combine("subtract", "b,a").status, 0);
        const QJsonObject info = runProgram({"info", "--list", m_output}).json();
        QCOMPARE(info["objects"].toInt(), 1);
        const QJsonObject result = info["list"].toArray().last().toObject();
        QCOMPARE(result["id"].toString(), "b");
        QCOMPARE(result["bounds"].toArray(), (QJsonArray{60, 0, 40, 40}));
    }

    void anEmptyResultIsWrittenWithAWarning()
    {
        const Outcome outcome = combine("exclude", "a,a");
        QCOMPARE(outcome.status, 0);
        QVERIFY(outcome.errors.contains("Nothing is left"));
        QCOMPARE(runProgram({"info", m_output}).json()["objects"].toInt(), 1);
    }

    void wrongUsageWritesNothing()
    {
        for (const auto& [op, ids] : {std::pair{"melt", "a,b"}, {"union", "a,nobody"}, {"intersect", "a"}}) {
            QCOMPARE(combine(op, ids).status, 2);
            QVERIFY(!QFile::exists(m_output));
        }
    }
};

SPANDREL_SUITE(CombineCommandTest)
#include "combine_test.moc"
