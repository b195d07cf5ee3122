#include "ui/tools/bucket/bucket_settings.h"

#include <QSettings>

namespace spandrel::ui::tools::bucket {
namespace {

const char* const gapKey = "bucket/gap";
const char* const toleranceKey = "bucket/tolerance";
const char* const cornersKey = "bucket/crossesCorners";
const char* const allLayersKey = "bucket/allLayers";
const char* const growthKey = "bucket/growth";
const char* const neighboursKey = "bucket/byNeighbour";

bool isPixelArt(const Session& session) { return session.document().rendering.antialias == raster::Antialias::None; }

const char* pixelModeKey(const Session& session)
{
    return isPixelArt(session) ? "bucket/pixelModeInPixelArt" : "bucket/pixelMode";
}

} // namespace

fill::BucketSettings bucketSettings(const Session& session)
{
    const QSettings saved;
    fill::BucketSettings settings;
    if (saved.value(pixelModeKey(session), isPixelArt(session)).toBool())
        settings.mode = fill::BucketMode::Pixel;
    if (const double gap = saved.value(gapKey).toDouble(); gap > 0)
        settings.options.gap = std::min(gap, fill::BucketSettings::widestGap);
    settings.options.tolerance = std::clamp(saved.value(toleranceKey).toInt(), 0, 255);
    settings.options.crossesCorners = saved.value(cornersKey).toBool();
    settings.options.allLayers = saved.value(allLayersKey, true).toBool();
    settings.growth = std::clamp(saved.value(growthKey).toInt(), 0, fill::BucketSettings::largestGrowth);
    if (saved.value(neighboursKey).toBool())
        settings.algorithm = fill::PixelAlgorithm::Neighbours;
    if (const auto layer = locate(session.document(), session.currentLayer()))
        settings.layer = layer->layer;
    return settings;
}

void changeBucketSettings(const Session& session, const std::function<void(fill::BucketSettings&)>& change)
{
    fill::BucketSettings settings = bucketSettings(session);
    change(settings);
    QSettings saved;
    saved.setValue(pixelModeKey(session), settings.mode == fill::BucketMode::Pixel);
    saved.setValue(gapKey, settings.options.gap);
    saved.setValue(toleranceKey, settings.options.tolerance);
    saved.setValue(cornersKey, settings.options.crossesCorners);
    saved.setValue(allLayersKey, settings.options.allLayers);
    saved.setValue(growthKey, settings.growth);
    saved.setValue(neighboursKey, settings.algorithm == fill::PixelAlgorithm::Neighbours);
}

} // namespace spandrel::ui::tools::bucket
