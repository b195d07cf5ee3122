#pragma once

#include <QWidget>
#include <functional>

class QAbstractButton;
class QComboBox;
class QDoubleSpinBox;
class QHBoxLayout;

namespace spandrel {

class Canvas;

/// The row of controls of a canvas's current tool. It fills itself again when the tool changes.
///
/// A control reads its value through `get` whenever the drawing, the selection, the style or the tool's state changes.
/// `set` runs only for the user's changes, under Session::attempt().
class OptionsBar : public QWidget {
public:
    struct Range {
        double minimum = 0;
        double maximum = 100;
        int decimals = 0;
        QString suffix = {};
        double step = 1;
    };

    explicit OptionsBar(Canvas& canvas, QWidget* parent = nullptr);

    /// Labels, and the names of buttons, are also the accessible names.
    QDoubleSpinBox* addNumber(const QString& label, const Range& range, std::function<double()> get,
                              std::function<void(double)> set);
    QComboBox* addChoice(const QString& label, const QStringList& choices, std::function<int()> get,
                         std::function<void(int)> set);
    /// A check box, or with an icon a button that stays down.
    QAbstractButton* addToggle(const QString& name, std::function<bool()> get, std::function<void(bool)> set,
                               const QString& iconName = {});
    QAbstractButton* addButton(const QString& name, std::function<void()> run, const QString& iconName = {});
    /// The label may be empty.
    void addWidget(const QString& label, QWidget* widget);
    void addSeparator();

    /// Runs `update` now and whenever the controls read their values.
    void onRefresh(std::function<void()> update);
    /// These act on the control and its label.
    void enableWhen(QWidget* control, std::function<bool()> condition);
    void showWhen(QWidget* control, std::function<bool()> condition);
    /// Runs a change of the user's in the way that `set` is run.
    void apply(const std::function<void()>& change);

private:
    void rebuild();
    void refresh();

    Canvas& m_canvas;
    QWidget* m_row = nullptr;
    QHBoxLayout* m_layout = nullptr;
    std::vector<std::function<void()>> m_updates;
};

} // namespace spandrel
