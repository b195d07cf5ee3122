#pragma once

#include "core/color/gradient.h"

#include <QWidget>

namespace spandrel::ui::panels::style {

/// A gradient's stops along a ramp. A click picks one or adds one, a drag moves it, and a right click removes it.
class StopBar : public QWidget {
    Q_OBJECT

public:
    StopBar();

    /// Emits nothing.
    void setStops(std::vector<GradientStop> stops, std::size_t current);
    const std::vector<GradientStop>& stops() const { return m_stops; }
    std::size_t current() const { return m_current; }

signals:
    void currentChanged();
    void edited();
    void editFinished();

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    double xOf(double offset) const;
    double offsetAt(double x) const;
    void insertAt(double offset);
    void removeCurrent();

    std::vector<GradientStop> m_stops;
    std::size_t m_current = 0;
};

} // namespace spandrel::ui::panels::style
