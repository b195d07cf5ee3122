#pragma once

#include "ui/panels/form_panel.h"
#include "ui/session/styling.h"

#include <QCoreApplication>

namespace spandrel::ui::panels::style {

/// A form on the current style, with the rows for the shape of its stroke.
class StrokeForm : public FormPanel {
    Q_DECLARE_TR_FUNCTIONS(StrokeForm)

protected:
    explicit StrokeForm(Session& session);

    const edit::OwnedStyle& now() const { return m_now; }
    void restyle(const QString& label, const edit::StyleChange& change) { changeStyle(session(), label, change, true); }
    void addStrokeRows();

private:
    const Pen& pen() const { return m_now.style.pen; }
    void readDashes(const QString& text);
    void addWidth();
    void addDashes();
    void addCorners();
    void addArrowheads();

    edit::OwnedStyle m_now;
};

} // namespace spandrel::ui::panels::style
