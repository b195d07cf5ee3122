#include "ui/widgets/icon_button.h"

#include "ui/theme/icon.h"

namespace spandrel::ui::widgets {

QToolButton* iconButton(const QString& name, const QString& iconName, int side)
{
    auto* button = new QToolButton;
    button->setAccessibleName(name);
    button->setToolTip(name);
    button->setIcon(theme::icon(iconName));
    button->setIconSize({side, side});
    button->setAutoRaise(true);
    return button;
}

} // namespace spandrel::ui::widgets
