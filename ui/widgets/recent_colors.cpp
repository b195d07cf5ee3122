#include "ui/widgets/recent_colors.h"

#include "core/document/qt_conversions.h"

#include <QSettings>

namespace spandrel::ui::widgets {
namespace {

const char* const recentColorsKey = "colors/recent";
constexpr qsizetype mostRecentColors = 13;

QStringList recentColorNames()
{
    return QSettings()
        .value(recentColorsKey, QStringList{"#ff000000", "#ffffffff"})
        .toStringList()
        .mid(0, mostRecentColors);
}

} // namespace

std::vector<io::PaletteColor> recentColors()
{
    std::vector<io::PaletteColor> swatches;
    for (const QString& name : recentColorNames()) {
        if (const QColor color(name); color.isValid())
            swatches.push_back({fromQt(color), {}});
    }
    return swatches;
}

void rememberColor(Color color)
{
    QStringList names = recentColorNames();
    const QString name = toQt(color).name(QColor::HexArgb);
    names.removeAll(name);
    names.prepend(name);
    QSettings().setValue(recentColorsKey, names.mid(0, mostRecentColors));
}

} // namespace spandrel::ui::widgets
