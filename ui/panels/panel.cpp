#include "ui/panels/panel.h"

#include "ui/actions/menu_layout.h"

#include <QDockWidget>

namespace spandrel::ui::panels {
namespace {

std::vector<Panel (*)()>& panelMakers()
{
    static std::vector<Panel (*)()> makers;
    return makers;
}

} // namespace

PanelRegistration::PanelRegistration(Panel (*make)()) { panelMakers().push_back(make); }

std::vector<Panel> registeredPanels()
{
    std::vector<Panel> all;
    for (const auto make : panelMakers())
        all.push_back(make());
    std::ranges::sort(all, {}, [](const Panel& panel) { return actions::placeInMenus("panel." + panel.id); });
    return all;
}

void showPanel(const QWidget* widget, const QString& id)
{
    // A floating dock is a window of its own, so go all the way up.
    while (widget->parentWidget() != nullptr)
        widget = widget->parentWidget();
    if (auto* dock = widget->findChild<QDockWidget*>(id)) {
        dock->show();
        dock->raise();
    }
}

} // namespace spandrel::ui::panels
