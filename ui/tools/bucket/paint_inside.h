#pragma once

#include "core/fill/fill_plan.h"
#include "ui/canvas/canvas.h"
#include "ui/canvas/options_bar.h"
#include "ui/work/background_job.h"

namespace spandrel::ui::tools::bucket {

/// While its option is on, clips a tool's stroke to the region in which the stroke began. Strokes are given in page
/// coordinates, with no transform.
class PaintInside {
    Q_DECLARE_TR_FUNCTIONS(PaintInside)

public:
    explicit PaintInside(Canvas& canvas) : m_canvas(canvas) {}

    void addOption(OptionsBar& bar);

    void begin(Point start);
    void cancel();
    /// Never waits, so the stroke is unclipped until the region has been found.
    NodePtr previewed(const NodePtr& stroke) const;
    /// Waits for the region. Throws Failure if it cannot be found, or if the user gives up waiting.
    NodePtr confined(const NodePtr& stroke);

private:
    void take(const Path& region);

    Canvas& m_canvas;
    bool m_on = false;
    /// Set until the region has been found.
    std::function<Path(const std::atomic<bool>*)> m_search;
    /// The same node for each frame, or the canvas would repaint the whole stroke.
    NodePtr m_region;
    /// The strokes so far, which must not fence in the next one where they share a layer with the ink.
    KeySet m_painted;
    work::BackgroundJob m_job;
};

} // namespace spandrel::ui::tools::bucket
