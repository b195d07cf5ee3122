#pragma once

#include "core/document/document.h"
#include "ui/widgets/arithmetic.h"

#include <QCoreApplication>
#include <QDoubleSpinBox>

namespace spandrel::ui::widgets {

/// In the user's locale, with no trailing zeros and no marks between thousands.
QString shortestText(double value);

struct NumberRange {
    /// Lengths and type sizes are page pixels in the program, and in the drawing's units for the user.
    enum class Quantity : std::uint8_t { Plain, Length, TypeSize };

    double minimum = 0;
    double maximum = 100;
    int decimals = 0;
    QString suffix = {};
    double step = 1;
    Quantity quantity = Quantity::Plain;
};

/// All four numbers are for a drawing in pixels.
inline NumberRange lengths(double minimum, double maximum, int decimals = 2, double step = 1)
{
    return {minimum, maximum, decimals, {}, step, NumberRange::Quantity::Length};
}

/// The same, but a drawing on paper has them in points.
inline NumberRange typeSizes(double minimum, double maximum, int decimals = 1, double step = 1)
{
    return {minimum, maximum, decimals, {}, step, NumberRange::Quantity::TypeSize};
}

/// A spin box that takes arithmetic, units and either decimal mark, and says why when it cannot.
/// It shows only the decimals that its value has. Escape takes back what is being typed.
class NumberField : public QDoubleSpinBox {
    Q_DECLARE_TR_FUNCTIONS(NumberField)

public:
    explicit NumberField(const NumberRange& range = {});

    /// For lengths and type sizes. The value stays as it is.
    void showUnitsOf(const Document& drawing);
    int wholeValue() const { return qRound(value()); }
    /// Why the text cannot be taken. Empty if it can.
    QString refusal() const { return read(text()).refusal; }

    /// For the usual values, not for the widest of the range.
    QSize sizeHint() const override;
    QSize minimumSizeHint() const override { return sizeHint(); }

protected:
    QString textFromValue(double value) const override;
    double valueFromText(const QString& text) const override { return read(text).value; }
    /// No character is ever turned away or dropped: that would leave another number.
    QValidator::State validate(QString& text, int& position) const override;
    void fixup(QString& /*text*/) const override {}
    void keyPressEvent(QKeyEvent* event) override;
    void focusInEvent(QFocusEvent* event) override;
    void focusOutEvent(QFocusEvent* event) override;

private:
    struct Reading {
        double value = 0;
        QString refusal = {};
    };

    Reading read(const QString& text) const;
    UnitSizes units() const;
    void markText();
    void tell(const QString& refusal);

    NumberRange m_range;
    double m_resolution = pixelsPerInch;
    /// The value of a 1 in the text.
    double m_unitSize = 1;
    int m_shownDecimals = 0;
    /// What a typed percentage is taken of.
    double m_beforeTyping = 0;
};

} // namespace spandrel::ui::widgets
