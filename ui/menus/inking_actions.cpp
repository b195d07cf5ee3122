#include "core/edit/inking/line_eraser.h"
#include "core/edit/inking/widths.h"
#include "ui/actions/editing.h"
#include "ui/dialogs/preview_dialog.h"
#include "ui/widgets/plain_text.h"

#include <QCoreApplication>

namespace spandrel::ui::menus {
namespace {

class InkingActions {
    Q_DECLARE_TR_FUNCTIONS(InkingActions)

public:
    static std::vector<actions::Action> make()
    {
        constexpr double step = 1.25;
        return {widths("path.taper", tr("Ta&per"), "", tr("Make lines thin at both ends."), edit::inking::withTapers),
                widths("path.even-width", tr("Even &Width"), "", tr("Give lines their full width all along."),
                       edit::inking::withEvenWidths),
                widths("path.thicker", tr("T&hicker"), "Alt+]", tr("Make each stroke a quarter wider."), scaling(step)),
                widths("path.thinner", tr("Thi&nner"), "Alt+[", tr("Make each stroke a fifth narrower."),
                       scaling(1 / step)),
                {.id = "path.trim-overshoots",
                 .text = tr("Trim O&vershoots…"),
                 .tip = tr("Cut off the ends of lines that run on a little past a crossing."),
                 .enabled = actions::hasSelection,
                 .run = [longest = 20.0](const actions::ActionContext& context) mutable { trim(context, longest); }}};
    }

private:
    using Operation = std::function<Document(const Document&, const KeySet&)>;

    static actions::Action widths(const QString& id, const QString& text, const char* keys, const QString& tip,
                                  Operation operation)
    {
        return {.id = id,
                .text = text,
                .shortcuts = QKeySequence::listFromString(keys),
                .tip = tip,
                .enabled = actions::hasSelection,
                .run = actions::editingSelection(widgets::bareText(text), std::move(operation))};
    }

    static Operation scaling(double factor)
    {
        return [factor](const Document& document, const KeySet& keys) {
            return edit::inking::withWidthsScaled(document, keys, factor);
        };
    }

    static void trim(const actions::ActionContext& context, double& longest)
    {
        dialogs::PreviewDialog dialog(context.canvas, tr("Trim Overshoots"));
        dialog.addLength(tr("&Up to:"), longest, 0.1, 2);
        dialog.run([&]() -> dialogs::PreviewDialog::Operation {
            return [longest, keys = context.session.selection()](const Document& document) {
                const auto [trimmed, count] = edit::inking::withoutOvershoots(document, keys, longest);
                return dialogs::PreviewDialog::Outcome{trimmed, tr("Ends that go: %L1.").arg(count)};
            };
        });
    }
};

const actions::ActionRegistration inkingActions(&InkingActions::make);

} // namespace
} // namespace spandrel::ui::menus
