#include "ui/tools/bucket/pouring.h"

#include "core/edit/matching_fills.h"

#include <QDeadlineTimer>

namespace spandrel::ui::tools::bucket {
namespace {

/// A drag that the filling has fallen behind shows what it has after this many milliseconds.
constexpr int showingInterval = 30;
/// That can be only between two points, so they lie at most this many spacings apart.
constexpr double longestStep = 16;

} // namespace

Pouring::Pouring(Session& session, std::function<void()> changed)
    : m_session(session), m_changed(std::move(changed)), m_job([this](const QString& why) {
          m_stroke.reset();
          m_gestures.pop_front();
          m_session.cancelPreview();
          m_session.showMessage(why);
          advance();
          m_changed();
      })
{
}

void Pouring::begin(Gesture gesture)
{
    if (isBusy())
        gesture.plan.reset();
    m_gestures.push_back(std::move(gesture));
    advance();
}

void Pouring::drag(Point point)
{
    if (!isBusy() || m_gestures.back().released)
        return;
    Gesture& gesture = m_gestures.back();
    const Point from = gesture.points.back();
    const int steps = static_cast<int>(std::min(std::ceil(distance(from, point) / gesture.spacing / longestStep), 1e3));
    for (int step = 1; step <= steps; ++step)
        gesture.points.push_back(lerp(from, point, static_cast<double>(step) / steps));
    advance();
}

void Pouring::release()
{
    if (!isBusy())
        return;
    Gesture& gesture = m_gestures.back();
    gesture.released = true;
    gesture.lasso = gesture.lasso && gesture.points.size() > 1;
    advance();
}

void Pouring::cancel()
{
    m_job.cancel();
    m_gestures.clear();
    m_stroke.reset();
}

void Pouring::advance()
{
    while (isBusy() && !m_job.isRunning()) {
        Gesture& gesture = m_gestures.front();
        if (gesture.lasso) {
            if (gesture.released)
                fillLasso(gesture);
            return;
        }
        // Live fills that were still catching up with an earlier edit may have changed the drawing meanwhile.
        if (!m_stroke || m_base != m_session.document()) {
            m_base = m_session.document();
            m_stroke.emplace(m_base, gesture.settings, gesture.style.fill, gesture.style.fillOpacity);
            m_done = 0;
        }
        if (m_done < gesture.points.size())
            return followDrag(gesture);
        if (!gesture.released)
            return;
        const edit::BucketStroke stroke = *std::exchange(m_stroke, std::nullopt);
        finish(stroke.regionCount() > 1 ? tr("Fill Regions") : tr("Fill"), stroke.document(), stroke.message());
    }
}

void Pouring::followDrag(Gesture& gesture)
{
    const std::vector<Point> points(gesture.points.begin() + static_cast<std::ptrdiff_t>(m_done), gesture.points.end());
    m_job.start([this, points, start = *m_stroke, spacing = gesture.spacing,
                 plan = std::exchange(gesture.plan, std::nullopt)](const std::atomic<bool>* cancelled) {
        const QDeadlineTimer showing(showingInterval);
        edit::BucketStroke stroke = start;
        std::size_t taken = 0;
        do {
            if (plan && taken == 0)
                stroke.start(*plan, cancelled);
            else
                stroke.moveTo(points[taken], spacing, cancelled);
        } while (++taken < points.size() && !showing.hasExpired());
        return work::BackgroundJob::Finish([this, stroke, taken] {
            m_stroke = stroke;
            m_done += taken;
            m_session.preview(stroke.document());
            advance();
            m_changed();
        });
    });
}

void Pouring::fillLasso(const Gesture& gesture)
{
    m_base = m_session.document();
    m_job.start([this, gesture, base = m_base](const std::atomic<bool>* cancelled) -> work::BackgroundJob::Finish {
        const std::vector<fill::FillPlan> plans = edit::withMatchingPlans(
            base, fill::planLasso(base, gesture.points, gesture.settings, cancelled), gesture.settings, cancelled);
        return [this, filled = edit::withFills(base, plans, gesture.style.fill, gesture.style.fillOpacity, cancelled),
                count = plans.size()] {
            finish(tr("Lasso Fill"), filled, tr("Regions filled: %L1").arg(count));
            advance();
            m_changed();
        };
    });
}

/// If late fills have changed the drawing, the gesture stays first in line and is done again.
void Pouring::finish(const QString& label, const Document& filled, const QString& message)
{
    // Or the canvas would take this commit for an edit from elsewhere, and cancel the gestures that wait.
    m_session.setGestureActive(false);
    m_session.cancelPreview();
    if (!isBusy() || m_base != m_session.document())
        return;
    const Gesture gesture = std::move(m_gestures.front());
    m_gestures.pop_front();
    const Document before = m_base;
    if (!m_session.attempt([&] { m_session.commit(label, filled); }))
        return;
    if (!message.isEmpty())
        m_session.showMessage(message);
    if (gesture.points.size() == 1 && filled != before && !isBusy())
        m_session.attempt([&] { clicked(before, gesture); });
}

void Pouring::paint(Overlay& overlay) const
{
    for (const Gesture& gesture : m_gestures) {
        const Path trail = Path::polygon(gesture.points, gesture.lasso);
        if (gesture.lasso)
            overlay.tint(trail);
        overlay.outline(trail, Overlay::Line::Dashed);
    }
}

} // namespace spandrel::ui::tools::bucket
