#include "ui/tools/bucket/region_highlight.h"

#include "core/edit/matching_fills.h"
#include "ui/canvas/overlay.h"

namespace spandrel::ui::tools::bucket {

RegionHighlight::RegionHighlight(std::function<void()> changed)
    : m_changed(std::move(changed)), m_job([this](const QString& why) { show({}, why); })
{
}

void RegionHighlight::aim(const Document& document, Point point, const fill::BucketSettings& settings)
{
    if (m_wanted && (m_wanted->document != document || m_wanted->settings != settings))
        clear();
    m_wanted = {document, point, settings};
    // A search under way is left to finish: the pointer is most likely still in its region.
    if (answers(*m_wanted))
        m_job.cancel();
    else if (!m_job.isRunning())
        search();
}

void RegionHighlight::clear()
{
    m_job.cancel();
    m_wanted.reset();
    m_found.reset();
    m_plan.reset();
    m_remark.clear();
}

bool RegionHighlight::answers(const Aim& aim) const
{
    if (!m_found || m_found->document != aim.document || m_found->settings != aim.settings)
        return false;
    // With a tolerance, another seed in the same region may have another colour to measure from.
    const BucketOptions& options = aim.settings.options;
    return m_found->point == aim.point ||
           (m_plan && (options.tolerance == 0 || options.boundary) && m_plan->holds(aim.point));
}

std::optional<fill::FillPlan> RegionHighlight::planFor(const Document& document, Point point,
                                                       const fill::BucketSettings& settings) const
{
    std::optional<fill::FillPlan> plan = answers({document, point, settings}) ? m_plan : std::nullopt;
    if (plan)
        plan->seed = point;
    return plan;
}

void RegionHighlight::search()
{
    m_sought = m_wanted;
    m_job.start([this, aim = *m_wanted](const std::atomic<bool>* cancelled) -> work::BackgroundJob::Finish {
        const fill::FillPlan plan = fill::planFill(aim.document, aim.point, aim.settings, cancelled);
        Path regions;
        for (const fill::FillPlan& match : edit::matchingPlans(aim.document, {plan}, aim.settings, cancelled))
            regions.append(match.region);
        return [this, plan, regions] {
            m_regions = regions;
            show(plan, plan.note);
        };
    });
}

void RegionHighlight::show(std::optional<fill::FillPlan> plan, const QString& remark)
{
    m_found = m_sought;
    m_plan = std::move(plan);
    m_remark = remark;
    if (!answers(*m_wanted))
        search();
    m_changed();
}

const fill::FillPlan* RegionHighlight::shown() const
{
    return m_plan && m_plan->holds(m_wanted->point) ? &*m_plan : nullptr;
}

void RegionHighlight::paint(Overlay& overlay) const
{
    // Painting more corners than this would hold up the window.
    static constexpr std::size_t mostCorners = 60'000;
    static constexpr std::size_t mostOutlinedCorners = 6'000;
    if (shown() == nullptr)
        return;
    const Path& region = m_regions;
    if (region.points().size() > mostCorners) {
        overlay.outline(Path::rectangle(region.controlBounds()), Overlay::Line::Dashed);
        return;
    }
    overlay.tint(region, FillRule::EvenOdd);
    if (region.points().size() <= mostOutlinedCorners)
        overlay.outline(region);
}

} // namespace spandrel::ui::tools::bucket
