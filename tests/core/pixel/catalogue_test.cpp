#include "core/edit/explain/catalogue.h"
#include "core/edit/explain/run_json.h"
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
        for (const Algorithm& algorithm : allAlgorithms()) {
            const AlgorithmRun run = algorithm.run(algorithm.example(), 1000);
            QVERIFY2(run.observer.count > 1, qPrintable(algorithm.name));
            QJsonArray steps;
            for (const Step& step : run.observer.steps)
                steps.append(stepJson(step));
            traces.insert(QJsonDocument(steps).toJson());
        }
        QCOMPARE(traces.size(), 31);
    }

    void theStepsSetEveryPixelOfTheResult()
    {
        for (const Algorithm& algorithm : allAlgorithms()) {
            const AlgorithmRun run = algorithm.run(algorithm.example(), 1000);
            for (const ResultCell& cell : run.cells)
                QVERIFY2(cell.step < run.observer.count, qPrintable(algorithm.name));
        }
    }

    void watchingDoesNotChangeTheResult()
    {
        for (const Algorithm& algorithm : allAlgorithms()) {
            const AlgorithmRun unwatched = algorithm.run(algorithm.example(), 0);
            QVERIFY(unwatched.observer.steps.empty());
            QCOMPARE(resultJson(unwatched), resultJson(algorithm.run(algorithm.example(), 1000)));
        }
    }
};

SPANDREL_SUITE(AlgorithmCatalogueTest)
#include "catalogue_test.moc"
