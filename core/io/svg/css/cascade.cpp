#include "core/io/svg/css/style_sheet.h"
#include "core/io/syntax/scanner.h"

#include <algorithm>

namespace spandrel::io::svg::css {
namespace {

class Cascade {
public:
    Cascade(xml::SourceFile& file, const StyleSheet& sheet) : m_file(file), m_sheet(sheet)
    {
        for (const StyleSheet::Rule& rule : sheet.rules())
            m_rulesByKey[rule.selector.key().hash].push_back(&rule);
    }

    void style(xml::Element& element)
    {
        if (!element.isSvg && element.name != xml::Name("html:").followedBy(element.text))
            return;
        m_own.normal.clear();
        m_own.important.clear();
        m_own.hasVariables = false;
        m_own.read(element["style"], m_file);
        findRules(element);

        m_ordered.clear();
        bool hasVariables = m_own.hasVariables;
        for (const auto part : {&Declarations::normal, &Declarations::important}) {
            for (const StyleSheet::Rule* rule : m_matched) {
                const Declarations& block = m_sheet.blocks()[rule->block];
                m_budget.spend(2 * (block.*part).size());
                m_ordered.insert(m_ordered.end(), (block.*part).begin(), (block.*part).end());
                hasVariables = hasVariables || block.hasVariables;
            }
            m_ordered.insert(m_ordered.end(), (m_own.*part).begin(), (m_own.*part).end());
        }
        const std::span<xml::Attribute> kept = m_file.keep<xml::Attribute>(m_ordered);
        element.declarations = kept;
        if (hasVariables)
            substituteVariables(element, kept);
        substituteInAttributes(element);
        for (xml::Element& child : element)
            style(child);
    }

private:
    void findRules(const xml::Element& element)
    {
        m_matched.clear();
        if (m_rulesByKey.empty())
            return;
        const auto tryKey = [&](xml::Name key) {
            if (const auto found = m_rulesByKey.find(key.hash); found != m_rulesByKey.end())
                for (const StyleSheet::Rule* rule : found->second)
                    if (rule->selector.matches(element, m_budget))
                        m_matched.push_back(rule);
        };
        tryKey(xml::Name());
        tryKey(element.localName());
        tryKey(xml::Name("#").followedBy(element["id"]));
        for (const std::string_view name : syntax::splitList(element["class"], syntax::whiteSpace))
            tryKey(xml::Name(".").followedBy(name));
        std::ranges::sort(m_matched, {},
                          [](const StyleSheet::Rule* rule) { return std::pair(rule->selector.specificity(), rule); });
    }

    std::optional<std::string_view> variable(const xml::Element& element, xml::Name name)
    {
        for (const xml::Element* at = &element; at != nullptr; at = at->parent) {
            m_budget.spend(1 + at->declarations.size() / 8);
            for (std::size_t i = at->declarations.size(); i-- > 0;)
                if (at->declarations[i].name == name)
                    return at->declarations[i].value;
        }
        return std::nullopt;
    }

    /// False if a variable has no value, or depends on itself.
    bool expand(const xml::Element& element, std::string_view value, int nesting, std::string& out)
    {
        static constexpr int deepestNesting = 16;
        m_budget.spend(1 + value.size());
        for (std::size_t at = value.find("var("); at != std::string_view::npos; at = value.find("var(")) {
            out += value.substr(0, at);
            syntax::Scanner in(value.substr(at));
            const auto call = in.call();
            if (!call || nesting > deepestNesting)
                return false;
            const std::size_t comma = syntax::findOutsideBrackets(call->arguments, ",");
            auto replacement = variable(element, xml::Name::of(syntax::trimmed(call->arguments.substr(0, comma))));
            if (!replacement && comma < call->arguments.size())
                replacement = syntax::trimmed(call->arguments.substr(comma + 1));
            if (!replacement || !expand(element, *replacement, nesting + 1, out))
                return false;
            value = in.rest();
        }
        out += value;
        return true;
    }

    void substituteVariables(const xml::Element& element, std::span<xml::Attribute> entries)
    {
        for (xml::Attribute& entry : entries) {
            if (entry.value.find("var(") == std::string_view::npos)
                continue;
            std::string value;
            entry.value = expand(element, entry.value, 0, value) ? m_file.keepText(value) : "unset";
        }
    }

    void substituteInAttributes(xml::Element& element)
    {
        const auto isCandidate = [](const xml::Attribute& entry) { return entry.value.starts_with("var("); };
        if (std::ranges::none_of(element.attributes, isCandidate))
            return;
        const std::span<xml::Attribute> copies = m_file.keep(element.attributes);
        for (xml::Attribute& copy : copies)
            if (isCandidate(copy))
                substituteVariables(element, {&copy, 1});
        element.attributes = copies;
    }

    xml::SourceFile& m_file;
    const StyleSheet& m_sheet;
    StyleBudget m_budget;
    std::unordered_map<std::uint64_t, std::vector<const StyleSheet::Rule*>> m_rulesByKey;
    std::vector<const StyleSheet::Rule*> m_matched;
    Declarations m_own;
    std::vector<xml::Attribute> m_ordered;
};

} // namespace

void applyCascade(xml::SourceFile& file, const StyleSheet& sheet) { Cascade(file, sheet).style(*file.root); }

} // namespace spandrel::io::svg::css
