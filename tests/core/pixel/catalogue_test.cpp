#include "core/explain/catalogue.h"
#include "core/explain/run_json.h"
#include "tests/support/suite.h"

#include <QJsonDocument>
#include <QSet>

using namespace spandrel;

class AlgorithmCatalogueTest : public QObject {
    Q_OBJECT

private slots:
    void everyAlgorithmHasStepsOfItsOwn()
    {
        QSet<QByteArray> traces;
        for (const explain::Algorithm& algorithm : explain::allAlgorithms()) {
            const explain::AlgorithmRun run = algorithm.run(algorithm.example(), 1000);
            QVERIFY2(run.observer.count > 1, qPrintable(algorithm.name));
            QJsonArray steps;
            for (const Step& step : run.observer.steps)
                steps.append(explain::stepJson(step));
            traces.insert(QJsonDocument(steps).toJson());
        }
        QCOMPARE(traces.size(), 31);
    }

    void theStepsSetEveryPixelOfTheResult()
    {
        for (const explain::Algorithm& algorithm : explain::allAlgorithms()) {
            const explain::AlgorithmRun run = algorithm.run(algorithm.example(), 1000);
            for (const explain::ResultCell& cell : run.cells)
                QVERIFY2(cell.step < run.observer.count, qPrintable(algorithm.name));
        }
    }

    void watchingDoesNotChangeTheResult()
    {
        for (const explain::Algorithm& algorithm : explain::allAlgorithms()) {
            const explain::AlgorithmRun unwatched = algorithm.run(algorithm.example(), 0);
            QVERIFY(unwatched.observer.steps.empty());
            QCOMPARE(explain::resultJson(unwatched), explain::resultJson(algorithm.run(algorithm.example(), 1000)));
        }
    }
};

SPANDREL_SUITE(AlgorithmCatalogueTest)
#include "catalogue_test.moc"
