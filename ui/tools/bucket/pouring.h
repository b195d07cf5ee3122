#pragma once

#include "core/edit/bucket.h"
#include "ui/session/session.h"
#include "ui/work/background_job.h"

#include <QCoreApplication>
#include <deque>

namespace spandrel::ui::tools::bucket {

/// Carries out clicks and drags off the UI thread, in order and each as one undo step, however fast they come.
class Pouring {
    Q_DECLARE_TR_FUNCTIONS(Pouring)

public:
    Pouring(Session& session, std::function<void()> changed);

    /// Uses the session's fill paint. `plan` saves working out the first region. A drag looks every `spacing`.
    void press(Point point, const fill::BucketSettings& settings, std::optional<fill::FillPlan> plan, double spacing);
    void drag(Point point);
    void release();
    void cancel();
    bool isBusy() const { return !m_gestures.empty(); }

private:
    struct Gesture {
        std::vector<Point> points;
        fill::BucketSettings settings;
        Style style;
        double spacing = 1;
        std::optional<fill::FillPlan> plan;
        bool released = false;
    };

    void advance();
    void work(Gesture& gesture);
    void finish();

    Session& m_session;
    std::function<void()> m_changed;
    std::deque<Gesture> m_gestures;
    /// For the first gesture: what it started from, how far it has come, and how many points that took.
    Document m_base;
    std::optional<edit::BucketStroke> m_stroke;
    std::size_t m_done = 0;
    work::BackgroundJob m_job;
};

} // namespace spandrel::ui::tools::bucket
