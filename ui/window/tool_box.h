#pragma once

#include "ui/actions/action.h"
#include "ui/actions/action_set.h"

#include <QCoreApplication>
#include <QToolBar>

namespace spandrel::ui::window {

/// One action for each tool, with the id "tool." and the tool's.
std::vector<actions::Action> toolActions();

/// The tools' buttons: in one column if the window is tall enough, and otherwise in more.
class ToolBox : public QToolBar {
    Q_DECLARE_TR_FUNCTIONS(ToolBox)

public:
    explicit ToolBox(const actions::ActionSet& actions);

protected:
    void resizeEvent(QResizeEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

private:
    /// Returns the height that this takes.
    int arrange(int columns);

    std::vector<std::vector<QWidget*>> m_groups;
    std::vector<int> m_rules;
};

} // namespace spandrel::ui::window
