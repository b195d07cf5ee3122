#pragma once

#include "ui/session/controls.h"
#include "ui/session/session.h"

#include <QScrollArea>

class QGridLayout;

namespace spandrel::ui::panels {

/// A scrolling form whose controls read their values whenever the session changes, while they can be seen.
class FormPanel : public QScrollArea {
public:
    template <typename Value> using Get = Controls::Get<Value>;
    template <typename Value> using Set = Controls::Set<Value>;

    explicit FormPanel(Session& session);

protected:
    Session& session() const { return m_session; }
    Controls& controls() { return m_controls; }

    /// With no label it spans the form.
    void addRow(const QString& label, QWidget* widget);
    void addHeading(const QString& text);
    /// Small print. Its row is hidden while the text is empty.
    void addNote(Get<QString> text);

    /// As in Controls, but they stretch with the form.
    QDoubleSpinBox* number(const QString& name, const widgets::NumberRange& range, Get<double> get, Set<double> set);
    QComboBox* choice(const QString& name, const QStringList& choices, Get<int> get, Set<int> set);
    /// With the number beside it.
    QWidget* slider(const QString& name, const widgets::NumberRange& range, const Get<double>& get,
                    const Set<double>& set);
    /// A button for each name, with the icon in the same place. `get` may give -1 for none of them.
    QWidget* buttons(const QStringList& names, const QStringList& icons, const Get<int>& get, const Set<int>& set);
    static QWidget* sideBySide(const QList<QWidget*>& widgets);

    void showRowWhen(QWidget* widget, Get<bool> condition);
    void enableWhen(QWidget* widget, Get<bool> condition);
    void refresh();

    void showEvent(QShowEvent* event) override;
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void stretch(QWidget* control);

    Session& m_session;
    Controls m_controls;
    /// Not a QFormLayout, for the reason given at showRow() in ui/dialogs/export/fields.h.
    QGridLayout* m_form;
    int m_rows = 0;
};

} // namespace spandrel::ui::panels
