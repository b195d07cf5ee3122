#pragma once

#include <QDoubleSpinBox>

namespace spandrel::ui::widgets {

/// In the user's locale, with no trailing zeros and no marks between thousands.
QString shortestText(double value);

struct NumberRange {
    double minimum = 0;
    double maximum = 100;
    int decimals = 0;
    QString suffix = {};
    double step = 1;
};

/// A spin box that shows only the decimals that its value has. Escape takes back what is being typed.
class NumberField : public QDoubleSpinBox {
public:
    explicit NumberField(const NumberRange& range = {});

    /// For the usual values, not for the widest of the range.
    QSize sizeHint() const override;
    QSize minimumSizeHint() const override { return sizeHint(); }

protected:
    QString textFromValue(double value) const override { return shortestText(value); }
    void keyPressEvent(QKeyEvent* event) override;
};

} // namespace spandrel::ui::widgets
