#include "ui/session/fill_updater.h"

#include "core/document/failure.h"
#include "core/edit/live_fills.h"

#include <QSemaphore>
#include <QtConcurrentRun>

namespace spandrel::ui::inline session {

struct FillUpdater::Job {
    std::atomic<bool> cancelled = false;
    QSemaphore done;
    Result result;
};

FillUpdater::FillUpdater(const std::function<void()>& finished)
{
    QObject::connect(&m_watcher, &QFutureWatcherBase::finished, &m_watcher, finished);
}

void FillUpdater::start(const Document& before, const Document& after)
{
    cancel();
    m_job = std::make_shared<Job>();
    m_watcher.setFuture(QtConcurrent::run([job = m_job, before, after] {
        try {
            job->result = {edit::withLiveFillsUpdated(before, after, &job->cancelled), {}};
        } catch (const std::exception& error) {
            job->result = {after, messageOf(error)};
        }
        job->done.release();
    }));
}

void FillUpdater::cancel()
{
    if (const auto job = std::exchange(m_job, nullptr))
        job->cancelled = true;
}

std::optional<FillUpdater::Result> FillUpdater::take(int milliseconds)
{
    if (!m_job || !m_job->done.tryAcquire(1, milliseconds))
        return std::nullopt;
    return std::exchange(m_job, nullptr)->result;
}

} // namespace spandrel::ui::inline session
