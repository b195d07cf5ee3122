#include "ui/work/background_job.h"

#include "core/document/failure.h"

#include <QtConcurrentRun>

namespace spandrel::ui::work {

BackgroundJob::BackgroundJob(std::function<void(const QString&)> failed) : m_failed(std::move(failed))
{
    QObject::connect(&m_watcher, &QFutureWatcherBase::finished, &m_watcher, [this] {
        if (!m_watcher.future().isFinished() || !std::exchange(m_cancelled, nullptr))
            return;
        const Finish finish = m_watcher.result();
        if (m_waiting)
            start(std::exchange(m_waiting, {}));
        finish();
    });
}

void BackgroundJob::start(Work work)
{
    cancel();
    m_cancelled = std::make_shared<std::atomic<bool>>(false);
    m_watcher.setFuture(QtConcurrent::run([work = std::move(work), failed = m_failed, cancelled = m_cancelled] {
        try {
            return work(cancelled.get());
        } catch (const std::exception& error) {
            return Finish([failed, message = messageOf(error)] { failed(message); });
        }
    }));
}

void BackgroundJob::queue(Work work)
{
    if (isRunning())
        m_waiting = std::move(work);
    else
        start(std::move(work));
}

void BackgroundJob::cancel()
{
    m_waiting = {};
    if (const auto cancelled = std::exchange(m_cancelled, nullptr))
        *cancelled = true;
}

} // namespace spandrel::ui::work
