#include "core/io/svg/css/variables.h"

#include "core/io/svg/css/selector.h"
#include "core/io/syntax/scanner.h"

namespace spandrel::io::svg::css {
namespace {

class Expander {
public:
    enum class Outcome : std::uint8_t { Done, Missing, Circular };

    explicit Expander(const xml::SourceFile& file) : m_budget(file) {}

    Outcome expand(std::string_view text, const Variables& variables, int nesting)
    {
        static constexpr int deepestNesting = 32;
        static constexpr std::size_t stepsPerValue = 16;
        if (nesting > deepestNesting)
            return Outcome::Circular;
        m_budget.spend(stepsPerValue + text.size());
        for (std::size_t at = text.find("var("); at != std::string_view::npos; at = text.find("var(")) {
            result += text.substr(0, at);
            syntax::Scanner in(text.substr(at));
            const auto call = in.call();
            const Outcome outcome = call ? substitute(call->arguments, variables, nesting) : Outcome::Missing;
            if (outcome != Outcome::Done)
                return outcome;
            text = in.rest();
        }
        result += text;
        return Outcome::Done;
    }

    std::string result;

private:
    Outcome substitute(std::string_view arguments, const Variables& variables, int nesting)
    {
        const std::size_t comma = syntax::findOutsideBrackets(arguments, ",");
        const std::size_t before = result.size();
        const Outcome outcome = append(xml::Name::of(syntax::trimmed(arguments.substr(0, comma))), variables, nesting);
        // No fallback rescues a variable from its own circle.
        if (outcome == Outcome::Done || comma == arguments.size() || (outcome == Outcome::Circular && nesting > 0))
            return outcome;
        result.resize(before);
        return expand(syntax::trimmed(arguments.substr(comma + 1)), variables, nesting + 1);
    }

    /// A variable's own references count where it is declared.
    Outcome append(xml::Name name, const Variables& variables, int nesting)
    {
        for (const Variables* at = &variables; at != nullptr; at = at->inherited) {
            const auto declarations = at->element->declarations;
            m_budget.spend(1 + declarations.size() / 8);
            const auto last = std::find_if(declarations.rbegin(), declarations.rend(),
                                           [&](const xml::Attribute& entry) { return entry.name == name; });
            if (last == declarations.rend() || syntax::sameWord(last->value, "inherit") ||
                syntax::sameWord(last->value, "unset"))
                continue;
            return syntax::sameWord(last->value, "initial") ? Outcome::Missing : expand(last->value, *at, nesting + 1);
        }
        return Outcome::Missing;
    }

    StyleBudget m_budget;
};

} // namespace

const Variables* Variables::of(const xml::Element& element, const Variables* inherited)
{
    if (inherited != nullptr && !element.hasVariables)
        return inherited;
    const Variables own{&element, inherited};
    return element.file->keep<Variables>({&own, 1}).data();
}

std::string_view Variables::expanded(std::string_view text) const
{
    Expander expander(*element->file);
    return expander.expand(text, *this, 0) == Expander::Outcome::Done
               ? element->file->keepText(syntax::trimmed(expander.result))
               : "unset";
}

} // namespace spandrel::io::svg::css
