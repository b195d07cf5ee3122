#pragma once

#include <QColor>

class QPalette;

namespace spandrel::ui::theme {

enum class Theme : std::uint8_t { System, Light, Dark };

Theme chosenTheme();
/// Remembers the choice and applies it.
void chooseTheme(Theme theme);
/// Gives the application our style, and the palette of the chosen theme.
void applyTheme();

bool isDark(const QPalette& palette);
/// From `from` at 0 to `to` at 1.
QColor mixed(const QColor& from, const QColor& to, float share);
/// For what needs the user's attention; it reads on both themes.
QColor warningColor();
/// For text that cannot be taken; it too reads on both.
QColor errorColor();

} // namespace spandrel::ui::theme
