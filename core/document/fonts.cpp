#include "core/document/fonts.h"

#include "core/document/typesetting/font_catalogue.h"
#include "core/document/typesetting/font_choice.h"

namespace spandrel::inline document {
namespace {

using typesetting::FontCatalogue;
using typesetting::InstalledFace;

/// For a face that is not installed, by the custom of `Family-StyleWords`. False if the name does not follow it.
bool takeStyleFromName(Font& font, const QString& name, QString& family)
{
    static constexpr std::array<std::pair<const char*, int>, 15> weights{{{"extralight", 200},
                                                                          {"ultralight", 200},
                                                                          {"semibold", 600},
                                                                          {"demibold", 600},
                                                                          {"extrabold", 800},
                                                                          {"ultrabold", 800},
                                                                          {"thin", 100},
                                                                          {"light", 300},
                                                                          {"medium", 500},
                                                                          {"bold", 700},
                                                                          {"black", 900},
                                                                          {"heavy", 900},
                                                                          {"regular", 400},
                                                                          {"roman", 400},
                                                                          {"book", 400}}};
    if (name.contains(u' '))
        return false;
    family = name.section(u'-', 0, 0);
    const QString words = name.section(u'-', 1).toLower();
    for (const char* vendor : {"MT", "PS"})
        if (family.endsWith(QLatin1StringView(vendor)))
            family.chop(2);
    const auto* weight = std::ranges::find_if(
        weights, [&](const auto& entry) { return words.contains(QLatin1StringView(entry.first)); });
    const bool italic = words.contains(u"italic") || words.contains(u"oblique") || words.endsWith(u"it");
    if (family.isEmpty() || family == name || (weight == weights.end() && !italic && !words.isEmpty()))
        return false;
    font.weight = weight != weights.end() && font.weight == Font().weight ? weight->second : font.weight;
    font.italic = font.italic || italic;
    return true;
}

} // namespace

TypefacePtr typefaceOf(const Font& font) { return typesetting::FontChoice::of(font, TextRules::Css)->primary(); }

FontMeasures measuresOf(const Font& font) { return typefaceOf(font)->measures().scaled(font.size); }

QStringList installedFamilies()
{
    QStringList families;
    for (const InstalledFace& face : FontCatalogue::get().faces())
        families.append(face.family);
    families.removeDuplicates();
    families.sort(Qt::CaseInsensitive);
    return families;
}

std::vector<double> widthsOf(const Font& font)
{
    std::vector<double> widths;
    for (const InstalledFace* face : FontCatalogue::get().family(familyInUse(font)))
        widths.insert(widths.end(), {face->width.least, face->width.most});
    std::ranges::sort(widths);
    widths.erase(std::unique(widths.begin(), widths.end()), widths.end());
    return widths;
}

bool isInstalled(const QString& family)
{
    return FontCatalogue::isGeneric(family) || !FontCatalogue::get().family(family).empty();
}

QString familyInUse(const Font& font) { return typesetting::FontChoice::of(font, TextRules::Css)->primaryFamily(); }

Font withFaceNamesResolved(Font font)
{
    for (qsizetype i = 0; i < font.families.size() && !isInstalled(font.families[i]); ++i) {
        if (const InstalledFace* face = FontCatalogue::get().faceNamed(font.families[i])) {
            font.families[i] = face->family;
            font.weight = font.weight == Font().weight ? static_cast<int>(face->weight.nearest(400)) : font.weight;
            font.width = font.width == Font().width ? face->width.nearest(100) : font.width;
            font.italic = font.italic || face->italic;
            break;
        }
        // The name stays in the list, for a machine that has the face.
        if (QString family; i == 0 && takeStyleFromName(font, font.families[i], family))
            font.families.insert(1, family);
    }
    font.families.removeDuplicates();
    return font;
}

std::optional<double> settingOf(std::span<const FontSetting> settings, const QString& tag)
{
    const auto found = std::find_if(settings.rbegin(), settings.rend(), [&](const auto& s) { return s.tag == tag; });
    return found != settings.rend() ? std::optional(found->value) : std::nullopt;
}

void changeSetting(std::vector<FontSetting>& settings, const QString& tag, std::optional<double> value)
{
    std::erase_if(settings, [&](const FontSetting& setting) { return setting.tag == tag; });
    if (value)
        settings.insert(std::ranges::find_if(settings, [&](const FontSetting& other) { return other.tag > tag; }),
                        {tag, *value});
}

} // namespace spandrel::inline document
