#include "ui/work/waiting.h"

#include "core/geometry/cancellation.h"

#include <QDialog>
#include <QDialogButtonBox>
#include <QGuiApplication>
#include <QLabel>
#include <QProgressBar>
#include <QThreadPool>
#include <QTimer>
#include <QVBoxLayout>
#include <future>

namespace spandrel::ui::work {
namespace {

class BusyDialog : public QDialog {
public:
    BusyDialog(QWidget* parent, const QString& text, Waiting waiting)
        : QDialog(parent, Qt::CustomizeWindowHint | Qt::WindowTitleHint), m_waiting(waiting)
    {
        auto* label = new QLabel(text);
        label->setTextFormat(Qt::PlainText);
        auto* bar = new QProgressBar;
        bar->setRange(0, 0);
        auto* column = new QVBoxLayout(this);
        column->addWidget(label);
        column->addWidget(bar);
        if (waiting == Waiting::UnlessCancelled) {
            auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
            connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
            column->addWidget(buttons);
        }
        setMinimumWidth(320);
    }

    void reject() override
    {
        if (m_waiting == Waiting::UnlessCancelled)
            QDialog::reject();
    }

private:
    Waiting m_waiting;
};

} // namespace

bool runInBackground(QWidget* parent, const QString& label, const std::function<void()>& work, Waiting waiting)
{
    const auto cancelled = std::make_shared<std::atomic<bool>>(false);
    const auto task = std::make_shared<std::packaged_task<void()>>([work, cancelled] {
        const CancellationScope scope(cancelled.get());
        work();
    });
    std::future<void> outcome = task->get_future();
    QThreadPool::globalInstance()->start([task] { (*task)(); });
    const auto endsWithin = [&](int milliseconds) {
        return outcome.wait_for(std::chrono::milliseconds(milliseconds)) == std::future_status::ready;
    };

    // A short wait holds input back, so that keys pressed just after Ctrl+S are not lost to a dialog.
    if (!endsWithin(80)) {
        QGuiApplication::setOverrideCursor(Qt::WaitCursor);
        endsWithin(320);
        QGuiApplication::restoreOverrideCursor();
    }
    if (!endsWithin(0)) {
        BusyDialog dialog(parent, label, waiting);
        QTimer poll;
        QObject::connect(&poll, &QTimer::timeout, &dialog, [&] {
            if (endsWithin(0))
                dialog.accept();
        });
        poll.start(20);
        if (dialog.exec() == QDialog::Rejected && waiting == Waiting::UnlessCancelled) {
            *cancelled = true;
            return false;
        }
    }
    outcome.get();
    return true;
}

} // namespace spandrel::ui::work
