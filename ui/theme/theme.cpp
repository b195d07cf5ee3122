#include "ui/theme/theme.h"

#include "ui/theme/flat_style.h"

#include <QApplication>
#include <QSettings>
#include <QStyleHints>
#include <QToolTip>

namespace spandrel::ui::theme {
namespace {

const char* const themeKey = "appearance/theme";
constexpr std::array themeWords{"system", "light", "dark"};

QPalette paletteOf(const QColor& window, const QColor& base, const QColor& button, const QColor& text,
                   const QColor& accent)
{
    QPalette palette(button, window);
    for (const auto role : {QPalette::WindowText, QPalette::Text, QPalette::ButtonText, QPalette::ToolTipText}) {
        palette.setColor(role, text);
        palette.setColor(QPalette::Disabled, role, mixed(window, text, 0.36F));
    }
    palette.setColor(QPalette::Base, base);
    palette.setColor(QPalette::Disabled, QPalette::Base, window);
    palette.setColor(QPalette::AlternateBase, mixed(base, window, 0.5F));
    palette.setColor(QPalette::ToolTipBase, base);
    palette.setColor(QPalette::PlaceholderText, mixed(window, text, 0.66F));
    palette.setColor(QPalette::Mid, mixed(window, text, 0.17F));
    palette.setColor(QPalette::Highlight, accent);
    palette.setColor(QPalette::Disabled, QPalette::Highlight, mixed(window, text, 0.25F));
    palette.setColor(QPalette::HighlightedText, Qt::white);
    palette.setColor(QPalette::Link, mixed(accent, text, 0.2F));
    return palette;
}

bool systemIsDark()
{
#if QT_VERSION >= QT_VERSION_CHECK(6, 5, 0)
    if (const auto scheme = QGuiApplication::styleHints()->colorScheme(); scheme != Qt::ColorScheme::Unknown)
        return scheme == Qt::ColorScheme::Dark;
#endif
    // A palette with nothing set lets the desktop's own show through.
    QApplication::setPalette(QPalette());
    return isDark(QApplication::palette());
}

} // namespace

Theme chosenTheme()
{
    const auto found = std::ranges::find(themeWords, QSettings().value(themeKey).toString());
    return found == themeWords.end() ? Theme::System : static_cast<Theme>(found - themeWords.begin());
}

void chooseTheme(Theme theme)
{
    QSettings().setValue(themeKey, themeWords.at(static_cast<std::size_t>(theme)));
    applyTheme();
}

void applyTheme()
{
    if (dynamic_cast<FlatStyle*>(QApplication::style()) == nullptr)
        QApplication::setStyle(new FlatStyle);
    const Theme theme = chosenTheme();
    const bool dark = theme == Theme::System ? systemIsDark() : theme == Theme::Dark;
    const QPalette palette = dark ? paletteOf(0x2b2d32, 0x212226, 0x3a3d44, 0xe4e6ea, 0x3d7eea)
                                  : paletteOf(0xf5f5f7, 0xffffff, 0xfdfdfe, 0x25282e, 0x2f6fdd);
    QApplication::setPalette(palette);
    QToolTip::setPalette(palette);
}

bool isDark(const QPalette& palette)
{
    return palette.color(QPalette::Window).lightness() < palette.color(QPalette::WindowText).lightness();
}

QColor mixed(const QColor& from, const QColor& to, float share)
{
    return QColor::fromRgbF(std::lerp(from.redF(), to.redF(), share), std::lerp(from.greenF(), to.greenF(), share),
                            std::lerp(from.blueF(), to.blueF(), share));
}

QColor warningColor() { return {0xe0, 0x8a, 0x12}; }

QColor errorColor() { return {0xe5, 0x48, 0x4d}; }

} // namespace spandrel::ui::theme
