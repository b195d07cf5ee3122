#include "core/io/svg/css/queries.h"

#include "core/io/svg/css/properties.h"
#include "core/io/svg/css/property_values.h"
#include "core/io/svg/css/selector.h"
#include "core/io/syntax/transform_list.h"

namespace spandrel::io::svg::css {
namespace {

/// Nothing stands for a question that cannot be answered, which `not` does not make true.
using Answer = std::optional<bool>;
using Question = std::function<Answer(std::string_view)>;

/// Terms joined by `and` or `or`, perhaps after `not`. `ask` gets each plain term, without its brackets.
Answer answerOf(std::string_view condition, const Question& ask, int nesting = 0)
{
    static constexpr int deepestNesting = 8;
    const auto words = syntax::splitList(condition, syntax::whiteSpace);
    const bool isJoined =
        words.size() > 1 && (values::isListed(words[0], "not only") || values::isListed(words[1], "and or"));
    if (words.empty() || nesting > deepestNesting)
        return std::nullopt;
    if (!isJoined && words.size() == 1 && words[0].starts_with('(') && words[0].ends_with(')'))
        return answerOf(words[0].substr(1, words[0].size() - 2), ask, nesting + 1);
    if (!isJoined)
        return ask(syntax::trimmed(condition));

    const bool needsOne = words.size() > 2 && syntax::sameWord(words[1], "or");
    Answer answer = !needsOne;
    for (const std::string_view word : words)
        if (answer != needsOne && !values::isListed(word, "not only and or"))
            if (const Answer term = answerOf(word, ask, nesting + 1); term != !needsOne)
                answer = term;
    return answer && syntax::sameWord(words[0], "not") ? !*answer : answer;
}

std::optional<double> absoluteLength(std::string_view text)
{
    static constexpr double browsersFontSize = 16;
    using enum syntax::Length::Unit;
    const auto length = syntax::parseLength(text);
    if (!length || (length->unit != Pixels && length->unit != Em && length->unit != Rem))
        return std::nullopt;
    return length->value * (length->unit == Pixels ? 1 : browsersFontSize);
}

/// `width`, `height` or a length.
std::optional<double> measureOf(std::string_view word, const xml::Element& root)
{
    const auto isWidth = values::either(word, "width", "height");
    if (!isWidth)
        return absoluteLength(word);
    if (const auto stated = absoluteLength(*isWidth ? root["width"] : root["height"]))
        return stated;
    const auto viewBox = syntax::parseViewBox(root["viewBox"]);
    return viewBox ? std::optional(*isWidth ? viewBox->width() : viewBox->height()) : std::nullopt;
}

Answer compared(std::string_view left, std::string_view signs, std::string_view right, const xml::Element& root)
{
    const auto a = measureOf(syntax::trimmed(left), root);
    const auto b = measureOf(syntax::trimmed(right), root);
    if (!a || !b)
        return std::nullopt;
    return *a == *b ? signs.ends_with('=') : signs.starts_with(*a < *b ? '<' : '>');
}

/// Such as `400px <= width < 700px`.
Answer rangeAnswer(std::string_view text, const xml::Element& root)
{
    Answer answer;
    for (std::size_t at = text.find_first_of("<=>"); at < text.size(); at = text.find_first_of("<=>")) {
        const std::string_view signs = text.substr(at, text.substr(at + 1).starts_with('=') ? 2 : 1);
        const std::string_view rest = text.substr(at + signs.size());
        answer = compared(text.substr(0, at), signs, rest.substr(0, rest.find_first_of("<=>")), root);
        if (answer != true)
            break;
        text = rest;
    }
    return answer;
}

Answer mediaAnswer(std::string_view term, const xml::Element& root)
{
    const std::size_t colon = term.find(':');
    if (colon == std::string_view::npos) {
        const Answer named =
            values::choice<bool>(term, {{"all screen color", true}, {"print speech prefers-reduced-motion", false}});
        return named ? named : rangeAnswer(term, root);
    }
    const std::string_view name = syntax::trimmed(term.substr(0, colon));
    const std::string_view value = syntax::trimmed(term.substr(colon + 1));
    if (name.starts_with("prefers-") || name == "forced-colors")
        return values::isListed(value, "light no-preference none");
    if (name == "orientation")
        return compared("height", syntax::sameWord(value, "portrait") ? ">=" : "<", "width", root);
    if (name.starts_with("min-") || name.starts_with("max-"))
        return compared(name.substr(4), name.starts_with("min-") ? ">=" : "<=", value, root);
    return compared(name, "=", value, root);
}

Answer supportAnswer(std::string_view term)
{
    if (const auto call = syntax::Scanner(term).call())
        return syntax::sameWord(call->name, "selector") && Selector::parse(call->arguments);
    const std::size_t colon = term.find(':');
    return colon != std::string_view::npos &&
           (term.starts_with("--") || isSupported(xml::Name::of(syntax::trimmed(term.substr(0, colon))),
                                                  syntax::trimmed(term.substr(colon + 1))));
}

} // namespace

bool mediaApplies(std::string_view queries, const xml::Element& root)
{
    const auto list = syntax::splitList(queries, ",");
    return list.empty() || std::ranges::any_of(list, [&](std::string_view query) {
               return answerOf(query, [&](std::string_view term) { return mediaAnswer(term, root); }) == true;
           });
}

bool supportApplies(std::string_view condition) { return answerOf(condition, supportAnswer) == true; }

} // namespace spandrel::io::svg::css
