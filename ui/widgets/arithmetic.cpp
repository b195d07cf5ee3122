#include "ui/widgets/arithmetic.h"

#include "core/document/failure.h"

#include <QCoreApplication>
#include <cmath>

namespace spandrel::ui::widgets {
namespace {

class Arithmetic {
    Q_DECLARE_TR_FUNCTIONS(Arithmetic)

public:
    Arithmetic(QStringView text, const UnitSizes& units) : m_rest(text), m_units(units) {}

    double whole()
    {
        const double value = sum().value;
        if (!m_rest.trimmed().isEmpty())
            refuseRest();
        if (!std::isfinite(value))
            throw Failure(tr("That comes to no number."));
        return value;
    }

private:
    struct Term {
        double value = 0;
        bool hasUnit = false;
    };

    [[noreturn]] void refuseRest() const
    {
        throw Failure(m_rest.trimmed().isEmpty() ? tr("A number or a bracket is missing at the end.")
                                                 : tr("“%1” cannot be read here.").arg(m_rest.trimmed().left(20)));
    }

    bool accept(QStringView anyOf)
    {
        m_rest = m_rest.trimmed();
        if (m_rest.isEmpty() || !anyOf.contains(m_rest.front()))
            return false;
        m_rest = m_rest.sliced(1);
        return true;
    }

    /// Zero if there is no sign.
    double sign() { return accept(u"+") ? 1 : accept(u"-−–") ? -1 : 0; }

    Term sum()
    {
        Term total = product();
        for (double factor = sign(); factor != 0; factor = sign()) {
            const Term next = product();
            total = {total.value + factor * next.value, total.hasUnit || next.hasUnit};
        }
        return total;
    }

    Term product()
    {
        double value = 1;
        int units = 0;
        bool divides = false;
        do {
            const Term next = signedOperand();
            value = divides ? value / next.value : value * next.value;
            const std::optional<double> size = unit();
            value *= size.value_or(1);
            units += (next.hasUnit ? 1 : 0) + (size ? 1 : 0);
            if (units > 1 || (divides && next.hasUnit))
                throw Failure(tr("Multiply or divide by a plain number, with no unit."));
            divides = accept(u"/÷");
        } while (divides || accept(u"*×·"));
        return {value, units > 0};
    }

    Term signedOperand()
    {
        const bool negative = sign() < 0;
        Term term;
        if (accept(u"(")) {
            term = sum();
            if (!accept(u")"))
                refuseRest();
        } else {
            term.value = number();
        }
        return {negative ? -term.value : term.value, term.hasUnit};
    }

    /// In any script's digits.
    double number()
    {
        m_rest = m_rest.trimmed();
        QByteArray plain;
        for (const QChar next : m_rest) {
            if (!next.isDigit() && !QStringView(u".,٫").contains(next))
                break;
            plain += next.isDigit() ? static_cast<char>('0' + next.digitValue()) : '.';
        }
        bool isNumber = false;
        const double value = plain.toDouble(&isNumber);
        if (!isNumber)
            refuseRest();
        m_rest = m_rest.sliced(plain.size());
        return value;
    }

    std::optional<double> unit()
    {
        m_rest = m_rest.trimmed();
        const qsizetype letters =
            std::ranges::find_if_not(m_rest, [](QChar c) { return c.isLetter(); }) - m_rest.begin();
        // Or one sign, such as that for degrees.
        const QString name = m_rest.left(std::max<qsizetype>(letters, 1)).toString();
        const auto found = m_units.find(name.toLower());
        if (found == m_units.end()) {
            if (letters > 0)
                throw Failure(tr("“%1” is not a unit that this field takes.").arg(name.left(20)));
            return std::nullopt;
        }
        m_rest = m_rest.sliced(name.size());
        return *found;
    }

    QStringView m_rest;
    const UnitSizes& m_units;
};

} // namespace

UnitSizes lengthUnits(double resolution, double unitSize)
{
    const double inch = resolution / unitSize;
    return {{"px", 1 / unitSize}, {"mm", inch / 25.4}, {"cm", inch / 2.54}, {"m", inch / 0.0254},
            {"in", inch},         {"\"", inch},        {"pt", inch / 72},   {"pc", inch / 6}};
}

double evaluateArithmetic(const QString& text, const UnitSizes& units)
{
    // It also bounds the depth of brackets.
    constexpr qsizetype longest = 200;
    if (text.size() > longest)
        throw Failure(Arithmetic::tr("That is longer than the limit of %1 characters.").arg(longest));
    return Arithmetic(text, units).whole();
}

} // namespace spandrel::ui::widgets
