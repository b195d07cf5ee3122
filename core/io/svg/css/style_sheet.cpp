#include "core/io/svg/css/style_sheet.h"

#include "core/io/svg/limits.h"
#include "core/io/syntax/length.h"
#include "core/io/text_encoding.h"

#include <algorithm>

namespace spandrel::io::svg::css {
namespace {

std::string withoutComments(std::string_view text)
{
    std::string plain;
    plain.reserve(text.size());
    char quote = 0;
    for (std::size_t i = 0; i < text.size(); ++i) {
        const char c = text[i];
        if (quote == 0 && c == '/' && text.substr(i).starts_with("/*")) {
            i = std::min(text.find("*/", i + 2), text.size()) + 1;
            continue;
        }
        if (c == quote || c == '\n')
            quote = 0;
        else if (quote == 0 && (c == '"' || c == '\''))
            quote = c;
        plain += c;
    }
    return plain;
}

xml::Name propertyName(std::string_view spelling)
{
    if (spelling.starts_with("--"))
        return xml::Name::of(spelling);
    xml::Name name;
    for (const char c : spelling) {
        const char small = syntax::lowered(c);
        name = name.followedBy({&small, 1});
    }
    return name;
}

/// The drawing is shown as on a light screen of no particular size.
bool mediaApplies(std::string_view queries)
{
    const auto list = syntax::splitList(queries, ",");
    return list.empty() || std::ranges::any_of(list, [](std::string_view query) {
               return syntax::sameWord(query, "all") || syntax::sameWord(query, "screen") ||
                      syntax::sameWord(query, "only screen") || syntax::sameWord(query, "not print") ||
                      (query.starts_with("(prefers-color-scheme") && query.find("light") != std::string_view::npos);
           });
}

} // namespace

void Declarations::read(std::string_view text, xml::SourceFile& file)
{
    if (text.find("/*") != std::string_view::npos)
        text = file.keepText(withoutComments(text));
    hasVariables = hasVariables || text.find("var(") != std::string_view::npos;
    while (!text.empty()) {
        const std::string_view declaration = text.substr(0, syntax::findOutsideBrackets(text, ";"));
        text.remove_prefix(std::min(declaration.size() + 1, text.size()));
        const std::size_t colon = declaration.find(':');
        if (colon == std::string_view::npos)
            continue;
        const xml::Name name = propertyName(syntax::trimmed(declaration.substr(0, colon)));
        const std::string_view value = syntax::trimmed(declaration.substr(colon + 1));
        const std::size_t mark = value.rfind('!');
        if (mark != std::string_view::npos && syntax::sameWord(syntax::trimmed(value.substr(mark + 1)), "important"))
            important.push_back({name, syntax::trimmed(value.substr(0, mark))});
        else
            normal.push_back({name, value});
    }
}

StyleSheet::StyleSheet(xml::SourceFile& file, LinkReader readLink, Warnings& warnings)
    : m_file(file), m_readLink(std::move(readLink)), m_warnings(warnings)
{
    for (const std::string_view address : file.styleSheetLinks)
        import(address, file.folder, 0);
    for (const xml::Element* style : file.styleElements) {
        const std::string_view type = syntax::trimmed((*style)["type"]);
        if ((type.empty() || syntax::sameWord(type, "text/css")) && mediaApplies((*style)["media"]))
            readRules(file.keepText(withoutComments(style->content())), file.folder, 0);
    }
}

void StyleSheet::import(std::string_view address, const QString& folder, int nesting)
{
    if (address.starts_with('#'))
        return;
    const auto linked = m_readLink(address, folder);
    if (!linked || (!linked->path.isEmpty() && m_imported.contains(linked->path)))
        return;
    m_imported.append(linked->path);
    readRules(m_file.keepText(withoutComments(viewOfBytes(asUtf8(linked->bytes)))), linked->folder(), nesting + 1);
}

void StyleSheet::readRules(std::string_view text, const QString& folder, int nesting)
{
    static constexpr int deepestNesting = 8;
    if (nesting > deepestNesting) {
        m_warnings.add(SvgReader::tr("Style rules nested more than %1 deep were left out.").arg(deepestNesting));
        return;
    }
    for (text = syntax::trimmed(text); !text.empty(); text = syntax::trimmed(text)) {
        if (text.starts_with("<!--") || text.starts_with("-->")) {
            text.remove_prefix(text.front() == '<' ? 4 : 3);
            continue;
        }
        const bool isAtRule = text.front() == '@';
        const std::string_view prelude = text.substr(0, syntax::findOutsideBrackets(text, isAtRule ? "{;" : "{"));
        text.remove_prefix(prelude.size());
        std::string_view body;
        if (text.starts_with('{')) {
            text.remove_prefix(1);
            body = text.substr(0, syntax::findOutsideBrackets(text, "}"));
        }
        text.remove_prefix(std::min(body.size() + 1, text.size()));
        if (isAtRule)
            readAtRule(prelude.substr(1), body, folder, nesting);
        else
            readRule(prelude, body);
    }
}

void StyleSheet::readAtRule(std::string_view prelude, std::string_view body, const QString& folder, int nesting)
{
    syntax::Scanner in(prelude);
    const std::string_view keyword = in.word();
    const std::string_view rest = syntax::trimmed(in.rest());
    if (syntax::sameWord(keyword, "import")) {
        const std::string_view target = rest.substr(0, syntax::findOutsideBrackets(rest, syntax::whiteSpace));
        syntax::Scanner url(target);
        if (mediaApplies(rest.substr(target.size())))
            import(syntax::readUrl(url).value_or(syntax::unquoted(target)), folder, nesting);
    } else if (syntax::sameWord(keyword, "media") ? mediaApplies(rest) : syntax::sameWord(keyword, "layer")) {
        readRules(body, folder, nesting + 1);
    } else if (syntax::sameWord(keyword, "media") || syntax::sameWord(keyword, "supports") ||
               syntax::sameWord(keyword, "container")) {
        m_warnings.add(SvgReader::tr("Style rules for other screens, for print or for certain viewers were left out."));
    } else if (syntax::sameWord(keyword, "font-face")) {
        m_warnings.add(SvgReader::tr("Fonts that the file brings were left out; installed fonts stand in."));
    } else if (keyword.ends_with("keyframes")) {
        m_warnings.add(SvgReader::tr("Animation was left out."));
    }
}

void StyleSheet::readRule(std::string_view selectors, std::string_view body)
{
    const std::size_t first = m_rules.size();
    for (const std::string_view text : syntax::splitList(selectors, ",")) {
        auto selector = Selector::parse(text);
        if (!selector) {
            m_warnings.add(SvgReader::tr("The style rule for \"%1\" was not understood.").arg(excerpt(selectors)));
            m_rules.resize(first);
            return;
        }
        if (m_rules.size() >= limits::elements)
            refuse(SvgReader::tr("There are more style rules than the limit of %1."), limits::elements);
        m_rules.push_back({std::move(*selector), m_blocks.size()});
    }
    m_blocks.emplace_back().read(body, m_file);
}

} // namespace spandrel::io::svg::css
