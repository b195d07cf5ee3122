#pragma once

#include "core/document/document.h"

#include <QFutureWatcher>

namespace spandrel::ui::inline session {

/// Finds an edit's live fills again on a worker, one edit at a time.
class FillUpdater {
public:
    struct Result {
        Document document;
        /// If this is set, the document is the edit as it came.
        QString error;
    };

    /// `finished` runs on this thread when take() has something.
    explicit FillUpdater(const std::function<void()>& finished);
    ~FillUpdater() { cancel(); }

    void start(const Document& before, const Document& after);
    void cancel();
    /// Waits up to `milliseconds`, or without limit if that is negative. Each result is given once.
    std::optional<Result> take(int milliseconds);

private:
    struct Job;
    std::shared_ptr<Job> m_job;
    QFutureWatcher<void> m_watcher;
};

} // namespace spandrel::ui::inline session
