#include "core/document/typesetting/font_catalogue.h"

#include <QFile>
#include <fontconfig/fontconfig.h>
#include <memory>

namespace spandrel::inline document::typesetting {
namespace {

using OwnedPattern = std::unique_ptr<FcPattern, decltype(&FcPatternDestroy)>;
using OwnedSet = std::unique_ptr<FcFontSet, decltype(&FcFontSetDestroy)>;

QString lookupKey(const QString& name) { return name.toCaseFolded().remove(u' '); }

QStringList stringsOf(const FcPattern* font, const char* property)
{
    QStringList strings;
    for (FcChar8* value = nullptr;
         FcPatternGetString(font, property, static_cast<int>(strings.size()), &value) == FcResultMatch;)
        strings.append(QString::fromUtf8(reinterpret_cast<const char*>(value)));
    return strings;
}

bool flagOf(const FcPattern* font, const char* property)
{
    FcBool value = FcFalse;
    FcPatternGetBool(font, property, 0, &value);
    return value == FcTrue;
}

int numberOf(const FcPattern* font, const char* property)
{
    int value = 0;
    FcPatternGetInteger(font, property, 0, &value);
    return value;
}

InstalledFace::Extent extentOf(const FcPattern* font, const char* property, double standard)
{
    InstalledFace::Extent extent{standard, standard};
    if (FcRange* range = nullptr; FcPatternGetRange(font, property, 0, &range) == FcResultMatch)
        FcRangeGetDouble(range, &extent.least, &extent.most);
    else if (FcPatternGetDouble(font, property, 0, &extent.least) == FcResultMatch)
        extent.most = extent.least;
    return extent;
}

/// The upper half of the index numbers a variable font's named instances.
std::pair<QString, int> placeOf(const FcPattern* font)
{
    FcChar8* file = nullptr;
    FcPatternGetString(font, FC_FILE, 0, &file);
    return {QFile::decodeName(reinterpret_cast<const char*>(file)), numberOf(font, FC_INDEX) & 0xFFFF};
}

bool isType1(const FcPattern* font) { return stringsOf(font, FC_FONTFORMAT).contains(u"Type 1"); }

InstalledFace faceOf(const FcPattern* font)
{
    const auto [file, index] = placeOf(font);
    const auto [lightest, heaviest] = extentOf(font, FC_WEIGHT, FC_WEIGHT_REGULAR);
    FcCharSet* characters = nullptr;
    FcPatternGetCharSet(font, FC_CHARSET, 0, &characters);
    const qsizetype english = std::max(stringsOf(font, FC_FAMILYLANG).indexOf(u"en"), qsizetype{0});
    // "Book" and "Regular" are one weight to CSS.
    const auto cssWeight = [](double weight) {
        return weight == FC_WEIGHT_BOOK ? 400 : FcWeightToOpenTypeDouble(weight);
    };
    return {stringsOf(font, FC_FAMILY).value(english),
            file,
            index,
            {cssWeight(lightest), cssWeight(heaviest)},
            extentOf(font, FC_WIDTH, FC_WIDTH_NORMAL),
            numberOf(font, FC_SLANT) != FC_SLANT_ROMAN,
            flagOf(font, FC_VARIABLE),
            flagOf(font, FC_COLOR),
            isType1(font),
            characters};
}

OwnedPattern requestFor(FcConfig* config, const QString& family, const QByteArray& language)
{
    OwnedPattern request(FcPatternCreate(), &FcPatternDestroy);
    FcPatternAddString(request.get(), FC_FAMILY, reinterpret_cast<const FcChar8*>(family.toUtf8().constData()));
    if (!language.isEmpty())
        FcPatternAddString(request.get(), FC_LANG, reinterpret_cast<const FcChar8*>(language.constData()));
    FcPatternAddBool(request.get(), FC_SCALABLE, FcTrue);
    FcConfigSubstitute(config, request.get(), FcMatchPattern);
    FcDefaultSubstitute(request.get());
    return request;
}

} // namespace

bool InstalledFace::covers(char32_t code) const { return FcCharSetHasChar(characters, code) == FcTrue; }

FontCatalogue::FontCatalogue() : m_config(FcConfigReference(nullptr))
{
    const OwnedPattern any(FcPatternCreate(), &FcPatternDestroy);
    m_listed = FcFontList(m_config, any.get(), nullptr);
    std::vector<const FcPattern*> fonts;
    for (int i = 0; m_listed != nullptr && i < m_listed->nfont; ++i)
        if (const FcPattern* font = m_listed->fonts[i]; flagOf(font, FC_OUTLINE) || flagOf(font, FC_COLOR))
            fonts.push_back(font);
    // Among equal faces the first is taken, so the order must not be left to chance.
    std::ranges::sort(fonts, {}, [](const FcPattern* font) {
        FcChar8* file = nullptr;
        FcPatternGetString(font, FC_FILE, 0, &file);
        return std::tuple(!flagOf(font, FC_VARIABLE), QLatin1StringView(reinterpret_cast<const char*>(file)),
                          numberOf(font, FC_INDEX));
    });
    m_faces.reserve(fonts.size());
    for (const FcPattern* font : fonts) {
        const InstalledFace* face = &m_faces.emplace_back(faceOf(font));
        for (const QString& name : stringsOf(font, FC_POSTSCRIPT_NAME) + stringsOf(font, FC_FULLNAME))
            m_byName.insert(lookupKey(name), m_byName.value(lookupKey(name), face));
        // A named instance is drawn by the variable font that it is part of.
        const InstalledFace*& whole = m_byFile[{face->file, face->index}];
        whole = whole != nullptr ? whole : face;
        for (const QString& name : stringsOf(font, FC_FAMILY))
            if (auto& members = m_byFamily[lookupKey(name)]; members.empty() || members.back() != whole)
                members.push_back(whole);
    }
}

const FontCatalogue& FontCatalogue::get()
{
    // Never destroyed: other threads may still set text while the program ends.
    static const auto* const catalogue = new FontCatalogue;
    return *catalogue;
}

bool FontCatalogue::isGeneric(const QString& family)
{
    return std::ranges::any_of(
        std::array{"sans-serif", "sans", "system-ui", "serif", "monospace", "cursive", "fantasy", "emoji"},
        [&](const char* name) { return family.compare(QLatin1StringView(name), Qt::CaseInsensitive) == 0; });
}

FontCatalogue::Faces FontCatalogue::family(const QString& name) const
{
    const auto found = m_byFamily.constFind(lookupKey(name));
    return found != m_byFamily.constEnd() ? Faces(*found) : Faces();
}

const InstalledFace* FontCatalogue::faceNamed(const QString& name) const { return m_byName.value(lookupKey(name)); }

QString FontCatalogue::bestMatch(const QString& name) const
{
    FcResult result = FcResultNoMatch;
    const OwnedPattern best(FcFontMatch(m_config, requestFor(m_config, name, {}).get(), &result), &FcPatternDestroy);
    const InstalledFace* face = best ? m_byFile.value(placeOf(best.get())) : nullptr;
    return face != nullptr ? face->family : QString();
}

QString FontCatalogue::substituteFor(const QString& name) const
{
    if (!family(name).empty())
        return name;
    const std::scoped_lock lock(m_mutex);
    if (const auto found = m_substitutes.constFind(name); found != m_substitutes.constEnd())
        return *found;
    // Asking the system takes a millisecond or so, and no honest drawing names this many fonts.
    static constexpr qsizetype mostAsked = 1000;
    if (m_substitutes.size() >= mostAsked && !isGeneric(name))
        return {};
    const QString best = bestMatch(name);
    if (isGeneric(name))
        return *m_substitutes.insert(name, best);
    static const QString lastResort = bestMatch(QStringLiteral("no such family"));
    return *m_substitutes.insert(name, best != lastResort ? best : QString());
}

std::vector<const InstalledFace*> FontCatalogue::fallbacksFor(const QString& family, const QByteArray& language) const
{
    FcResult result = FcResultNoMatch;
    const OwnedSet sorted(FcFontSort(m_config, requestFor(m_config, family, language).get(), FcFalse, nullptr, &result),
                          &FcFontSetDestroy);
    std::vector<const InstalledFace*> faces;
    for (int i = 0; sorted && i < sorted->nfont; ++i)
        if (const InstalledFace* face = m_byFile.value(placeOf(sorted->fonts[i])))
            faces.push_back(face);
    return faces;
}

bool FontCatalogue::isType1ToQt(const QString& family) const
{
    // Qt takes the first in this list, whose order depends on the properties that are asked for.
    static const QHash<QString, bool> firstIsType1 = [&] {
        FcObjectSet* properties = FcObjectSetBuild(FC_FAMILY, FC_STYLE, FC_WEIGHT, FC_SLANT, FC_SPACING, FC_FILE,
                                                   FC_INDEX, FC_LANG, FC_CHARSET, FC_FOUNDRY, FC_SCALABLE,
                                                   FC_PIXEL_SIZE, FC_WIDTH, FC_FAMILYLANG, FC_CAPABILITY, nullptr);
        const OwnedSet listed(
            FcFontList(m_config, OwnedPattern(FcPatternCreate(), &FcPatternDestroy).get(), properties),
            &FcFontSetDestroy);
        FcObjectSetDestroy(properties);
        QHash<QString, bool> result;
        for (int i = listed ? listed->nfont : 0; i-- > 0;)
            if (const InstalledFace* face = m_byFile.value(placeOf(listed->fonts[i])))
                result.insert(face->family, face->isType1);
        return result;
    }();
    return firstIsType1.value(family);
}

} // namespace spandrel::inline document::typesetting
