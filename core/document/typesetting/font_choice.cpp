#include "core/document/typesetting/font_choice.h"

#include "core/document/failure.h"
#include "core/document/fonts.h"

#include <QCoreApplication>
#include <unicode/uchar.h>
#include <unicode/uloc.h>
#include <unicode/uscript.h>

namespace spandrel::inline document::typesetting {
namespace {

constexpr char32_t textStyleSelector = 0xFE0E;
constexpr char32_t emojiStyleSelector = 0xFE0F;

/// Remembers what is costly to make. It starts afresh when full, which dragging a font's axis can bring about.
template <typename Key, typename Value> class BoundedCache {
public:
    template <typename Make> Value get(const Key& key, const Make& make)
    {
        static constexpr qsizetype mostKept = 512;
        const std::scoped_lock lock(m_mutex);
        if (const auto found = m_values.constFind(key); found != m_values.constEnd())
            return *found;
        if (m_values.size() >= mostKept)
            m_values.clear();
        return *m_values.insert(key, make());
    }

private:
    std::mutex m_mutex;
    QHash<Key, Value> m_values;
};

QString keyOfSettings(std::span<const FontSetting> settings)
{
    QString key;
    for (const FontSetting& setting : settings)
        key += u'\n' + setting.tag + QString::number(setting.value);
    return key;
}

/// Zero if the face has the value. Those on the side that is tried first all come before those on the other.
double mismatch(InstalledFace::Extent has, double wanted, bool triesLessFirst)
{
    static constexpr double otherSide = 10'000;
    const double more = has.nearest(wanted) - wanted;
    return std::abs(more) + (more != 0 && (more > 0) == triesLessFirst ? otherSide : 0);
}

double weightMismatch(InstalledFace::Extent has, double wanted)
{
    // Regular and medium stand in for each other before anything lighter does.
    const double nearest = has.nearest(wanted);
    if (wanted >= 400 && nearest >= wanted && nearest <= 500)
        return (nearest - wanted) / 1000;
    return mismatch(has, wanted, wanted <= 500);
}

/// The language that most often uses the character's script. Empty if there is none, or no single one.
QByteArray languageOf(char32_t code)
{
    UErrorCode status = U_ZERO_ERROR;
    const UScriptCode script = uscript_getScript(static_cast<UChar32>(code), &status);
    if (script <= USCRIPT_INHERITED || script == USCRIPT_HAN || script == USCRIPT_UNKNOWN)
        return {};
    std::array<char, ULOC_FULLNAME_CAPACITY> locale{};
    uloc_addLikelySubtags(QByteArray("und_").append(uscript_getShortName(script)).constData(), locale.data(),
                          static_cast<int>(locale.size()) - 1, &status);
    return QByteArray(locale.data()).split('_').front();
}

bool hasProperty(char32_t code, UProperty property)
{
    return u_hasBinaryProperty(static_cast<UChar32>(code), property) != 0;
}

} // namespace

std::shared_ptr<const FontChoice> FontChoice::of(const Font& font, TextRules rules)
{
    using Key = std::pair<std::pair<QStringList, QString>, std::pair<int, double>>;
    static BoundedCache<Key, std::shared_ptr<const FontChoice>> known;
    const int style = font.weight * 4 + (font.italic ? 2 : 0) + (rules == TextRules::Css ? 1 : 0);
    return known.get({{font.families, keyOfSettings(font.axes)}, {style, font.width}},
                     [&] { return std::make_shared<const FontChoice>(font, rules); });
}

FontChoice::FontChoice(Font font, TextRules rules) : m_font(std::move(font)), m_rules(rules)
{
    const FontCatalogue& catalogue = FontCatalogue::get();
    const auto add = [&](const QString& name) {
        if (const InstalledFace* face = bestOf(catalogue.family(catalogue.substituteFor(name))))
            m_named.push_back(face);
    };
    std::ranges::for_each(std::as_const(m_font.families), add);
    if (m_named.empty())
        add(QStringLiteral("sans-serif"));
    if (m_named.empty() && !catalogue.faces().empty())
        add(catalogue.faces().front().family);
    if (m_named.empty())
        throw Failure(QCoreApplication::translate("Text", "Text cannot be drawn, because no fonts are available."));
    m_opened[m_named.front()] = m_primary = open(*m_named.front());
}

const InstalledFace* FontChoice::bestOf(FontCatalogue::Faces faces) const
{
    const bool prefersType1 = m_rules == TextRules::Original && std::ranges::any_of(faces, &InstalledFace::isType1) &&
                              FontCatalogue::get().isType1ToQt(faces.front()->family);
    const auto best = std::ranges::min_element(faces, {}, [&](const InstalledFace* face) {
        return std::tuple(mismatch(face->width, m_font.width, m_font.width <= 100), face->italic != m_font.italic,
                          weightMismatch(face->weight, m_font.weight), face->isType1 != prefersType1);
    });
    return best != faces.end() ? *best : nullptr;
}

TypefacePtr FontChoice::open(const InstalledFace& face) const
{
    static BoundedCache<QString, TypefacePtr> known;
    const auto shared = [](const Typeface::Source& source) {
        const QString key = source.file + u'\n' + QString::number(source.index) + (source.emboldened ? u'b' : u' ') +
                            (source.slanted ? u'i' : u' ') + keyOfSettings(source.axes);
        return known.get(key, [&] { return std::make_shared<const Typeface>(source); });
    };
    Typeface::Source source{face.file, face.index};
    bool isItalic = face.italic;
    for (const FontAxis& axis : face.isVariable ? shared(source)->axes() : std::vector<FontAxis>()) {
        static constexpr double usualSlant = -14;
        const bool leans = m_font.italic && !isItalic && (axis.tag == u"ital" || axis.tag == u"slnt");
        const double implied = axis.tag == u"wght"   ? m_font.weight
                               : axis.tag == u"wdth" ? m_font.width
                               : !leans              ? axis.standard
                               : axis.tag == u"ital" ? 1
                                                     : usualSlant;
        const double value = settingOf(m_font.axes, axis.tag).value_or(implied);
        source.axes.push_back({axis.tag, std::min(std::max(value, axis.least), axis.most)});
        isItalic = isItalic || leans;
    }
    source.emboldened = m_rules == TextRules::Css && !face.hasColor && m_font.weight >= 600 && face.weight.most <= 500;
    source.slanted = !face.hasColor && m_font.italic && !isItalic;
    return shared(source);
}

const InstalledFace* FontChoice::find(std::span<const char32_t> codes, bool inColor) const
{
    const auto fits = [&](const InstalledFace* face) {
        return (face->hasColor || !inColor) &&
               std::ranges::all_of(codes, [&](char32_t code) { return face->covers(code); });
    };
    if (const auto named = std::ranges::find_if(m_named, fits); named != m_named.end())
        return *named;

    using Fallbacks = std::shared_ptr<const std::vector<const InstalledFace*>>;
    static BoundedCache<std::pair<QString, QByteArray>, Fallbacks> known;
    const FontCatalogue& catalogue = FontCatalogue::get();
    const QByteArray language = languageOf(codes.front());
    const Fallbacks fallbacks = known.get({primaryFamily(), language}, [&] {
        return std::make_shared<const Fallbacks::element_type>(catalogue.fallbacksFor(primaryFamily(), language));
    });
    const auto found = std::ranges::find_if(*fallbacks, fits);
    if (found == fallbacks->end())
        return nullptr;
    std::vector<const InstalledFace*> siblings;
    std::ranges::copy_if(catalogue.family((*found)->family), std::back_inserter(siblings), fits);
    return siblings.empty() ? *found : bestOf(siblings);
}

const TypefacePtr& FontChoice::faceFor(QStringView cluster) const
{
    if (cluster.size() == 1 && cluster[0].unicode() < 0x2000 && m_named.front()->covers(cluster[0].unicode()))
        return m_primary;
    std::vector<char32_t> codes;
    bool inColor = false;
    for (const char32_t code : cluster.toUcs4()) {
        inColor = code == emojiStyleSelector ||
                  (code != textStyleSelector && (inColor || hasProperty(code, UCHAR_EMOJI_PRESENTATION)));
        if (!hasProperty(code, UCHAR_DEFAULT_IGNORABLE_CODE_POINT))
            codes.push_back(code);
    }
    if (codes.empty())
        return m_primary;
    const InstalledFace* face = inColor && m_rules == TextRules::Css ? find(codes, true) : nullptr;
    face = face != nullptr ? face : find(codes, false);
    face = face != nullptr || codes.size() == 1 ? face : find(std::span(codes).first(1), false);
    if (face == nullptr)
        return m_primary;
    const std::scoped_lock lock(m_mutex);
    TypefacePtr& opened = m_opened[face];
    return opened ? opened : opened = open(*face);
}

} // namespace spandrel::inline document::typesetting
