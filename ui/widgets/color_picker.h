#pragma once

#include "core/color/color.h"

#include <QWidget>
#include <array>

class QComboBox;
class QLineEdit;

namespace spandrel::ui::widgets {

class NumberField;
class DragArea;
class SwatchRow;

/// Chooses a colour by eye, by RGB or HSV numbers, by its hex code or from those used lately.
class ColorPicker : public QWidget {
    Q_OBJECT

public:
    explicit ColorPicker(QWidget* parent = nullptr);

    Color color() const;
    /// Emits nothing.
    void setColor(Color color);
    /// For a colour that has no alpha of its own.
    void hideAlpha();

signals:
    void colorPicked(spandrel::Color color);
    /// The drag or the typing has ended.
    void pickFinished();

private:
    void buildAreas();
    QLayout* buildNumbers();
    NumberField* makeNumber();
    void take(const QColor& color);
    void readChannels();
    void readHex();
    void announce();
    void finish();
    void display();

    /// Kept apart from the colour, since grey has no hue and black no saturation to read back.
    float m_hue = 0;
    float m_saturation = 0;
    float m_value = 0;
    float m_alpha = 1;
    bool m_picking = false;

    DragArea* m_square = nullptr;
    DragArea* m_hueStrip = nullptr;
    DragArea* m_alphaStrip = nullptr;
    QComboBox* m_model = nullptr;
    std::array<NumberField*, 3> m_channels{};
    NumberField* m_alphaNumber = nullptr;
    QLineEdit* m_hex = nullptr;
    SwatchRow* m_recent = nullptr;
};

} // namespace spandrel::ui::widgets
