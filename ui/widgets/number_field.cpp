#include "ui/widgets/number_field.h"

#include "core/document/failure.h"
#include "ui/theme/theme.h"
#include "ui/widgets/plain_text.h"
#include "ui/widgets/units.h"

#include <QKeyEvent>
#include <QLineEdit>
#include <QToolTip>

namespace spandrel::ui::widgets {

QString shortestText(double value)
{
    QLocale plain;
    plain.setNumberOptions(QLocale::OmitGroupSeparator);
    // Adding zero turns -0 into 0.
    return plain.toString(value + 0.0, 'f', QLocale::FloatingPointShortest);
}

NumberField::NumberField(const NumberRange& range) : m_range(range)
{
    // A length keeps more than it shows, so that 148 mm stays exactly that.
    constexpr int keptDecimals = 10;
    setDecimals(range.quantity == NumberRange::Quantity::Plain ? range.decimals : keptDecimals);
    setRange(range.minimum, range.maximum);
    setSuffix(range.suffix);
    setSingleStep(range.step);
    setInputMethodHints(Qt::ImhPreferNumbers);
    showUnitsOf({});
    connect(lineEdit(), &QLineEdit::textChanged, this, &NumberField::markText);
    connect(this, &QDoubleSpinBox::valueChanged, this, [this](double changed) {
        if (!lineEdit()->isModified())
            m_beforeTyping = changed;
    });
    connect(this, &QDoubleSpinBox::editingFinished, this, [this] { m_beforeTyping = value(); });
}

void NumberField::showUnitsOf(const Document& drawing)
{
    if (m_range.quantity == NumberRange::Quantity::Plain)
        return;
    const bool inPixels = drawing.unit == Unit::Pixels;
    const bool inPoints = !inPixels && m_range.quantity == NumberRange::Quantity::TypeSize;
    const QString symbol = u' ' + (inPoints ? tr("pt") : symbolOf(drawing.unit));
    if (symbol == suffix() && drawing.resolution == m_resolution)
        return;
    m_resolution = drawing.resolution;
    m_unitSize = inPoints ? drawing.resolution / 72 : pixelsPerUnit(drawing);
    m_shownDecimals = inPixels ? m_range.decimals : drawing.unit == Unit::Inches && !inPoints ? 3 : 2;
    setSingleStep(m_range.step * (inPoints ? m_unitSize / 2 : smallStep(drawing)));
    setSuffix(symbol);
}

QString NumberField::textFromValue(double value) const
{
    if (m_range.quantity == NumberRange::Quantity::Plain)
        return shortestText(value);
    const double steps = std::pow(10, m_shownDecimals);
    return shortestText(std::round(value / m_unitSize * steps) / steps);
}

UnitSizes NumberField::units() const
{
    UnitSizes sizes{{"%", m_beforeTyping / m_unitSize / 100}};
    if (m_range.quantity != NumberRange::Quantity::Plain)
        sizes.insert(lengthUnits(m_resolution, m_unitSize));
    else if (suffix().trimmed() == u"°")
        sizes.insert({{"deg", 1}, {"rad", 180 / std::numbers::pi}, {"turn", 360}});
    if (const QString own = suffix().trimmed().toLower(); !own.isEmpty())
        sizes.insert(own, 1);
    return sizes;
}

NumberField::Reading NumberField::read(const QString& text) const
{
    if (!specialValueText().isEmpty() && text == specialValueText())
        return {minimum()};
    // Qt keeps the prefix and the suffix in place, whatever is typed between them.
    QString typed = text.startsWith(prefix()) ? text.mid(prefix().size()) : text;
    if (typed.endsWith(suffix()))
        typed.chop(suffix().size());
    if (typed == textFromValue(value()))
        return {value()};
    try {
        const double result = evaluateArithmetic(typed, units()) * m_unitSize;
        const double held = std::clamp(result, minimum(), maximum());
        if (textFromValue(held) == textFromValue(result)) {
            const double steps = std::pow(10, decimals());
            return {std::round(held * steps) / steps};
        }
        return {value(),
                tr("It has to be from %1 to %2.").arg(textFromValue(minimum()), textFromValue(maximum()) + suffix())};
    } catch (const Failure& failure) {
        return {value(), messageOf(failure)};
    }
}

QValidator::State NumberField::validate(QString& text, int& /*position*/) const
{
    return read(text).refusal.isEmpty() ? QValidator::Acceptable : QValidator::Intermediate;
}

void NumberField::markText()
{
    const QString why = lineEdit()->isModified() ? refusal() : QString();
    if (why == accessibleDescription())
        return;
    setAccessibleDescription(why);
    QPalette colors;
    if (!why.isEmpty())
        colors.setColor(QPalette::Text, theme::errorColor());
    lineEdit()->setPalette(colors);
}

void NumberField::tell(const QString& refusal)
{
    QToolTip::showText(mapToGlobal(rect().bottomLeft()), asToolTip(refusal));
}

QSize NumberField::sizeHint() const
{
    constexpr int frameAndArrows = 30;
    const QSize full = QDoubleSpinBox::sizeHint();
    const int usual = fontMetrics().horizontalAdvance(QStringLiteral("8888.88") + suffix()) + frameAndArrows;
    return {std::min(full.width(), usual), full.height()};
}

void NumberField::keyPressEvent(QKeyEvent* event)
{
    if (event->key() == Qt::Key_Escape)
        setValue(value());
    // The text stays to be mended, and no dialog closes on it.
    if (const QString why = refusal();
        !why.isEmpty() && (event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter))
        return tell(why);
    QDoubleSpinBox::keyPressEvent(event);
}

void NumberField::focusInEvent(QFocusEvent* event)
{
    m_beforeTyping = value();
    QDoubleSpinBox::focusInEvent(event);
}

void NumberField::focusOutEvent(QFocusEvent* event)
{
    const QString why = refusal();
    if (!why.isEmpty())
        setValue(m_beforeTyping);
    QDoubleSpinBox::focusOutEvent(event);
    // Later, because Qt hides a tip when the focus moves.
    if (!why.isEmpty())
        QMetaObject::invokeMethod(
            this, [this, why] { tell(tr("%1 The value is as it was.").arg(why)); }, Qt::QueuedConnection);
}

} // namespace spandrel::ui::widgets
