#include "core/edit/effects.h"
#include "ui/actions/editing.h"
#include "ui/panels/panel.h"

#include <QCoreApplication>

namespace spandrel::ui::menus {
namespace {

struct ObjectActions {
    Q_DECLARE_TR_FUNCTIONS(ObjectActions)

public:
    using Context = const actions::ActionContext&;

    static actions::ActionBody settingFlag(const QString& label, bool Node::*flag, bool value)
    {
        return actions::restructuringSelection(label, [=](const Document& document, const KeySet& keys) {
            return edit::Restructured{
                withEdited(document, keys, [=](Node& node, const Located&) { node.*flag = value; }), {}};
        });
    }

    static bool isAntialiased(Context context)
    {
        return std::ranges::all_of(context.session.selected(), [](const Located& at) { return at.node->antialias; });
    }

    static void toggleAntialias(Context context)
    {
        const bool on = !isAntialiased(context);
        actions::editingSelection(tr("Antialias"), [on](const Document& document, const KeySet& keys) {
            return withEdited(document, keys, [on](Node& node, const Located&) { node.antialias = on; });
        })(context);
    }

    static actions::Action antialias()
    {
        return {.id = "object.antialias",
                .text = tr("A&ntialias"),
                .tip = tr("Off, the object has hard pixel edges whatever the drawing's mode."),
                .enabled = actions::hasSelection,
                .checked = &isAntialiased,
                .run = &toggleAntialias};
    }

    static actions::ActionBody masking(Mask::Kind kind)
    {
        return actions::restructuringSelection(tr("Set Mask"), [kind](const Document& document, const KeySet& keys) {
            return edit::withMaskSet(document, keys, kind);
        });
    }

    static std::vector<actions::Action> make()
    {
        return {
            {.id = "object.group",
             .text = tr("&Group"),
             .shortcuts = {QKeySequence("Ctrl+G")},
             .icon = "group",
             .inContextMenu = true,
             .enabled = actions::hasSelection,
             .run = actions::restructuringSelection(tr("Group"), &edit::withGrouped)},
            {.id = "object.ungroup",
             .text = tr("&Ungroup"),
             .shortcuts = {QKeySequence("Ctrl+Shift+G")},
             .icon = "ungroup",
             .inContextMenu = true,
             .enabled = actions::selectsAny([](const Node& node) { return node.group() != nullptr; }),
             .run = actions::restructuringSelection(tr("Ungroup"), &edit::withUngrouped)},
            {.id = "object.set-mask",
             .text = tr("Set by &Lightness"),
             .tip = tr("The others show where the top object is light."),
             .enabled = actions::selectsAtLeast(2),
             .run = masking(Mask::Kind::Luminance)},
            {.id = "object.set-alpha-mask",
             .text = tr("Set by &Opacity"),
             .tip = tr("The others show where the top object is opaque."),
             .enabled = actions::selectsAtLeast(2),
             .run = masking(Mask::Kind::Alpha)},
            {.id = "object.release-mask",
             .text = tr("&Release"),
             .enabled = actions::selectsAny([](const Node& node) { return node.mask.content != nullptr; }),
             .run = actions::restructuringSelection(tr("Release Mask"), &edit::withMasksReleased)},
            {.id = "object.effects",
             .text = tr("&Effects…"),
             .enabled = actions::hasSelection,
             .run = [](Context at) { panels::showPanel(at.window, "object"); }},
            antialias(),
            {.id = "object.hide",
             .text = tr("&Hide"),
             .icon = "eye-off",
             .enabled = actions::hasSelection,
             .run = settingFlag(tr("Hide"), &Node::visible, false)},
            {.id = "object.lock",
             .text = tr("Loc&k"),
             .icon = "lock",
             .enabled = actions::hasSelection,
             .run = settingFlag(tr("Lock"), &Node::locked, true)},
        };
    }
};

const actions::ActionRegistration objectActions(&ObjectActions::make);

} // namespace
} // namespace spandrel::ui::menus
