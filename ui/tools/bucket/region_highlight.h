#pragma once

#include "core/fill/fill_plan.h"
#include "ui/canvas/overlay.h"
#include "ui/work/background_job.h"

namespace spandrel::ui::tools::bucket {

/// Works out and shows what a click under the pointer would fill.
class RegionHighlight {
public:
    explicit RegionHighlight(std::function<void()> changed);

    /// Quick, and does nothing while the pointer stays in the same region.
    void aim(const Document& document, Point point, const fill::BucketSettings& settings);
    void clear();
    /// The plan for a click there, if it is known already.
    std::optional<fill::FillPlan> planFor(const Document& document, Point point,
                                          const fill::BucketSettings& settings) const;
    /// The plan that is highlighted, or null.
    const fill::FillPlan* shown() const;
    /// Why a click would do nothing, or what is unusual about it.
    const QString& remark() const { return m_remark; }
    void paint(Overlay& overlay) const;

private:
    struct Aim {
        Document document;
        Point point;
        fill::BucketSettings settings;
    };

    bool answers(const Aim& aim) const;
    void search();
    void show(std::optional<fill::FillPlan> plan, const QString& remark);

    std::function<void()> m_changed;
    std::optional<Aim> m_wanted;
    /// What the job is for, and what `m_plan` is for.
    std::optional<Aim> m_sought;
    std::optional<Aim> m_found;
    std::optional<fill::FillPlan> m_plan;
    /// Its region, with those that match it under a symmetry.
    Path m_regions;
    QString m_remark;
    work::BackgroundJob m_job;
};

} // namespace spandrel::ui::tools::bucket
