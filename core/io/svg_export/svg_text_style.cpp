#include "core/io/svg_export/svg_text_style.h"

#include "core/document/fonts.h"
#include "core/document/text_names.h"

namespace spandrel::io::svg_export {
namespace {

QString cssString(QString text) { return u'\'' + text.replace(u'\\', "\\\\").replace(u'\'', "\\'") + u'\''; }

QString familyList(const QStringList& families)
{
    QStringList quoted;
    for (const QString& family : families) {
        const bool isWord = std::ranges::all_of(family, [](QChar c) { return c.isLetter() || c == u'-'; });
        quoted.append(isWord ? family : cssString(family));
    }
    return quoted.join(", ");
}

QString settingList(std::span<const FontSetting> settings)
{
    QStringList items;
    for (const auto& [tag, value] : settings)
        items.append(cssString(tag) + u' ' + spelling(value));
    return items.isEmpty() ? "normal" : items.join(", ");
}

/// Fewer viewers know percentages than know the keywords.
QString widthName(double width)
{
    static constexpr std::array<std::pair<double, const char*>, 9> names{{{50, "ultra-condensed"},
                                                                          {62.5, "extra-condensed"},
                                                                          {75, "condensed"},
                                                                          {87.5, "semi-condensed"},
                                                                          {100, "normal"},
                                                                          {112.5, "semi-expanded"},
                                                                          {125, "expanded"},
                                                                          {150, "extra-expanded"},
                                                                          {200, "ultra-expanded"}}};
    for (const auto& [named, name] : names)
        if (std::abs(width - named) <= 0.5)
            return name;
    return spelling(width) + u'%';
}

} // namespace

TextLook::TextLook(const Markup& out, const TextRun& run, bool rightToLeft) : attributes(out.propertiesOf(run.style))
{
    const Font& font = run.font;
    const auto anchor = rightToLeft ? static_cast<TextAnchor>(2 - static_cast<int>(run.anchor)) : run.anchor;
    const bool hasSmallCaps = settingOf(font.features, QStringLiteral("smcp")).value_or(0) > 0;
    // Inkscape knows only weights in hundreds, and passes over those too once any axis is set.
    const int weight = roundedWeight(font.weight);
    std::vector<FontSetting> axes = font.axes;
    if ((weight != font.weight || !axes.empty()) && !settingOf(axes, QStringLiteral("wght")))
        changeSetting(axes, QStringLiteral("wght"), font.weight);
    attributes.insert(attributes.begin(), {{"font-family", familyList(font.families)},
                                           {"font-size", spelling(font.size)},
                                           {"font-weight", QString::number(weight)},
                                           {"font-style", font.italic ? "italic" : "normal"},
                                           {"font-stretch", widthName(font.width)},
                                           {"font-variant", hasSmallCaps ? "small-caps" : "normal"},
                                           {"letter-spacing", spelling(font.letterSpacing)},
                                           {"word-spacing", spelling(font.wordSpacing)},
                                           {"text-anchor", nameOf(anchor)}});
    declarations = {{"font-feature-settings", settingList(font.features)},
                    {"font-variation-settings", settingList(axes)},
                    {"text-orientation", nameOf(run.orientation)}};
}

bool TextLook::isLike(const TextLook& other) const
{
    const auto value = &Properties::value_type::second;
    return std::ranges::equal(attributes, other.attributes, {}, value, value) && declarationsUnlike(other).isEmpty();
}

QStringList TextLook::declarationsUnlike(const TextLook& inherited) const
{
    QStringList changed;
    for (std::size_t i = 0; i < declarations.size(); ++i)
        if (const auto& [name, value] = declarations[i]; value != inherited.declarations[i].second)
            changed.append(QLatin1StringView(name) + u':' + value);
    return changed;
}

QString decorationsOf(const Font& font, const std::function<bool(TextDecoration)>& isWanted)
{
    using enum TextDecoration;
    QStringList lines;
    for (const auto& [line, isOn] : {std::pair(Underline, font.underline), std::pair(Overline, font.overline),
                                     std::pair(StrikeOut, font.strikeOut)})
        if (isOn && isWanted(line))
            lines.append(nameOf(line));
    return lines.join(u' ');
}

} // namespace spandrel::io::svg_export
