#include "ui/tools/bucket/pouring.h"

#include "ui/session/session.h"

namespace spandrel::ui::tools::bucket {

Pouring::Pouring(Session& session, std::function<void()> changed)
    : m_session(session), m_changed(std::move(changed)), m_job([this](const QString& why) {
          cancel();
          m_session.cancelPreview();
          m_session.showMessage(why);
          m_changed();
      })
{
}

void Pouring::press(Point point, const fill::BucketSettings& settings, std::optional<fill::FillPlan> plan,
                    double spacing)
{
    if (isBusy())
        plan.reset();
    m_gestures.push_back({{point}, settings, m_session.style(), spacing, std::move(plan)});
    advance();
}

void Pouring::drag(Point point)
{
    if (!isBusy() || m_gestures.back().released)
        return;
    m_gestures.back().points.push_back(point);
    advance();
}

void Pouring::release()
{
    if (!isBusy())
        return;
    m_gestures.back().released = true;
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
        // Live fills that were still catching up with an earlier edit may have changed the drawing meanwhile.
        if (!m_stroke || m_base != m_session.document()) {
            m_base = m_session.document();
            m_stroke.emplace(m_base, gesture.settings, gesture.style.fill, gesture.style.fillOpacity);
            m_done = 0;
        }
        if (const auto plan = std::exchange(gesture.plan, std::nullopt)) {
            m_stroke->start(*plan);
            m_done = 1;
            m_session.preview(m_stroke->document());
        }
        if (m_done < gesture.points.size())
            work(gesture);
        else if (gesture.released)
            finish();
        else
            break;
    }
}

void Pouring::work(Gesture& gesture)
{
    const std::vector<Point> points(gesture.points.begin() + static_cast<std::ptrdiff_t>(m_done), gesture.points.end());
    m_done = gesture.points.size();
    m_job.start([this, points, start = *m_stroke, spacing = gesture.spacing](const std::atomic<bool>* cancelled) {
        edit::BucketStroke stroke = start;
        for (const Point point : points)
            stroke.moveTo(point, spacing, cancelled);
        return work::BackgroundJob::Finish([this, stroke] {
            m_stroke = stroke;
            m_session.preview(stroke.document());
            advance();
            m_changed();
        });
    });
}

void Pouring::finish()
{
    // Or the canvas would take this commit for an edit from elsewhere, and cancel the gestures that wait.
    m_session.setGestureActive(false);
    if (m_base != m_session.document())
        return;
    const edit::BucketStroke stroke = *std::exchange(m_stroke, std::nullopt);
    m_gestures.pop_front();
    m_session.attempt(
        [&] { m_session.commit(stroke.regionCount() > 1 ? tr("Fill Regions") : tr("Fill"), stroke.document()); });
    if (!stroke.message().isEmpty())
        m_session.showMessage(stroke.message());
}

} // namespace spandrel::ui::tools::bucket
