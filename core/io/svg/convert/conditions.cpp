#include "core/io/svg/convert/conditions.h"

#include "core/io/svg/messages.h"
#include "core/io/syntax/scanner.h"

#include <QLocale>

namespace spandrel::io::svg::convert {
namespace {

const QStringList& usersLanguages()
{
    static const QStringList spoken = [] {
        const QStringList languages = QLocale::system().uiLanguages();
        return languages.isEmpty() || QLocale::system().language() == QLocale::C ? QStringList{"en"} : languages;
    }();
    return spoken;
}

bool isRefinementOf(const QString& tag, const QString& general)
{
    return tag.startsWith(general + u'-', Qt::CaseInsensitive);
}

/// A tag that names no script means the usual one, so "zh" is no match for "zh-TW".
bool shareScript(const QString& a, const QString& b) { return QLocale(a).script() == QLocale(b).script(); }

} // namespace

std::optional<qsizetype> languageRank(std::string_view tags, const QStringList& spoken)
{
    std::optional<qsizetype> best;
    for (const std::string_view written : syntax::splitList(tags, ",")) {
        const QString tag = toQString(written).replace(u'_', u'-');
        for (qsizetype i = 0; i < spoken.size(); ++i) {
            const bool isSame = tag.compare(spoken[i], Qt::CaseInsensitive) == 0;
            const bool isNear =
                (isRefinementOf(tag, spoken[i]) || isRefinementOf(spoken[i], tag)) && shareScript(tag, spoken[i]);
            if (const qsizetype rank = 2 * i + (isSame ? 0 : 1); (isSame || isNear) && (!best || rank < *best))
                best = rank;
        }
    }
    return best;
}

std::optional<qsizetype> languageRank(const xml::Element& element)
{
    return languageRank(element["systemLanguage"], usersLanguages());
}

bool isInUsersLanguage(const xml::Element& element) { return !element.find("systemLanguage") || languageRank(element); }

bool passesConditions(const xml::Element& element)
{
    const auto features = element.find("requiredFeatures");
    const auto isOurs = [](std::string_view feature) {
        return feature.find("/SVG11/feature#") != std::string_view::npos && !feature.ends_with("#Extensibility");
    };
    return !element.find("requiredExtensions") && isInUsersLanguage(element) &&
           (!features || std::ranges::all_of(syntax::splitList(*features, syntax::whiteSpace), isOurs));
}

} // namespace spandrel::io::svg::convert
