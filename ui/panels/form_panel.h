#pragma once

#include "ui/session/session.h"

#include <QScrollArea>

class QCheckBox;
class QComboBox;
class QDoubleSpinBox;
class QGridLayout;
class QLabel;

namespace spandrel {

/// A scrolling form whose controls read their values from the session whenever it changes, while they can be seen.
/// A `set` function runs only for the user's changes. Edits that it commits with the control's label as their merge id
/// make one undo step for each drag or visit to the control.
class FormPanel : public QScrollArea {
public:
    struct Range {
        double minimum = 0;
        double maximum = 100;
        int decimals = 0;
        QString suffix = {};
        double step = 1;
    };
    using Number = std::function<double()>;
    using SetNumber = std::function<void(double)>;
    using Index = std::function<int()>;
    using SetIndex = std::function<void(int)>;
    using Condition = std::function<bool()>;

    explicit FormPanel(Session& session);

protected:
    Session& session() const { return m_session; }

    /// With no label it spans the form.
    void addRow(const QString& label, QWidget* widget);
    QWidget* addHeading(const QString& text);
    /// Small print. Its row is hidden while the text is empty.
    QLabel* addNote(std::function<QString()> text);

    /// These make a control and keep it up to date, but leave it to the caller to place. `name` is the accessible name.
    QDoubleSpinBox* number(const QString& name, const Range& range, Number get, SetNumber set);
    /// With the number beside it.
    QWidget* slider(const QString& name, const Range& range, const Number& get, const SetNumber& set);
    QComboBox* choice(const QString& name, const QStringList& choices, Index get, SetIndex set);
    QCheckBox* toggle(const QString& name, Condition get, std::function<void(bool)> set);
    /// A button for each name, with the icon in the same place. `get` may give -1 for none of them.
    QWidget* buttons(const QStringList& names, const QStringList& icons, Index get, SetIndex set);
    static QWidget* sideBySide(const QList<QWidget*>& widgets);

    /// Updates run in the order that they were given.
    void onRefresh(std::function<void()> update);
    void showRowWhen(QWidget* widget, Condition condition);
    void enableWhen(QWidget* widget, Condition condition);
    void refresh();
    void apply(const std::function<void()>& change);

    void showEvent(QShowEvent* event) override;
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void prepare(QWidget* control, const QString& name);

    Session& m_session;
    /// Not a QFormLayout, for the reason given at showRow() in ui/dialogs/export/fields.h.
    QGridLayout* m_form;
    int m_rows = 0;
    std::vector<std::function<void()>> m_updates;
    bool m_refreshing = false;
};

} // namespace spandrel
