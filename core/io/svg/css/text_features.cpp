#include "core/io/svg/css/text_features.h"

#include "core/document/fonts.h"
#include "core/io/svg/messages.h"
#include "core/io/syntax/length.h"

namespace spandrel::io::svg::css {
namespace {

struct Variant {
    std::string_view keyword;
    std::string_view tags;
    double value = 1;
};

// clang-format off
constexpr auto variants = std::to_array<Variant>({
    {"small-caps", "smcp"}, {"all-small-caps", "smcp c2sc"}, {"petite-caps", "pcap"}, {"all-petite-caps", "pcap c2pc"},
    {"unicase", "unic"}, {"titling-caps", "titl"},
    {"none", "liga clig calt", 0}, {"no-common-ligatures", "liga clig", 0}, {"discretionary-ligatures", "dlig"},
    {"historical-ligatures", "hlig"}, {"no-contextual", "calt", 0}, {"historical-forms", "hist"},
    {"lining-nums", "lnum"}, {"oldstyle-nums", "onum"}, {"proportional-nums", "pnum"}, {"tabular-nums", "tnum"},
    {"diagonal-fractions", "frac"}, {"stacked-fractions", "afrc"}, {"ordinal", "ordn"}, {"slashed-zero", "zero"},
    {"sub", "subs"}, {"super", "sups"},
    {"jis78", "jp78"}, {"jis83", "jp83"}, {"jis90", "jp90"}, {"jis04", "jp04"}, {"simplified", "smpl"},
    {"traditional", "trad"}, {"full-width", "fwid"}, {"proportional-width", "pwid"}, {"ruby", "ruby"}});
// clang-format on

/// Each span of a text reads these lists again, so their length is bounded. No font has that many features.
constexpr std::size_t longestSettings = 1024;

} // namespace

void addVariantFeatures(std::vector<FontSetting>& features, std::string_view keywords)
{
    for (const std::string_view word : syntax::splitList(keywords.substr(0, longestSettings), syntax::whiteSpace))
        for (const Variant& variant : variants)
            if (syntax::sameWord(word, variant.keyword))
                for (const std::string_view tag : syntax::splitList(variant.tags, " "))
                    changeSetting(features, toQString(tag), variant.value);
}

void addFontSettings(std::vector<FontSetting>& settings, std::string_view list)
{
    static constexpr std::size_t quotedTag = 6;
    for (const std::string_view item : syntax::splitList(list.substr(0, longestSettings), ",")) {
        const std::string_view tag = syntax::unquoted(item.substr(0, quotedTag));
        if (tag.size() != 4 || item.size() < quotedTag)
            continue;
        const std::string_view word = syntax::trimmed(item.substr(quotedTag));
        const std::optional<double> value = word.empty() || syntax::sameWord(word, "on") ? 1
                                            : syntax::sameWord(word, "off")              ? 0
                                                                                         : syntax::parseNumber(word);
        if (value)
            changeSetting(settings, toQString(tag), value);
    }
}

} // namespace spandrel::io::svg::css
