#include "core/io/svg/css/style_sheet.h"
#include "core/io/syntax/scanner.h"

#include <algorithm>

namespace spandrel::io::svg::css {
namespace {

class Cascade {
public:
    Cascade(xml::SourceFile& file, const StyleSheet& sheet) : m_file(file), m_sheet(sheet), m_budget(file)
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
        element.hasVariables = m_own.hasVariables;
        for (const auto part : {&Declarations::normal, &Declarations::important}) {
            sortRules(part == &Declarations::important);
            for (const StyleSheet::Rule* rule : m_matched) {
                const Declarations& block = m_sheet.blocks()[rule->block];
                m_budget.spend(2 * (block.*part).size());
                m_ordered.insert(m_ordered.end(), (block.*part).begin(), (block.*part).end());
                element.hasVariables = element.hasVariables || block.hasVariables;
            }
            m_ordered.insert(m_ordered.end(), (m_own.*part).begin(), (m_own.*part).end());
        }
        element.declarations = m_file.keep<xml::Attribute>(m_ordered);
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
    }

    /// Weakest first. Among important declarations the order of layers is reversed.
    void sortRules(bool areImportant)
    {
        std::ranges::sort(m_matched, {}, [&](const StyleSheet::Rule* rule) {
            const auto rank = static_cast<std::ptrdiff_t>(rule->layer->rank);
            return std::tuple(areImportant ? -rank : rank, rule->selector.specificity(), rule);
        });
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
