#pragma once

#include "core/edit/restyle.h"
#include "ui/widgets/color_button.h"
#include "ui/widgets/number_field.h"

class QAbstractButton;
class QComboBox;

namespace spandrel::ui::inline session {

class Session;

/// Makes controls that follow a drawing, for the caller to place. `name` is the accessible name.
///
/// A control reads its value through `get` at each refresh(). `set` runs only for the user's changes, through apply().
/// Edits that it commits with a merge id make one undo step for each drag or visit to the control.
class Controls : public QObject {
public:
    template <typename Value> using Get = std::function<Value()>;
    template <typename Value> using Set = std::function<void(Value)>;

    explicit Controls(Session& session) : m_session(session) {}

    QDoubleSpinBox* number(const QString& name, const widgets::NumberRange& range, Get<double> get, Set<double> set);
    QComboBox* choice(const QString& name, const QStringList& choices, Get<int> get, Set<int> set);
    /// A check box, or with an icon a button that stays down.
    QAbstractButton* toggle(const QString& name, Get<bool> get, Set<bool> set, const QString& iconName = {});
    QAbstractButton* button(const QString& name, std::function<void()> run, const QString& iconName = {});
    QAbstractButton* color(const QString& name, Get<Color> get, Set<Color> set);
    /// The same for a style's fill or stroke, which may be a gradient or no paint.
    QAbstractButton* paint(const QString& name, edit::PaintRole role, Get<Style> get, Set<Color> set);

    /// Updates run in the order that they were given.
    void onRefresh(std::function<void()> update) { m_updates.push_back(std::move(update)); }
    void refresh();
    /// For when the controls have gone.
    void clear() { m_updates.clear(); }

    /// Runs a change under Session::attempt(), unless it is only the echo of a refresh.
    void apply(const std::function<void()>& change);
    /// The same for a change that no later one merges with.
    void applyOnce(const std::function<void()>& change);

    /// Follows each change that is applied.
    std::function<void()> applied = [this] { refresh(); };

private:
    widgets::ColorButton* colorButton(const QString& name, Set<Color> set);

    Session& m_session;
    std::vector<std::function<void()>> m_updates;
    bool m_refreshing = false;
};

} // namespace spandrel::ui::inline session
