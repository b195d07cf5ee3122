#pragma once

#include <QFutureWatcher>
#include <atomic>
#include <functional>
#include <memory>

namespace spandrel::ui::work {

/// Runs one piece of work at a time off the UI thread. Cancelling never waits, so the work must own what it uses.
class BackgroundJob {
public:
    /// Runs on the UI thread, unless the job was cancelled.
    using Finish = std::function<void()>;
    using Work = std::function<Finish(const std::atomic<bool>* cancelled)>;

    /// `failed` gets the message of whatever the work throws.
    explicit BackgroundJob(std::function<void(const QString&)> failed = [](const QString&) {});
    ~BackgroundJob() { cancel(); }

    /// Cancels what is under way.
    void start(Work work);
    /// Lets what is under way finish first. Only the latest work waits.
    void queue(Work work);
    void cancel();
    bool isRunning() const { return m_cancelled != nullptr; }

private:
    std::function<void(const QString&)> m_failed;
    std::shared_ptr<std::atomic<bool>> m_cancelled;
    Work m_waiting;
    QFutureWatcher<Finish> m_watcher;
};

} // namespace spandrel::ui::work
