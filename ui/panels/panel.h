#pragma once

#include "ui/canvas/canvas.h"
#include "ui/session/session.h"

#include <QKeySequence>
#include <QString>
#include <functional>
#include <vector>

class QWidget;

namespace spandrel::ui::panels {

/// A dock, with an entry in the Window menu.
struct Panel {
    /// Such as "layers". The layout is saved under it, so it never changes.
    QString id;
    QString title;
    QKeySequence shortcut = {};
    /// Where it first stands. Panels in the same place are tabs.
    enum class Place : std::uint8_t { UpperRight, LowerRight, Bottom } place = Place::LowerRight;
    bool openAtFirst = true;
    /// Called once for each drawing, when the dock first shows it. The widget is deleted before the session and the
    /// canvas are. It lives on while the dock is hidden, so put off costly work until it is visible.
    std::function<QWidget*(Session&, Canvas&)> create = {};
};

/// Adds a panel to every window: `const PanelRegistration layers(&layersPanel);` at file scope.
struct PanelRegistration {
    explicit PanelRegistration(Panel (*make)());
};

/// In the order of the Window menu; see ui/actions/menu_layout.cpp.
std::vector<Panel> registeredPanels();

/// Opens and raises the dock in the window that holds `widget`.
void showPanel(const QWidget* widget, const QString& id);

} // namespace spandrel::ui::panels
