#pragma once

#include "core/edit/bucket.h"
#include "ui/canvas/overlay.h"
#include "ui/session/session.h"
#include "ui/work/background_job.h"

#include <QCoreApplication>
#include <deque>

namespace spandrel::ui::tools::bucket {

/// Carries out clicks, drags and lassos off the UI thread, in order and each as one undo step, however fast they come.
class Pouring {
    Q_DECLARE_TR_FUNCTIONS(Pouring)

public:
    struct Gesture {
        std::vector<Point> points;
        fill::BucketSettings settings;
        /// Its fill is the paint.
        Style style;
        /// A drag looks for a new region this often.
        double spacing = 1;
        /// Once dragged, the points are a loop round the regions.
        bool lasso = false;
        /// What the hover showed for the first point.
        std::optional<fill::FillPlan> plan = {};
        bool released = false;
    };

    Pouring(Session& session, std::function<void()> changed);

    void begin(Gesture gesture);
    void drag(Point point);
    void release();
    void cancel();
    bool isBusy() const { return !m_gestures.empty(); }
    bool isLassoing() const { return isBusy() && m_gestures.back().lasso && !m_gestures.back().released; }
    /// The trails of the gestures that are under way.
    void paint(Overlay& overlay) const;

    /// Follows a plain click that made an undo step, with the drawing as it was before.
    std::function<void(const Document&, const Gesture&)> clicked = [](const Document&, const Gesture&) {};

private:
    void advance();
    void followDrag(Gesture& gesture);
    void fillLasso(const Gesture& gesture);
    void finish(const QString& label, const Document& filled, const QString& message);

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
