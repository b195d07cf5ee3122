#include "ui/canvas/view_settings.h"

#include "ui/canvas/canvas.h"
#include "ui/canvas/canvas_snapping.h"

#include <QSettings>

namespace spandrel::ui::inline canvas {
namespace {

constexpr const char* savedRulers = "view/rulers";
constexpr const char* savedDimming = "view/dimOutside";
constexpr std::array<std::pair<const char*, edit::SnapTarget>, 8> savedTargets{
    {{"snap/grid", edit::SnapTarget::Grid},
     {"snap/pixels", edit::SnapTarget::Pixels},
     {"snap/guides", edit::SnapTarget::Guides},
     {"snap/nodes", edit::SnapTarget::Nodes},
     {"snap/intersections", edit::SnapTarget::Intersections},
     {"snap/edges", edit::SnapTarget::Edges},
     {"snap/page", edit::SnapTarget::Page},
     {"snap/alignment", edit::SnapTarget::Alignment}}};
constexpr const char* savedSnapping = "snap/enabled";

} // namespace

void saveViewSettings(const Canvas& canvas)
{
    QSettings settings;
    settings.setValue(savedRulers, canvas.shows(Canvas::Aid::Rulers));
    settings.setValue(savedDimming, canvas.shows(Canvas::Aid::DimOutside));
    for (const auto& [key, target] : savedTargets)
        settings.setValue(key, canvas.snapping().targets.testFlag(target));
    settings.setValue(savedSnapping, canvas.snapping().enabled);
}

void restoreViewSettings(Canvas& canvas)
{
    const QSettings settings;
    CanvasSnapping& snapping = canvas.snapping();
    canvas.setShown(Canvas::Aid::DimOutside, settings.value(savedDimming).toBool());
    canvas.setShown(Canvas::Aid::Rulers, settings.value(savedRulers, canvas.shows(Canvas::Aid::Rulers)).toBool());
    for (const auto& [key, target] : savedTargets)
        snapping.targets.setFlag(target, settings.value(key, snapping.targets.testFlag(target)).toBool());
    snapping.enabled = settings.value(savedSnapping, snapping.enabled).toBool();
}

} // namespace spandrel::ui::inline canvas
