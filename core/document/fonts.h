#pragma once

#include "core/document/typeface.h"

#include <QFont>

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

/// Nothing if it is not set. The last of a tag counts.
std::optional<double> settingOf(std::span<const FontSetting> settings, const QString& tag);
/// Keeps them in the order of their tags. Nothing as the value removes the setting.
void changeSetting(std::vector<FontSetting>& settings, const QString& tag, std::optional<double> value);

/// Qt's PDF writer needs a QGuiApplication. A program that starts without one names a function that makes it.
void startFontsWith(void (*makeApplication)());
inline constexpr int shapingSize = 2048;
/// Qt's font for it, at `shapingSize`.
QFont shapingFont(const Font& font);

} // namespace spandrel::inline document
