#include "core/io/svg/css/selector.h"
#include "core/io/svg/messages.h"
#include "core/io/syntax/scanner.h"

#include <charconv>

namespace spandrel::io::svg::css {
namespace {

constexpr std::uint64_t typeWeight = 1;
constexpr std::uint64_t classWeight = typeWeight << 16;
constexpr std::uint64_t idWeight = classWeight << 16;

std::string withoutEscapes(std::string_view text)
{
    std::string plain;
    for (std::size_t i = 0; i < text.size(); ++i) {
        if (text[i] != '\\' || i + 1 == text.size()) {
            plain += text[i];
            continue;
        }
        ++i;
        const std::string_view digits = text.substr(i, 6);
        std::uint32_t code = 0;
        const auto used = std::from_chars(digits.data(), digits.data() + digits.size(), code, 16).ptr - digits.data();
        if (used == 0) {
            plain += text[i];
            continue;
        }
        const char32_t character = code;
        plain += QString::fromUcs4(&character, 1).toStdString();
        i += static_cast<std::size_t>(used) - 1;
        if (i + 1 < text.size() && syntax::isSpace(text[i + 1]))
            ++i;
    }
    return plain;
}

/// `an+b`, as step and offset.
std::optional<Point> parsePositionRule(std::string_view text)
{
    if (syntax::sameWord(text, "odd") || syntax::sameWord(text, "even"))
        return Point{2, syntax::sameWord(text, "odd") ? 1.0 : 0.0};
    std::string packed;
    for (const char c : text)
        if (!syntax::isSpace(c))
            packed += syntax::lowered(c);
    syntax::Scanner in(packed);
    const auto first = in.number();
    if (first && in.atEnd())
        return Point{0, *first};
    const double sign = !first && !in.accept('+') && in.accept('-') ? -1 : 1;
    if (!in.accept('n'))
        return std::nullopt;
    const Point rule{first.value_or(sign), in.number().value_or(0)};
    return in.atEnd() ? std::optional(rule) : std::nullopt;
}

} // namespace

class Selector::Parser {
public:
    Parser(std::string_view text, int nesting) : m_in(syntax::trimmed(text)), m_nesting(nesting) {}

    std::optional<Selector> read()
    {
        // Matching recurses once for each compound.
        static constexpr std::size_t mostCompounds = 32;
        for (char combinator = ' '; m_result.m_compounds.size() < mostCompounds;) {
            m_result.m_compounds.push_back({combinator, {}});
            if (!readCompound())
                break;
            if (m_in.atEnd())
                return std::move(m_result);
            combinator = std::string_view(">+~").find(m_in.peek()) != std::string_view::npos ? m_in.take() : ' ';
            m_in.skipSpace();
        }
        return std::nullopt;
    }

private:
    using Kind = Test::Kind;

    void add(Test test, std::uint64_t weight)
    {
        m_result.m_compounds.back().tests.push_back(std::move(test));
        m_result.m_specificity += weight;
    }

    std::string identifier() { return syntax::isSpace(m_in.peek()) ? std::string() : withoutEscapes(m_in.word()); }

    bool readCompound()
    {
        const std::size_t before = m_in.rest().size();
        std::string type;
        do
            type = m_in.peek() == '*' ? std::string(1, m_in.take()) : identifier();
        while (m_in.peek() == '|' && m_in.accept('|'));
        if (!type.empty() && type != "*")
            add({Kind::Type, xml::Name::of(type)}, typeWeight);

        for (char c = m_in.peek(); c == '#' || c == '.' || c == '[' || c == ':'; c = m_in.peek()) {
            m_in.take();
            if (!(c == '[' ? readAttribute() : c == ':' ? readPseudoClass() : readIdOrClass(c == '#')))
                return false;
        }
        return m_in.rest().size() < before;
    }

    bool readIdOrClass(bool isId)
    {
        const std::string value = identifier();
        add({Kind::Attribute, isId ? xml::Name("id") : xml::Name("class"), isId ? '=' : '~', false, value},
            isId ? idWeight : classWeight);
        return !value.empty();
    }

    bool readAttribute()
    {
        const std::string_view rest = m_in.rest();
        const std::size_t end = syntax::findOutsideBrackets(rest, "]");
        if (end == rest.size())
            return false;
        m_in = syntax::Scanner(rest.substr(end + 1));
        syntax::Scanner in(rest.substr(0, end));
        Test test{Kind::Attribute, xml::Name::of(withoutEscapes(in.word()))};
        if (in.peek() == '|' && !in.rest().starts_with("|=") && in.accept('|'))
            test.name = test.name.followedBy(":").followedBy(in.word());
        if (!in.atEnd()) {
            test.comparison = in.take();
            const bool isKnown = test.comparison == '=' || in.take() == '=';
            const auto parts = syntax::splitList(in.rest(), syntax::whiteSpace);
            if (!isKnown || parts.empty())
                return false;
            test.value = withoutEscapes(syntax::unquoted(parts.front()));
            test.ignoresCase = parts.size() > 1 && syntax::sameWord(parts[1], "i");
        }
        add(std::move(test), classWeight);
        return true;
    }

    bool readPseudoClass()
    {
        if (m_in.peek() == ':')
            m_in.take();
        const auto call = m_in.call();
        const std::string_view name = call ? call->name : m_in.word();
        const std::string_view arguments = call ? call->arguments : std::string_view();
        if (name == "not" || name == "is" || name == "where")
            return readAlternatives(name, arguments);
        if (name.ends_with("-child") || name.ends_with("-of-type"))
            return readPosition(name, arguments);
        if (name == "link" || name == "any-link")
            add({Kind::Type, "a"}, classWeight);
        else if (name == "lang")
            add({Kind::Language, {}, '|', true, std::string(syntax::unquoted(arguments))}, classWeight);
        else if (call)
            return false;
        else // A still picture is never hovered over or focused.
            add({name == "root" ? Kind::Root : name == "empty" ? Kind::Empty : Kind::Never}, classWeight);
        return !name.empty();
    }

    bool readPosition(std::string_view name, std::string_view arguments)
    {
        const auto rule = name.starts_with("nth-") ? parsePositionRule(arguments) : Point{0, 1};
        if (!rule)
            return false;
        Test test{.kind = Kind::Position, .step = rule->x, .offset = rule->y, .ofType = name.ends_with("-of-type")};
        test.fromEnd = name.find("last-") != std::string_view::npos;
        add(test, classWeight);
        if (name.starts_with("only-")) {
            test.fromEnd = true;
            add(test, 0);
        }
        return true;
    }

    bool readAlternatives(std::string_view name, std::string_view arguments)
    {
        static constexpr int deepestNesting = 4;
        Test test{name == "not" ? Kind::NoneOf : Kind::AnyOf};
        std::uint64_t weight = 0;
        for (const std::string_view part : syntax::splitList(arguments, ",")) {
            auto alternative = m_nesting < deepestNesting ? parse(part, m_nesting + 1) : std::nullopt;
            if (!alternative)
                return false;
            weight = std::max(weight, alternative->specificity());
            test.alternatives.push_back(std::move(*alternative));
        }
        add(std::move(test), name == "where" ? 0 : weight);
        return true;
    }

    syntax::Scanner m_in;
    int m_nesting;
    Selector m_result;
};

std::optional<Selector> Selector::parse(std::string_view text, int nesting) { return Parser(text, nesting).read(); }

} // namespace spandrel::io::svg::css
