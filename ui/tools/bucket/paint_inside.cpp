#include "ui/tools/bucket/paint_inside.h"

#include "core/document/failure.h"
#include "core/document/links.h"
#include "core/fill/survey.h"
#include "ui/tools/bucket/bucket_settings.h"
#include "ui/work/waiting.h"

#include <QAbstractButton>

namespace spandrel::ui::tools::bucket {

void PaintInside::addOption(OptionsBar& bar)
{
    bar.addToggle(
           tr("Paint inside"), [this] { return m_on; }, [this](bool on) { m_on = on; })
        ->setToolTip(tr("A stroke stays within the region in which it began"));
}

void PaintInside::begin(Point start)
{
    cancel();
    if (!m_on)
        return;
    const Session& session = m_canvas.session();
    m_search = [document = session.document(), painted = m_painted, start,
                settings = bucketSettings(session)](const std::atomic<bool>* cancelled) {
        const Document ink = painted.empty() ? document : withLinksMended(document, withRemoved(document, painted));
        return fill::clipPathAt(ink, start, settings, cancelled);
    };
    m_job.start([this, search = m_search](const std::atomic<bool>* cancelled) -> work::BackgroundJob::Finish {
        return [this, region = search(cancelled)] { take(region); };
    });
}

void PaintInside::take(const Path& region)
{
    m_search = {};
    m_region = region.points().empty() ? nullptr : makeShape(region, {});
}

void PaintInside::cancel()
{
    m_job.cancel();
    m_search = {};
    m_region = {};
}

NodePtr PaintInside::previewed(const NodePtr& stroke) const
{
    return m_region ? edited(stroke, [&](Node& copy) { copy.clips.push_back({m_region}); }) : stroke;
}

NodePtr PaintInside::confined(const NodePtr& stroke)
{
    if (const auto search = m_search) {
        cancel();
        const auto region = work::computedInBackground(&m_canvas, tr("Finding the region…"),
                                                       [search] { return search(CancellationScope::current()); });
        if (!region)
            throw Failure(tr("The stroke was cancelled."));
        take(*region);
    }
    if (m_region)
        m_painted.insert(stroke->key);
    return previewed(stroke);
}

} // namespace spandrel::ui::tools::bucket
