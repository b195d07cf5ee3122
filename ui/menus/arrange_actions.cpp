#include "core/edit/arrange.h"
#include "core/edit/drawing/resize.h"
#include "ui/actions/editing.h"
#include "ui/session/arranging.h"
#include "ui/widgets/plain_text.h"

#include <QCoreApplication>

namespace spandrel::ui::menus {
namespace {

struct ArrangeActions {
    Q_DECLARE_TR_FUNCTIONS(ArrangeActions)

public:
    using Context = const actions::ActionContext&;

    /// Its name is also its icon's.
    static actions::Action onSelection(const QString& name, const QString& text, const char* keys,
                                       actions::ActionBody run)
    {
        return {.id = "object." + name,
                .text = text,
                .shortcuts = {QKeySequence(keys)},
                .icon = name,
                .inContextMenu = true,
                .enabled = actions::hasSelection,
                .run = std::move(run)};
    }

    /// An action that calls `operation(document, selection, arguments...)`.
    template <typename Operation, typename... Arguments>
    static actions::Action arranging(const QString& name, const QString& text, const char* keys, Operation operation,
                                     Arguments... arguments)
    {
        const auto apply = [=](const Document& document, const KeySet& selection) {
            return operation(document, selection, arguments...);
        };
        return onSelection(name, text, keys, actions::editingSelection(widgets::bareText(text), apply));
    }

    using Turn = std::function<Transform(const Document&, const Rect& box, Point pivot)>;

    static actions::Action turning(const QString& name, const QString& text, const char* keys, const Turn& turn)
    {
        return onSelection(name, text, keys, [=](Context at) {
            const Rect box = edit::drawing::uprightBox(at.session.document(), at.session.selected());
            Arranging& selection = at.session.arranging();
            if (!box.isEmpty())
                selection.commit(widgets::bareText(text),
                                 {turn(at.session.document(), box, selection.pivot().value_or(box.centre()))});
        });
    }

    static Turn flipping(edit::Axis axis)
    {
        return [axis](const Document&, const Rect&, Point pivot) { return edit::flip(axis, pivot); };
    }

    static Turn rotating(bool clockwise)
    {
        return [clockwise](const Document& document, const Rect& box, Point pivot) {
            return edit::quarterTurn(document, box, pivot, clockwise);
        };
    }

    static bool canRepeat(Context at) { return actions::hasSelection(at) && at.session.arranging().canRepeat(); }

    static std::vector<actions::Action> arrange()
    {
        return {
            arranging("to-front", tr("Bring to &Front"), "Home", &edit::withRestacked, edit::Stacking::ToFront),
            arranging("forward", tr("Bring F&orward"), "PgUp", &edit::withRestacked, edit::Stacking::Forward),
            arranging("backward", tr("Send B&ackward"), "PgDown", &edit::withRestacked, edit::Stacking::Backward),
            arranging("to-back", tr("Send to &Back"), "End", &edit::withRestacked, edit::Stacking::ToBack),
            turning("flip-horizontal", tr("Flip &Horizontally"), "H", flipping(edit::Axis::Horizontal)),
            turning("flip-vertical", tr("Flip &Vertically"), "Shift+H", flipping(edit::Axis::Vertical)),
            turning("rotate-right", tr("Rotate 90° &Right"), "Ctrl+]", rotating(true)),
            turning("rotate-left", tr("Rotate 90° &Left"), "Ctrl+[", rotating(false)),
            {.id = "object.transform-again",
             .text = tr("&Transform Again"),
             .shortcuts = {QKeySequence("Ctrl+T")},
             .tip = tr("Repeat the last move, rotation, flip or resize, and its copy if it made one."),
             .enabled = &canRepeat,
             .run = [](Context at) { at.session.arranging().repeat(false); }},
            {.id = "object.duplicate-again",
             .text = tr("Dupl&icate and Transform Again"),
             .shortcuts = {QKeySequence("Ctrl+Shift+T")},
             .tip = tr("Repeat the last move, rotation, flip or resize on a duplicate."),
             .enabled = &canRepeat,
             .run = [](Context at) { at.session.arranging().repeat(true); }},
        };
    }

    static actions::Action aligning(const QString& name, const QString& text, edit::Axis axis,
                                    edit::Alignment alignment)
    {
        actions::Action action = onSelection(name, text, "", [=](Context at) {
            const std::optional<Rect> target = at.session.arranging().alignmentBox();
            actions::editingSelection(widgets::bareText(text), [&](const Document& document, const KeySet& keys) {
                return edit::withAligned(document, keys, axis, alignment, target);
            })(at);
        });
        action.tip = tr("Several objects line up as Relative To says, and one alone with its page.");
        return action;
    }

    static actions::Action distributing(const QString& name, const QString& text, edit::Axis axis,
                                        edit::Spacing spacing)
    {
        actions::Action action = arranging(name, text, "", &edit::withDistributed, axis, spacing);
        action.enabled = actions::selectsAtLeast(3);
        return action;
    }

    static actions::Action relativeTo(const QString& name, const QString& text, const QString& tip,
                                      Arranging::AlignTo target)
    {
        return {.id = "object.align-to-" + name,
                .text = text,
                .tip = tip,
                .checked = [target](Context at) { return at.session.arranging().alignTo == target; },
                .exclusive = true,
                .run =
                    [=](Context at) {
                        at.session.arranging().alignTo = target;
                        at.session.showMessage(tip);
                        at.canvas.refresh();
                    }};
    }

    static std::vector<actions::Action> align()
    {
        using enum edit::Axis;
        using enum edit::Alignment;
        return {
            aligning("align-left", tr("&Left Edges"), Horizontal, Start),
            aligning("align-centre", tr("&Centres"), Horizontal, Centre),
            aligning("align-right", tr("&Right Edges"), Horizontal, End),
            aligning("align-top", tr("&Top Edges"), Vertical, Start),
            aligning("align-middle", tr("&Middles"), Vertical, Centre),
            aligning("align-bottom", tr("&Bottom Edges"), Vertical, End),
            distributing("space-across", tr("Equal &Gaps Across"), Horizontal, edit::Spacing::Gaps),
            distributing("space-down", tr("Equal Gaps &Down"), Vertical, edit::Spacing::Gaps),
            distributing("spread-across", tr("&Centres Across"), Horizontal, edit::Spacing::Centres),
            distributing("spread-down", tr("Centres D&own"), Vertical, edit::Spacing::Centres),
            relativeTo("selection", tr("The &Selection"), tr("Objects line up in the box round them all."),
                       Arranging::AlignTo::Selection),
            relativeTo("key", tr("The &Key Object"),
                       tr("The selected object that you clicked last stays, and the others line up with it."),
                       Arranging::AlignTo::KeyObject),
            relativeTo("page", tr("The &Page"), tr("Objects line up with their page."), Arranging::AlignTo::Page),
        };
    }
};

const actions::ActionRegistration arrangeActions(&ArrangeActions::arrange);
const actions::ActionRegistration alignmentActions(&ArrangeActions::align);

} // namespace
} // namespace spandrel::ui::menus
