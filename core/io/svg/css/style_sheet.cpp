#include "core/io/svg/css/style_sheet.h"

#include "core/io/svg/css/queries.h"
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

/// The selectors of a nested rule, made to stand alone. Empty if they grow too long.
std::string unnested(std::string_view selectors, std::string_view outer)
{
    static constexpr std::size_t longest = 1 << 14;
    const std::string parent = ":is(" + std::string(outer.substr(0, longest)) + ')';
    std::string list;
    for (const std::string_view selector : syntax::splitList(selectors, ",")) {
        list += list.empty() ? "" : ",";
        if (selector.find('&') == std::string_view::npos)
            list += parent + ' ';
        for (const char c : selector) {
            list += c == '&' ? std::string_view(parent) : std::string_view(&c, 1);
            if (list.size() > longest)
                return {};
        }
    }
    return list;
}

/// How much of a rule's body is declarations, before the first rule that is nested in it.
std::size_t declarationsSize(std::string_view body)
{
    for (std::size_t start = 0; start < body.size();) {
        const std::string_view rest = body.substr(start);
        const bool isCustom = syntax::Scanner(rest).word().starts_with("--");
        const std::size_t end = syntax::findOutsideBrackets(rest, isCustom ? ";" : ";{");
        if (rest.substr(end).starts_with('{'))
            return start;
        start += end + 1;
    }
    return body.size();
}

} // namespace

