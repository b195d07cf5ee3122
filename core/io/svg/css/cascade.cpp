#include "core/io/svg/css/style_sheet.h"
#include "core/io/svg/syntax/scanner.h"

#include <algorithm>

namespace spandrel::svg {
namespace {

class Cascade {
public:
    Cascade(SourceFile& file, const StyleSheet& sheet) : m_file(file), m_sheet(sheet)
    {
        for (const StyleSheet::Rule& rule : sheet.rules())
            m_rulesByKey[rule.selector.key().hash].push_back(&rule);
    }

    void style(Element& element)
    {
        if (!element.isSvg)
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
        const std::span<Attribute> kept = m_file.keep<Attribute>(m_ordered);
        element.declarations = kept;
        if (hasVariables)
            substituteVariables(element, kept);
        substituteInAttributes(element);
        for (Element& child : element)
            style(child);
    }

private:
    void findRules(const Element& element)
    {
        m_matched.clear();
        if (m_rulesByKey.empty())
            return;
        const auto tryKey = [&](Name key) {
            if (const auto found = m_rulesByKey.find(key.hash); found != m_rulesByKey.end())
                for (const StyleSheet::Rule* rule : found->second)
                    if (rule->selector.matches(element, m_budget))
                        m_matched.push_back(rule);
        };
        tryKey(Name());
        tryKey(element.name);
        tryKey(Name("#").followedBy(element["id"]));
        for (const std::string_view name : splitList(element["class"], whiteSpace))
            tryKey(Name(".").followedBy(name));
        std::ranges::sort(m_matched, {},
                          [](const StyleSheet::Rule* rule) { return std::pair(rule->selector.specificity(), rule); });
    }

    std::optional<std::string_view> variable(const Element& element, Name name)
    {
        for (const Element* at = &element; at != nullptr; at = at->parent) {
            m_budget.spend(1 + at->declarations.size() / 8);
            for (std::size_t i = at->declarations.size(); i-- > 0;)
                if (at->declarations[i].name == name)
                    return at->declarations[i].value;
        }
        return std::nullopt;
    }

    /// False if a variable has no value, or depends on itself.
    bool expand(const Element& element, std::string_view value, int nesting, std::string& out)
    {
        static constexpr int deepestNesting = 16;
        m_budget.spend(1 + value.size());
        for (std::size_t at = value.find("var("); at != std::string_view::npos; at = value.find("var(")) {
            out += value.substr(0, at);
            Scanner in(value.substr(at));
            const auto call = in.call();
            if (!call || nesting > deepestNesting)
                return false;
            const std::size_t comma = findOutsideBrackets(call->arguments, ",");
            auto replacement = variable(element, Name::of(trimmed(call->arguments.substr(0, comma))));
            if (!replacement && comma < call->arguments.size())
                replacement = trimmed(call->arguments.substr(comma + 1));
            if (!replacement || !expand(element, *replacement, nesting + 1, out))
                return false;
            value = in.rest();
        }
        out += value;
        return true;
    }

    void substituteVariables(const Element& element, std::span<Attribute> entries)
    {
        for (Attribute& entry : entries) {
            if (entry.value.find("var(") == std::string_view::npos)
                continue;
            std::string value;
            entry.value = expand(element, entry.value, 0, value) ? m_file.keepText(value) : "unset";
        }
    }

    void substituteInAttributes(Element& element)
    {
        const auto isCandidate = [](const Attribute& entry) { return entry.value.starts_with("var("); };
        if (std::ranges::none_of(element.attributes, isCandidate))
            return;
        const std::span<Attribute> copies = m_file.keep(element.attributes);
        for (Attribute& copy : copies)
            if (isCandidate(copy))
                substituteVariables(element, {&copy, 1});
        element.attributes = copies;
    }

    SourceFile& m_file;
    const StyleSheet& m_sheet;
    StyleBudget m_budget;
    std::unordered_map<std::uint64_t, std::vector<const StyleSheet::Rule*>> m_rulesByKey;
    std::vector<const StyleSheet::Rule*> m_matched;
    Declarations m_own;
    std::vector<Attribute> m_ordered;
};

} // namespace

void applyCascade(SourceFile& file, const StyleSheet& sheet) { Cascade(file, sheet).style(*file.root); }

} // namespace spandrel::svg
