#pragma once

#include "core/edit/restyle.h"

#include <QToolButton>

namespace spandrel::ui::widgets {

/// Shows a colour, and opens a picker under itself when clicked.
class ColorButton : public QToolButton {
    Q_OBJECT

public:
    /// `name` says what the colour is for, in the tooltip and to screen readers.
    explicit ColorButton(const QString& name, QWidget* parent = nullptr);

    Color color() const { return m_color; }
    /// Emits nothing.
    void setColor(Color color);
    /// Shows the paint as it is, a gradient say, while the picker starts from its main colour.
    void setPaint(const Style& style, edit::PaintRole role);

    /// For a colour that has no alpha of its own.
    void hideAlpha() { m_hidesAlpha = true; }
    QSize sizeHint() const override;

signals:
    /// Comes many times while the user drags in the picker.
    void colorPicked(spandrel::Color color);
    /// The drag or the typing has ended, so the next colorPicked() starts a new edit.
    void pickFinished();

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    void display(const Paint& paint);
    void openPicker();

    bool m_hidesAlpha = false;
    Color m_color;
    Paint m_shown = m_color;
};

} // namespace spandrel::ui::widgets
