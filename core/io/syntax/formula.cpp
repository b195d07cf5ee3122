#include "core/io/syntax/formula.h"

#include <algorithm>
#include <cmath>
#include <limits>

namespace spandrel::io::syntax {
namespace {

/// An inherited formula is worked out again for each element.
constexpr std::size_t longestFormula = 1000;
constexpr int deepestFormula = 16;

class FormulaReader {
public:
    FormulaReader(std::string_view text, const TermReader& readTerm) : m_in(text), m_readTerm(readTerm) {}

    std::string_view rest() const { return m_in.rest(); }

    /// A function, or a sum in brackets.
    std::optional<double> bracketed(int nesting)
    {
        const std::string_view name = m_in.word();
        if (nesting > deepestFormula || m_in.take() != '(')
            return std::nullopt;
        std::vector<double> arguments;
        do {
            const auto argument = sum(nesting + 1);
            if (!argument)
                return std::nullopt;
            arguments.push_back(*argument);
        } while (m_in.accept(','));
        if (!m_in.accept(')'))
            return std::nullopt;
        if (sameWord(name, "min") || sameWord(name, "max"))
            return sameWord(name, "min") ? std::ranges::min(arguments) : std::ranges::max(arguments);
        if (sameWord(name, "clamp") && arguments.size() == 3)
            return std::max(arguments[0], std::min(arguments[1], arguments[2]));
        const bool isPlain = (name.empty() || sameWord(name, "calc")) && arguments.size() == 1;
        return isPlain ? std::optional(arguments[0]) : std::nullopt;
    }

private:
    std::optional<double> sum(int nesting)
    {
        auto total = product(nesting);
        while (total && !m_in.atEnd() && (m_in.peek() == '+' || m_in.peek() == '-')) {
            const double sign = m_in.take() == '-' ? -1 : 1;
            // Without a space after it, the sign would belong to a number.
            const auto next = isSpace(m_in.peek()) ? product(nesting) : std::nullopt;
            total = next ? std::optional(*total + sign * *next) : std::nullopt;
        }
        return total;
    }

    std::optional<double> product(int nesting)
    {
        auto total = factor(nesting);
        while (total && !m_in.atEnd() && (m_in.peek() == '*' || m_in.peek() == '/')) {
            const bool divides = m_in.take() == '/';
            const auto next = factor(nesting);
            total = next ? std::optional(divides ? *total / *next : *total * *next) : std::nullopt;
        }
        return total;
    }

    std::optional<double> factor(int nesting)
    {
        m_in.skipSpace();
        return isLetter(m_in.peek()) || m_in.peek() == '(' ? bracketed(nesting) : m_readTerm(m_in);
    }

    Scanner m_in;
    const TermReader& m_readTerm;
};

} // namespace

std::optional<double> readFormula(Scanner& in, const TermReader& readTerm)
{
    static constexpr double largest = std::numeric_limits<float>::max();
    in.skipSpace();
    const std::string_view text = in.rest().substr(0, longestFormula);
    FormulaReader reader(text, readTerm);
    const auto value = isLetter(in.peek()) ? reader.bracketed(0) : std::nullopt;
    if (!value)
        return std::nullopt;
    in = Scanner(in.rest().substr(text.size() - reader.rest().size()));
    return std::isnan(*value) ? 0 : std::clamp(*value, -largest, largest);
}

} // namespace spandrel::io::syntax
