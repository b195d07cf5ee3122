#include "ui/actions/editing.h"
#include "ui/dialogs/annotations_dialog.h"

#include <QCoreApplication>

namespace spandrel::ui::menus {
namespace {

struct AnnotationActions {
    Q_DECLARE_TR_FUNCTIONS(AnnotationActions)

public:
    using Context = const actions::ActionContext&;

    static std::vector<actions::Action> make()
    {
        return {
            {.id = "file.credits",
             .text = tr("&Description and Credits…"),
             .tip = tr("Describe the drawing, and see the author and licence that came with it."),
             .run = [](Context at) { dialogs::runCreditsDialog(at.session, at.window); }},
            {.id = "object.describe",
             .text = tr("Description and Lin&k…"),
             .tip = tr("Give the object a tooltip, a description, a hyperlink or classes, for SVG on the web."),
             .enabled = [](Context at) { return at.session.selection().size() == 1; },
             .run = [](Context at) { dialogs::runDescriptionDialog(at.session, at.window); }},
        };
    }
};

const actions::ActionRegistration annotationActions(&AnnotationActions::make);

} // namespace

} // namespace spandrel::ui::menus
