#include "ui/widgets/recent_colors.h"

#include "core/document/qt_conversions.h"

#include <QSettings>

namespace spandrel {
namespace {

const char* const recentColorsKey = "colors/recent";
constexpr qsizetype mostRecentColors = 13;

} // namespace

std::vector<Swatch> recentColors()
{
    std::vector<Swatch> swatches;
    for (const QString& name : QSettings().value(recentColorsKey).toStringList().mid(0, mostRecentColors)) {
        if (const QColor color(name); color.isValid())
            swatches.push_back({fromQt(color), {}});
    }
    return swatches;
}

void rememberColor(Color color)
{
    QSettings settings;
    QStringList names = settings.value(recentColorsKey).toStringList();
    const QString name = toQt(color).name(QColor::HexArgb);
    names.removeAll(name);
    names.prepend(name);
    settings.setValue(recentColorsKey, names.mid(0, mostRecentColors));
}

} // namespace spandrel