void Declarations::read(std::string_view text, xml::SourceFile& file)
{
    if (text.find("/*") != std::string_view::npos)
        text = file.keepText(withoutComments(text));
    while (!text.empty()) {
        const std::string_view declaration = text.substr(0, syntax::findOutsideBrackets(text, ";"));
        text.remove_prefix(std::min(declaration.size() + 1, text.size()));
        const std::size_t colon = declaration.find(':');
        if (colon == std::string_view::npos)
            continue;
        const std::string_view spelling = syntax::trimmed(declaration.substr(0, colon));
        const xml::Name name = propertyName(spelling);
        hasVariables = hasVariables || spelling.starts_with("--");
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
    const Context top{file.folder, &m_unlayered};
    for (const std::string_view address : file.styleSheetLinks)
        import(address, top);
    for (const xml::Element* style : file.styleElements) {
        const std::string_view type = syntax::trimmed((*style)["type"]);
        if ((type.empty() || syntax::sameWord(type, "text/css")) && mediaApplies((*style)["media"], *file.root))
            readRules(file.keepText(withoutComments(style->content())), top);
    }
    m_unlayered.rankFrom(0);
}

void StyleSheet::import(std::string_view address, Context context)
{
    if (address.starts_with('#'))
        return;
    const auto linked = m_readLink(address, context.folder);
    if (!linked || (!linked->path.isEmpty() && m_imported.contains(linked->path)))
        return;
    m_imported.append(linked->path);
    context.folder = linked->folder();
    readRules(m_file.keepText(withoutComments(viewOfBytes(asUtf8(linked->bytes)))), context);
}

void StyleSheet::readImport(std::string_view arguments, const Context& context)
{
    const std::string_view target = arguments.substr(0, syntax::findOutsideBrackets(arguments, syntax::whiteSpace));
    Context inner = context;
    bool isSupported = true;
    syntax::Scanner in(arguments.substr(target.size()));
    for (syntax::Scanner ahead = in;; in = ahead) {
        const auto call = ahead.call();
        const std::string_view name = call ? call->name : ahead.word();
        if (syntax::sameWord(name, "layer"))
            inner.layer = layerNamed(call ? call->arguments : "", context);
        else if (call && syntax::sameWord(name, "supports"))
            isSupported = supportApplies(call->arguments);
        else
            break;
    }
    if (syntax::Scanner url(target); isSupported && mediaApplies(in.rest(), *m_file.root))
        import(syntax::readUrl(url).value_or(syntax::unquoted(target)), inner);
}

CascadeLayer* StyleSheet::layerNamed(std::string_view name, const Context& context)
{
    if (++m_layerMentions > limits::cascadeLayers)
        refuse(SvgReader::tr("There are more layers of style rules than the limit of %1."), limits::cascadeLayers);
    return &context.layer->inner(name);
}

void StyleSheet::readRules(std::string_view text, Context context)
{
    static constexpr int deepestNesting = 8;
    if (context.nesting++ > deepestNesting) {
        m_warnings.add(SvgReader::tr("Style rules nested more than %1 deep were left out.").arg(deepestNesting));
        return;
    }
    for (text = syntax::trimmed(text); !text.empty(); text = syntax::trimmed(text)) {
        if (text.starts_with("<!--") || text.starts_with("-->")) {
            text.remove_prefix(text.front() == '<' ? 4 : 3);
            continue;
        }
        if (const std::size_t size = context.selectors.empty() ? 0 : declarationsSize(text); size > 0) {
            if (!addBlock(text.substr(0, size), context))
                return;
            text.remove_prefix(size);
            continue;
        }
        const bool isAtRule = text.front() == '@';
        const std::string_view prelude = text.substr(0, syntax::findOutsideBrackets(text, isAtRule ? "{;" : "{"));
        text.remove_prefix(prelude.size());
        std::optional<std::string_view> body;
        if (text.starts_with('{')) {
            text.remove_prefix(1);
            body = text.substr(0, syntax::findOutsideBrackets(text, "}"));
        }
        text.remove_prefix(std::min(body.value_or("").size() + 1, text.size()));
        if (isAtRule)
            readAtRule(prelude.substr(1), body, context);
        else
            readRule(syntax::trimmed(prelude), body.value_or(""), context);
    }
}

void StyleSheet::readAtRule(std::string_view prelude, std::optional<std::string_view> body, Context context)
{
    syntax::Scanner in(prelude);
    const std::string_view keyword = in.word();
    const std::string_view rest = syntax::trimmed(in.rest());
    const auto is = [&](std::string_view name) { return syntax::sameWord(keyword, name); };
    if (is("import")) {
        readImport(rest, context);
    } else if (is("layer") && !body) {
        for (const std::string_view name : syntax::splitList(rest, ","))
            layerNamed(name, context);
    } else if (is("layer")) {
        context.layer = layerNamed(rest, context);
        readRules(body.value_or(""), context);
    } else if ((is("media") && mediaApplies(rest, *m_file.root)) || (is("supports") && supportApplies(rest))) {
        readRules(body.value_or(""), context);
    } else if (is("media") || is("supports") || is("container") || is("scope")) {
        m_warnings.add(SvgReader::tr("Style rules for other screens, for print or for certain viewers were left out."));
    } else if (is("font-face")) {
        m_warnings.add(SvgReader::tr("Fonts that the file brings were left out; installed fonts stand in."));
    } else if (keyword.ends_with("keyframes")) {
        m_warnings.add(SvgReader::tr("Animation was left out."));
    }
}

void StyleSheet::readRule(std::string_view selectors, std::string_view body, Context context)
{
    const std::string whole =
        context.selectors.empty() ? std::string(selectors) : unnested(selectors, context.selectors);
    context.selectors = whole;
    if (whole.empty())
        m_warnings.add(SvgReader::tr("The style rule for \"%1\" was not understood.").arg(excerpt(selectors)));
    else
        readRules(body, context);
}

bool StyleSheet::addBlock(std::string_view declarations, const Context& context)
{
    StyleBudget(m_file).spend(context.selectors.size());
    const std::size_t first = m_rules.size();
    for (const std::string_view text : syntax::splitList(context.selectors, ",")) {
        auto selector = Selector::parse(text);
        if (!selector) {
            m_warnings.add(
                SvgReader::tr("The style rule for \"%1\" was not understood.").arg(excerpt(context.selectors)));
            m_rules.resize(first);
            return false;
        }
        if (m_rules.size() >= limits::elements)
            refuse(SvgReader::tr("There are more style rules than the limit of %1."), limits::elements);
        m_rules.push_back({std::move(*selector), m_blocks.size(), context.layer});
    }
    m_blocks.emplace_back().read(declarations, m_file);
    return true;
}

} // namespace spandrel::io::svg::css
