#include "ui/files/background_work.h"

#include <QDialog>
#include <QLabel>
#include <QProgressBar>
#include <QThread>
#include <QTimer>
#include <QVBoxLayout>

namespace spandrel {
namespace {

class BusyDialog : public QDialog {
public:
    BusyDialog(QWidget* parent, const QString& text) : QDialog(parent, Qt::CustomizeWindowHint | Qt::WindowTitleHint)
    {
        auto* label = new QLabel(text);
        label->setTextFormat(Qt::PlainText);
        auto* bar = new QProgressBar;
        bar->setRange(0, 0);
        auto* column = new QVBoxLayout(this);
        column->addWidget(label);
        column->addWidget(bar);
        setMinimumWidth(320);
    }

    void reject() override {}
};

} // namespace

void runInBackground(QWidget* parent, const QString& label, const std::function<void()>& work)
{
    constexpr int patience = 400;
    std::exception_ptr thrown;
    const std::unique_ptr<QThread> thread(QThread::create([&] {
        try {
            work();
        } catch (...) {
            thrown = std::current_exception();
        }
    }));
    thread->start();
    // A short wait holds input back, so that keys pressed just after Ctrl+S are not lost to a dialog.
    if (!thread->wait(patience)) {
        BusyDialog dialog(parent, label);
        QTimer poll;
        QObject::connect(&poll, &QTimer::timeout, &dialog, [&] {
            if (thread->isFinished())
                dialog.accept();
        });
        poll.start(20);
        dialog.exec();
        thread->wait();
    }
    if (thrown)
        std::rethrow_exception(thrown);
}

} // namespace spandrel
