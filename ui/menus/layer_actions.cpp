#include "core/edit/arrange.h"
#include "core/edit/layers.h"
#include "ui/actions/editing.h"
#include "ui/widgets/plain_text.h"

#include <QCoreApplication>

namespace spandrel::ui::menus {
namespace {

struct LayerActions {
    Q_DECLARE_TR_FUNCTIONS(LayerActions)

public:
    using Context = const actions::ActionContext&;

    static NodeKey neighbour(Context context, int steps)
    {
        return edit::neighbouringLayer(context.session.document(), context.session.currentLayer(), steps);
    }

    static actions::ActionTest hasNeighbour(int steps, bool withSelection = false)
    {
        return [=](Context at) { return neighbour(at, steps) != 0 && (!withSelection || actions::hasSelection(at)); };
    }

    static void enterNew(Session& session, const QString& label, const edit::Restructured& result)
    {
        session.commitAndSelect(label, result.document, {});
        session.setContainer(*result.made.begin());
    }

    static void add(Context at)
    {
        enterNew(at.session, tr("New Layer"), edit::withNewLayer(at.session.document(), at.session.currentLayer()));
    }

    /// The current layer, or the one that holds it.
    static Located outerLayer(Context at) { return lineage(at.session.document(), at.session.currentLayer()).front(); }

    static void addColourLayer(Context at)
    {
        const Located ink =
            *locate(at.session.document(), edit::inkLayer(at.session.document(), outerLayer(at).node->key));
        const bool wasSetUp = edit::hasReferenceLayer(at.session.document());
        enterNew(at.session, tr("New Colour Layer"), edit::withColourLayer(at.session.document(), ink.node->key));
        if (wasSetUp)
            return;
        const bool multiplies = locate(at.session.document(), ink.node->key)->node->blend != ink.node->blend;
        at.session.showMessage(
            (multiplies ? tr("“%1” is now the reference layer, on Multiply so that colour shows through its white.")
                        : tr("“%1” is now the reference layer. Fills stop at its lines and go on the new layer."))
                .arg(ink.node->name.isEmpty() ? tr("Layer") : ink.node->name));
    }

    static actions::Action switching(bool Group::*flag, actions::Action action)
    {
        action.checked = [flag](Context at) { return outerLayer(at).node->group()->*flag; };
        action.run = [flag, isOn = action.checked, label = widgets::bareText(action.text)](Context at) {
            at.session.commit(label,
                              edit::withLayerFlag(at.session.document(), outerLayer(at).node->key, flag, !isOn(at)));
        };
        return action;
    }

    static std::vector<actions::Action> colouring()
    {
        return {
            {.id = "layer.new-colour",
             .text = tr("New &Colour Layer"),
             .shortcuts = {QKeySequence("Ctrl+Alt+N")},
             .icon = "layer-colour",
             .tip = tr("Adds a layer for colour under the ink, and makes the ink the reference for fills."),
             .run = &addColourLayer},
            switching(&Group::isReference, {.id = "layer.reference",
                                            .text = tr("R&eference Layer"),
                                            .tip = tr("Fills stop at the art of the reference layers only.")}),
            switching(&Group::clipsToBelow, {.id = "layer.clip-to-below",
                                             .text = tr("Cli&p to the Layer Below"),
                                             .shortcuts = {QKeySequence("Ctrl+Alt+G")},
                                             .tip = tr("The layer shows only where the layer below it has paint."),
                                             .enabled =
                                                 [](Context at) {
                                                     const Located layer = outerLayer(at);
                                                     return layer.index > 0 || layer.node->group()->clipsToBelow;
                                                 }}),
        };
    }

    static void duplicate(Context at)
    {
        enterNew(at.session, tr("Duplicate Layer"),
                 edit::withDuplicated(at.session.document(), {at.session.currentLayer()}));
    }

    static void remove(Context at)
    {
        const NodeKey below = neighbour(at, -1);
        at.session.commit(tr("Delete Layer"), edit::withDeleted(at.session.document(), {at.session.currentLayer()}));
        if (below != 0)
            at.session.setContainer(below);
    }

    static void mergeDown(Context at)
    {
        const NodeKey below = neighbour(at, -1);
        at.session.commit(tr("Merge Down"),
                          edit::withLayerMergedDown(at.session.document(), at.session.currentLayer()));
        at.session.setContainer(below);
    }

    static actions::ActionBody restacking(const QString& label, edit::Stacking stacking)
    {
        return [=](Context at) {
            at.session.commit(label, edit::withRestacked(at.session.document(), {at.session.currentLayer()}, stacking));
        };
    }

    static actions::ActionBody movingSelection(int steps)
    {
        return [steps](Context at) {
            const NodeKey layer = neighbour(at, steps);
            const KeySet keys = at.session.selection();
            at.session.commitAndSelect(tr("Move to Layer"), edit::withMoved(at.session.document(), keys, layer), keys);
            at.session.setContainer(layer);
        };
    }

    static std::vector<actions::Action> make()
    {
        return {
            {.id = "layer.new",
             .text = tr("&New Layer"),
             .shortcuts = {QKeySequence("Ctrl+Shift+N")},
             .icon = "plus",
             .run = &add},
            {.id = "layer.duplicate", .text = tr("D&uplicate Layer"), .icon = "duplicate", .run = &duplicate},
            {.id = "layer.delete", .text = tr("&Delete Layer"), .icon = "delete", .run = &remove},
            {.id = "layer.merge-down", .text = tr("&Merge Down"), .enabled = hasNeighbour(-1), .run = &mergeDown},
            {.id = "layer.raise",
             .text = tr("&Raise Layer"),
             .icon = "forward",
             .enabled = hasNeighbour(1),
             .run = restacking(tr("Raise Layer"), edit::Stacking::Forward)},
            {.id = "layer.lower",
             .text = tr("&Lower Layer"),
             .icon = "backward",
             .enabled = hasNeighbour(-1),
             .run = restacking(tr("Lower Layer"), edit::Stacking::Backward)},
            {.id = "layer.move-up",
             .text = tr("Move Selection to Layer &Above"),
             .shortcuts = {QKeySequence("Shift+PgUp")},
             .enabled = hasNeighbour(1, true),
             .run = movingSelection(1)},
            {.id = "layer.move-down",
             .text = tr("Move Selection to Layer &Below"),
             .shortcuts = {QKeySequence("Shift+PgDown")},
             .enabled = hasNeighbour(-1, true),
             .run = movingSelection(-1)},
            {.id = "layer.show-all",
             .text = tr("&Show All"),
             .icon = "eye",
             .run = [](Context at) { at.session.edit(tr("Show All"), &edit::withAllShown); }},
            {.id = "layer.unlock-all",
             .text = tr("Unloc&k All"),
             .icon = "unlock",
             .run = [](Context at) { at.session.edit(tr("Unlock All"), &edit::withAllUnlocked); }},
        };
    }
};

const actions::ActionRegistration layerRegistration(&LayerActions::make);
const actions::ActionRegistration colouringRegistration(&LayerActions::colouring);

} // namespace
} // namespace spandrel::ui::menus
