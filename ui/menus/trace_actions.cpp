#include "core/edit/tracing/outline_to_strokes.h"
#include "ui/actions/editing.h"
#include "ui/dialogs/trace_dialog.h"
#include "ui/work/waiting.h"

#include <QCoreApplication>

namespace spandrel::ui::menus {
namespace {

class TraceActions {
    Q_DECLARE_TR_FUNCTIONS(TraceActions)

public:
    static std::vector<actions::Action> make()
    {
        return {{.id = "path.trace",
                 .text = tr("Trace Ima&ge…"),
                 .shortcuts = {QKeySequence("Alt+Shift+T")},
                 .icon = "image",
                 .tip = tr("Turn a scan or a bitmap into paths."),
                 .run = [](const actions::ActionContext& context) { dialogs::runTraceDialog(context.canvas); }},
                {.id = "path.outline-to-strokes",
                 .text = tr("Out&line to Strokes"),
                 .tip = tr("Turn the filled outlines of lines into strokes along their middles."),
                 .enabled = actions::hasSelection,
                 .run = &outlineToStrokes}};
    }

private:
    static void outlineToStrokes(const actions::ActionContext& context)
    {
        Session& session = context.session;
        const auto result =
            work::computedInBackground(context.window, tr("Outline to Strokes…"),
                                       [document = session.settledDocument(), keys = session.selection()] {
                                           return edit::tracing::withOutlinesAsStrokes(document, keys);
                                       });
        if (result)
            session.commitAndSelect(tr("Outline to Strokes"), result->document, result->made);
    }
};

const actions::ActionRegistration traceActions(&TraceActions::make);

} // namespace
} // namespace spandrel::ui::menus
