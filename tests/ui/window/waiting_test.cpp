#include "core/document/failure.h"
#include "core/geometry/cancellation.h"
#include "tests/support/suite.h"
#include "tests/ui/support/editor.h"
#include "ui/dialogs/preview_dialog.h"
#include "ui/work/waiting.h"

#include <QtWidgets>

using namespace spandrel;
using namespace spandrel::ui;
using namespace spandrel::testing;

class WaitingTest : public QObject {
    Q_OBJECT

    static constexpr int patience = 20'000;

private slots:
    void theWindowLivesDuringLongWork()
    {
        QSemaphore served;
        QTimer::singleShot(0, this, [&] { served.release(); });
        QVERIFY(work::computedInBackground(nullptr, "Working", [&] { return served.tryAcquire(1, patience); }).value());
    }

    void escapeLeavesLongWorkBehind()
    {
        const auto gate = std::make_shared<QSemaphore>();
        QTimer::singleShot(0, this, [] { QTest::keyClick(QApplication::activeModalWidget(), Qt::Key_Escape); });
        const auto result =
            work::computedInBackground(nullptr, "Working", [gate] { return gate->tryAcquire(1, patience); });
        gate->release();
        QVERIFY(!result.has_value());
    }

    void escapeStopsWorkThatWatchesForIt()
    {
        const auto stopped = std::make_shared<QSemaphore>();
        QTimer::singleShot(0, this, [] { QTest::keyClick(QApplication::activeModalWidget(), Qt::Key_Escape); });
        work::computedInBackground(nullptr, "Working", [stopped] {
            try {
                for (const QDeadlineTimer deadline(patience); !deadline.hasExpired(); QThread::msleep(1))
                    stopIfCancelled();
            } catch (const Cancelled&) {
                stopped->release();
            }
            return true;
        });
        QVERIFY(stopped->tryAcquire(1, patience));
    }

    void aFailureIsThrownToTheCaller()
    {
        QVERIFY_THROWS_EXCEPTION(Failure, work::runInBackground(nullptr, "Working", [] { throw Failure("No."); }));
    }

    void onlyTheLatestQueuedWorkRuns()
    {
        std::vector<int> finished;
        work::BackgroundJob job;
        for (const int number : {1, 2, 3})
            job.queue([&finished, number](const std::atomic<bool>*) {
                return [&finished, number] { finished.push_back(number); };
            });
        QTRY_VERIFY(!job.isRunning());
        QCOMPARE(finished, (std::vector{1, 3}));
    }

    void okInAPreviewWaitsForTheLastValue()
    {
        Editor editor;
        double width = 10;
        dialogs::PreviewDialog dialog(editor.canvas, "Widen");
        dialog.addLength("Width", width, 1, 1);
        QTimer::singleShot(0, &dialog, [&] {
            QTest::keyClicks(dialog.findChild<QDoubleSpinBox*>(), "345");
            QTest::keyClick(&dialog, Qt::Key_Return);
        });
        dialog.run([&]() -> dialogs::PreviewDialog::Operation {
            return [width](Document document) {
                document.width = width;
                return dialogs::PreviewDialog::Outcome{document};
            };
        });
        QCOMPARE(editor.document().width, 345);
        QCOMPARE(editor.undoSteps(), 1);
    }
};

SPANDREL_SUITE(WaitingTest)
#include "waiting_test.moc"
