#pragma once

#include "ui/session/controls.h"

#include <QCoreApplication>

class QHBoxLayout;
class QScrollArea;

namespace spandrel::ui::inline canvas {

class Canvas;

/// The row of controls of a canvas's current tool. It fills itself again when the tool changes.
/// They read their values whenever the drawing, the selection, the style or the tool's state changes; see Controls.
class OptionsBar : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(OptionsBar)

public:
    template <typename Value> using Get = Controls::Get<Value>;
    template <typename Value> using Set = Controls::Set<Value>;

    explicit OptionsBar(Canvas& canvas, QWidget* parent = nullptr);

    QDoubleSpinBox* addNumber(const QString& label, const widgets::NumberRange& range, Get<double> get,
                              Set<double> set);
    QComboBox* addChoice(const QString& label, const QStringList& choices, Get<int> get, Set<int> set);
    QAbstractButton* addToggle(const QString& name, Get<bool> get, Set<bool> set, const QString& iconName = {});
    QAbstractButton* addButton(const QString& name, std::function<void()> run, const QString& iconName = {});
    QAbstractButton* addColor(const QString& label, Get<Color> get, Set<Color> set);
    /// The label is also the accessible name.
    void addWidget(const QString& label, QWidget* widget);
    void addSeparator();

    /// These act on the control and its label.
    void enableWhen(QWidget* control, Get<bool> condition);
    void showWhen(QWidget* control, Get<bool> condition);

    Controls& controls() { return m_controls; }

private:
    void addOverflowButton();
    void rebuild();

    Canvas& m_canvas;
    Controls m_controls;
    QScrollArea* m_scroller;
    QHBoxLayout* m_layout = nullptr;
};

} // namespace spandrel::ui::inline canvas
