#include "core/edit/arrange.h"
#include "core/edit/effects.h"
#include "ui/actions/editing.h"
#include "ui/panels/panel.h"
#include "ui/widgets/plain_text.h"

#include <QCoreApplication>

namespace spandrel::ui::menus {
namespace {

struct ObjectActions {
    Q_DECLARE_TR_FUNCTIONS(ObjectActions)

public:
    using Context = const actions::ActionContext&;

    /// An action that calls `operation(document, selection, arguments...)`. Its name is also its icon's.
    template <typename Operation, typename... Arguments>
    static actions::Action arranging(const QString& name, const QString& text, const char* keys, Operation operation,
                                     Arguments... arguments)
    {
        const auto apply = [=](const Document& document, const KeySet& selection) {
            return operation(document, selection, arguments...);
        };
        return {.id = "object." + name,
                .text = text,
                .shortcuts = {QKeySequence(keys)},
                .icon = name,
                .inContextMenu = true,
                .enabled = actions::hasSelection,
                .run = actions::editingSelection(widgets::bareText(text), apply)};
    }

    static std::vector<actions::Action> arrange()
    {
        return {
            arranging("to-front", tr("Bring to &Front"), "Home", &edit::withRestacked, edit::Stacking::ToFront),
            arranging("forward", tr("Bring F&orward"), "PgUp", &edit::withRestacked, edit::Stacking::Forward),
            arranging("backward", tr("Send B&ackward"), "PgDown", &edit::withRestacked, edit::Stacking::Backward),
            arranging("to-back", tr("Send to &Back"), "End", &edit::withRestacked, edit::Stacking::ToBack),
            arranging("flip-horizontal", tr("Flip &Horizontally"), "H", &edit::withFlipped, edit::Axis::Horizontal),
            arranging("flip-vertical", tr("Flip &Vertically"), "Shift+H", &edit::withFlipped, edit::Axis::Vertical),
            arranging("rotate-right", tr("Rotate 90° &Right"), "Ctrl+]", &edit::withQuarterTurn, true),
            arranging("rotate-left", tr("Rotate 90° &Left"), "Ctrl+[", &edit::withQuarterTurn, false),
        };
    }

    static std::vector<actions::Action> align()
    {
        using enum edit::Axis;
        using enum edit::Alignment;
        std::vector<actions::Action> actions{
            arranging("align-left", tr("&Left Edges"), "", &edit::withAligned, Horizontal, Start),
            arranging("align-centre", tr("&Centres"), "", &edit::withAligned, Horizontal, Centre),
            arranging("align-right", tr("&Right Edges"), "", &edit::withAligned, Horizontal, End),
            arranging("align-top", tr("&Top Edges"), "", &edit::withAligned, Vertical, Start),
            arranging("align-middle", tr("&Middles"), "", &edit::withAligned, Vertical, Centre),
            arranging("align-bottom", tr("&Bottom Edges"), "", &edit::withAligned, Vertical, End),
            arranging("space-across", tr("Equal &Gaps Across"), "", &edit::withDistributed, Horizontal,
                      edit::Spacing::Gaps),
            arranging("space-down", tr("Equal Gaps &Down"), "", &edit::withDistributed, Vertical, edit::Spacing::Gaps),
            arranging("spread-across", tr("&Centres Across"), "", &edit::withDistributed, Horizontal,
                      edit::Spacing::Centres),
            arranging("spread-down", tr("Centres D&own"), "", &edit::withDistributed, Vertical, edit::Spacing::Centres),
        };
        for (actions::Action& action : actions) {
            if (!action.id.startsWith("object.align"))
                action.enabled = actions::selectsAtLeast(3);
            else
                action.tip = tr("Several objects line up with each other, and one alone with the page.");
        }
        return actions;
    }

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
             .text = tr("&Blur and Drop Shadow…"),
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
const actions::ActionRegistration arrangeActions(&ObjectActions::arrange);
const actions::ActionRegistration alignmentActions(&ObjectActions::align);

} // namespace
} // namespace spandrel::ui::menus
