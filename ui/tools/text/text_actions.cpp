#include "core/document/failure.h"
#include "core/document/fonts.h"
#include "core/document/missing_fonts.h"
#include "core/edit/drawing/text_attaching.h"
#include "ui/actions/editing.h"
#include "ui/dialogs/preview_dialog.h"
#include "ui/tools/text/font_box.h"

#include <QFormLayout>

namespace spandrel::ui::tools::text {
namespace {

struct TextActions {
    Q_DECLARE_TR_FUNCTIONS(TextActions)

public:
    using Context = const actions::ActionContext&;

    static bool selectsTextAndShape(Context context)
    {
        return actions::selectsAny([](const Node& node) { return node.text() != nullptr; })(context) &&
               actions::selectsAny([](const Node& node) { return node.shape() != nullptr; })(context);
    }

    static void replaceFont(Context context)
    {
        QStringList families = familiesIn(context.session.document());
        if (families.isEmpty())
            throw Failure(tr("The drawing has no text."));
        std::ranges::stable_partition(families, [](const QString& family) { return !isInstalled(family); });
        auto* from = new QComboBox;
        for (const QString& family : families)
            from->addItem(isInstalled(family) ? family : tr("%1 (not installed)").arg(family), family);
        auto* to = new FontBox;
        to->showFamily(familyInUse({.families = {families.front()}}));
        auto* fields = new QWidget;
        auto* form = new QFormLayout(fields);
        form->setContentsMargins({});
        for (const auto& [name, field] :
             {std::pair(tr("Replace"), from), std::pair<QString, QComboBox*>(tr("With"), to)}) {
            field->setAccessibleName(name);
            form->addRow(name, field);
        }
        dialogs::PreviewDialog dialog(context.canvas, tr("Replace Font"));
        dialog.addWidget(fields);
        QObject::connect(from, &QComboBox::currentIndexChanged, &dialog, &dialogs::PreviewDialog::refresh);
        QObject::connect(to, &FontBox::familyChosen, &dialog, &dialogs::PreviewDialog::refresh);
        dialog.run([&] {
            return [old = from->currentData().toString(), family = to->family()](const Document& document) {
                return dialogs::PreviewDialog::Outcome{withFamilyReplaced(document, old, family)};
            };
        });
    }

    static void editGuides(Context context)
    {
        actions::restructuringSelection(tr("Edit Text's Path"), &edit::drawing::withGuidesAsShapes)(context);
        context.canvas.setTool(QStringLiteral("nodes"));
    }

    static std::vector<actions::Action> make()
    {
        return {
            {.id = "text.on-path",
             .text = tr("Put on &Path"),
             .tip = tr("Run the selected text along the selected path or shape."),
             .inContextMenu = true,
             .enabled = &selectsTextAndShape,
             .run = actions::restructuringSelection(tr("Put on Path"), &edit::drawing::withTextOnPath)},
            {.id = "text.in-shapes",
             .text = tr("&Flow into Shapes"),
             .tip = tr("Fill the selected shapes with the selected text, one after the other."),
             .inContextMenu = true,
             .enabled = &selectsTextAndShape,
             .run = actions::restructuringSelection(tr("Flow into Shapes"), &edit::drawing::withTextInShapes)},
            {.id = "text.edit-path",
             .text = tr("&Edit Its Path"),
             .tip = tr("Edit the nodes of the path or the shapes that the text follows."),
             .inContextMenu = true,
             .enabled = actions::selectsAny(
                 [](const Node& node) { return node.text() != nullptr && !node.text()->guides.empty(); }),
             .run = &editGuides},
            {.id = "text.release",
             .text = tr("&Release Text"),
             .tip = tr("Take the text off its path, or out of its box or shapes."),
             .enabled = actions::selectsAny(
                 [](const Node& node) { return node.text() != nullptr && node.text()->flow != TextFlow::Lines; }),
             .run = actions::editingSelection(tr("Release Text"), &edit::drawing::withTextsReleased)},
            {.id = "text.replace-font",
             .text = tr("Replace F&ont…"),
             .tip = tr("Change one font, such as a missing one, throughout the drawing."),
             .run = &replaceFont},
        };
    }
};

const actions::ActionRegistration textActions(&TextActions::make);

} // namespace
} // namespace spandrel::ui::tools::text
