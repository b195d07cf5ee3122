#include "ui/actions/action.h"
#include "ui/session/styling.h"

#include <QCoreApplication>

namespace spandrel::ui::menus {
namespace {

struct StyleActions {
    Q_DECLARE_TR_FUNCTIONS(StyleActions)

public:
    static void swapPaints(const actions::ActionContext& context)
    {
        changeStyle(context.session, tr("Swap Fill and Stroke"), [](Style& style, const edit::StyleOwner&) {
            std::swap(style.fill, style.stroke);
            std::swap(style.fillOpacity, style.strokeOpacity);
        });
    }

    static void resetPaints(const actions::ActionContext& context)
    {
        changeStyle(context.session, tr("Black and White"), [](Style& style, const edit::StyleOwner&) {
            edit::setFlatColor(style, edit::PaintRole::Fill, Color::white());
            edit::setFlatColor(style, edit::PaintRole::Stroke, Color::black());
        });
    }

    static std::vector<actions::Action> make()
    {
        return {{.id = "style.swap",
                 .text = tr("&Swap Fill and Stroke"),
                 .shortcuts = {Qt::Key_X},
                 .icon = "swap",
                 .run = &swapPaints},
                {.id = "style.reset",
                 .text = tr("&White Fill, Black Stroke"),
                 .shortcuts = {Qt::Key_D},
                 .run = &resetPaints}};
    }
};

const actions::ActionRegistration styleActions(&StyleActions::make);

} // namespace
} // namespace spandrel::ui::menus
