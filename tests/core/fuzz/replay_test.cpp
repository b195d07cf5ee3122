#include "core/io/file_access.h"
#include "tests/core/fuzz/fuzz_targets.h"
#include "tests/support/suite.h"

#include <QDir>

using namespace spandrel;
using namespace spandrel::testing;

/// Runs the fuzzers' seeds, and the inputs that once found a fault, through the fuzzers' own entry functions.
class FuzzReplayTest : public QObject {
    Q_OBJECT

private slots:
    void inputs_data()
    {
        QTest::addColumn<std::size_t>("target");
        QTest::addColumn<QString>("path");
        for (std::size_t target = 0; target < fuzzTargets.size(); ++target) {
            const QString name = QString::fromUtf8(fuzzTargets[target].name.data());
            const QFileInfoList files = QDir(dataFile("fuzz/" + name)).entryInfoList(QDir::Files);
            QVERIFY2(!files.isEmpty(), qPrintable(name));
            for (const QFileInfo& file : files)
                QTest::newRow(qPrintable(name + '/' + file.fileName())) << target << file.filePath();
        }
    }
    void inputs()
    {
        QFETCH(std::size_t, target);
        QFETCH(QString, path);
        QCOMPARE(fuzzTargets[target].run(io::readWholeFile(path)), !QFileInfo(path).fileName().startsWith("refused"));
    }
};

SPANDREL_SUITE(FuzzReplayTest)
#include "replay_test.moc"
