#include "ui/tools/bucket/fill_all.h"

#include "core/edit/bucket.h"
#include "ui/tools/bucket/bucket_settings.h"
#include "ui/work/waiting.h"

#include <QCoreApplication>

namespace spandrel::ui::tools::bucket {
namespace {

struct FillAll {
    Q_DECLARE_TR_FUNCTIONS(FillAll)

public:
    Document document;
    std::size_t regions = 0;
};

} // namespace

void fillAll(Canvas& canvas)
{
    Session& session = canvas.session();
    const auto result = work::computedInBackground(
        &canvas, FillAll::tr("Filling all regions…"),
        [document = session.settledDocument(), settings = bucketSettings(session)] {
            const std::atomic<bool>* cancelled = CancellationScope::current();
            const std::vector<fill::FillPlan> plans = fill::planFillAll(document, settings, cancelled);
            return FillAll{edit::withFills(document, plans, std::nullopt, 1, cancelled), plans.size()};
        });
    if (!result)
        return;
    session.commitAndSelect(FillAll::tr("Fill All"), result->document, {});
    session.showMessage(
        FillAll::tr("Regions filled: %L1. Click one with the bucket to recolour it.").arg(result->regions));
}

} // namespace spandrel::ui::tools::bucket
