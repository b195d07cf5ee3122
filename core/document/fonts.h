#pragma once

#include "core/document/typeface.h"

namespace spandrel::inline document {

// The installed fonts, as Fontconfig lists them. Any thread may ask.

/// The face that draws the font's letters, unless it lacks them. Throws Failure if no font is installed.
TypefacePtr typefaceOf(const Font& font);
FontMeasures measuresOf(const Font& font);

/// Each family once, in alphabetical order.
QStringList installedFamilies();
/// The widths that the font's family has faces for, in rising order.
std::vector<double> widthsOf(const Font& font);
/// CSS's generic names, such as `serif`, always are.
bool isInstalled(const QString& family);
/// The installed family that draws the font.
QString familyInUse(const Font& font);

/// A family that is the name of a single face, such as `DejaVuSerif-Bold`, becomes that face's family and style.
Font withFaceNamesResolved(Font font);

/// The nearest of the nine that have names.
constexpr int roundedWeight(int weight) { return std::clamp((weight + 50) / 100, 1, 9) * 100; }

/// Nothing if it is not set. The last of a tag counts.
std::optional<double> settingOf(std::span<const FontSetting> settings, const QString& tag);
/// Keeps them in the order of their tags. Nothing as the value removes the setting.
void changeSetting(std::vector<FontSetting>& settings, const QString& tag, std::optional<double> value);

} // namespace spandrel::inline document
