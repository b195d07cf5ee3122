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

    /// An entry of a submenu that calls `operation(document, selection, arguments...)`. Its name is also its icon's.
    template <typename Operation, typename... Arguments>
    static actions::Action arranging(const QString& name, const QString& text, const char* keys, const QString& submenu,
                                     int order, Operation operation, Arguments... arguments)
    {
        const auto apply = [=](const Document& document, const KeySet& selection) {
            return operation(document, selection, arguments...);
        };
        return {.id = "object." + name,
                .text = text,
                .shortcuts = {QKeySequence(keys)},
                .icon = name,
                .menu = actions::Menu::Object,
                .submenu = submenu,
                .order = order,
                .inContextMenu = true,
                .enabled = actions::hasSelection,
                .run = actions::editingSelection(widgets::bareText(text), apply)};
    }

    static std::vector<actions::Action> arrange()
    {
        const QString order = tr("&Order");
        const QString turn = tr("&Flip and Rotate");
        return {
            arranging("to-front", tr("Bring to &Front"), "Home", order, 200, &edit::withRestacked,
                      edit::Stacking::ToFront),
            arranging("forward", tr("Bring F&orward"), "PgUp", order, 201, &edit::withRestacked,
                      edit::Stacking::Forward),
            arranging("backward", tr("Send B&ackward"), "PgDown", order, 202, &edit::withRestacked,
                      edit::Stacking::Backward),
            arranging("to-back", tr("Send to &Back"), "End", order, 203, &edit::withRestacked, edit::Stacking::ToBack),
            arranging("flip-horizontal", tr("Flip &Horizontally"), "H", turn, 210, &edit::withFlipped,
                      edit::Axis::Horizontal),
            arranging("flip-vertical", tr("Flip &Vertically"), "Shift+H", turn, 211, &edit::withFlipped,
                      edit::Axis::Vertical),
            arranging("rotate-right", tr("Rotate 90° &Right"), "Ctrl+]", turn, 212, &edit::withQuarterTurn, true),
            arranging("rotate-left", tr("Rotate 90° &Left"), "Ctrl+[", turn, 213, &edit::withQuarterTurn, false),
        };
    }

    static std::vector<actions::Action> align()
    {
        using enum edit::Axis;
        using enum edit::Alignment;
        const QString lineUp = tr("&Align");
        const QString spread = tr("&Distribute");
        std::vector<actions::Action> actions{
            arranging("align-left", tr("&Left Edges"), "", lineUp, 220, &edit::withAligned, Horizontal, Start),
            arranging("align-centre", tr("&Centres"), "", lineUp, 221, &edit::withAligned, Horizontal, Centre),
            arranging("align-right", tr("&Right Edges"), "", lineUp, 222, &edit::withAligned, Horizontal, End),
            arranging("align-top", tr("&Top Edges"), "", lineUp, 223, &edit::withAligned, Vertical, Start),
            arranging("align-middle", tr("&Middles"), "", lineUp, 224, &edit::withAligned, Vertical, Centre),
            arranging("align-bottom", tr("&Bottom Edges"), "", lineUp, 225, &edit::withAligned, Vertical, End),
            arranging("space-across", tr("Equal &Gaps Across"), "", spread, 230, &edit::withDistributed, Horizontal,
                      edit::Spacing::Gaps),
            arranging("space-down", tr("Equal Gaps &Down"), "", spread, 231, &edit::withDistributed, Vertical,
                      edit::Spacing::Gaps),
            arranging("spread-across", tr("&Centres Across"), "", spread, 232, &edit::withDistributed, Horizontal,
                      edit::Spacing::Centres),
            arranging("spread-down", tr("Centres D&own"), "", spread, 233, &edit::withDistributed, Vertical,
                      edit::Spacing::Centres),
        };
        for (actions::Action& action : actions) {
            if (action.submenu == spread)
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
                .menu = actions::Menu::Object,
                .order = 420,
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
        const QString mask = tr("&Mask");
        return {
            {.id = "object.group",
             .text = tr("&Group"),
             .shortcuts = {QKeySequence("Ctrl+G")},
             .icon = "group",
             .menu = actions::Menu::Object,
             .order = 100,
             .inContextMenu = true,
             .enabled = actions::hasSelection,
             .run = actions::restructuringSelection(tr("Group"), &edit::withGrouped)},
            {.id = "object.ungroup",
             .text = tr("&Ungroup"),
             .shortcuts = {QKeySequence("Ctrl+Shift+G")},
             .icon = "ungroup",
             .menu = actions::Menu::Object,
             .order = 110,
             .inContextMenu = true,
             .enabled = actions::selectsAny([](const Node& node) { return node.group() != nullptr; }),
             .run = actions::restructuringSelection(tr("Ungroup"), &edit::withUngrouped)},
            {.id = "object.set-mask",
             .text = tr("Set by &Lightness"),
             .tip = tr("The others show where the top object is light."),
             .menu = actions::Menu::Object,
             .submenu = mask,
             .order = 400,
             .enabled = actions::selectsAtLeast(2),
             .run = masking(Mask::Kind::Luminance)},
            {.id = "object.set-alpha-mask",
             .text = tr("Set by &Opacity"),
             .tip = tr("The others show where the top object is opaque."),
             .menu = actions::Menu::Object,
             .submenu = mask,
             .order = 401,
             .enabled = actions::selectsAtLeast(2),
             .run = masking(Mask::Kind::Alpha)},
            {.id = "object.release-mask",
             .text = tr("&Release"),
             .menu = actions::Menu::Object,
             .submenu = mask,
             .order = 402,
             .enabled = actions::selectsAny([](const Node& node) { return node.mask.content != nullptr; }),
             .run = actions::restructuringSelection(tr("Release Mask"), &edit::withMasksReleased)},
            {.id = "object.effects",
             .text = tr("&Blur and Drop Shadow…"),
             .menu = actions::Menu::Object,
             .order = 410,
             .enabled = actions::hasSelection,
             .run = [](Context at) { panels::showPanel(at.window, "object"); }},
            antialias(),
            {.id = "object.hide",
             .text = tr("&Hide"),
             .icon = "eye-off",
             .menu = actions::Menu::Object,
             .order = 800,
             .enabled = actions::hasSelection,
             .run = settingFlag(tr("Hide"), &Node::visible, false)},
            {.id = "object.lock",
             .text = tr("Loc&k"),
             .icon = "lock",
             .menu = actions::Menu::Object,
             .order = 810,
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
