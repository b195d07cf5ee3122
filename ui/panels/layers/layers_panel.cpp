#include "core/edit/structure.h"
#include "ui/actions/menu_layout.h"
#include "ui/canvas/canvas.h"
#include "ui/panels/form_panel.h"
#include "ui/panels/layers/layer_search.h"
#include "ui/panels/layers/layer_tree.h"
#include "ui/panels/panel.h"
#include "ui/theme/icon.h"

#include <QAbstractButton>
#include <QComboBox>
#include <QListWidget>
#include <QMenu>
#include <QVBoxLayout>

namespace spandrel::ui::panels::layers {
namespace {

/// The row above the tree: the blend mode and opacity of what is highlighted, and the layers' commands.
class LayerControls : public FormPanel {
    Q_DECLARE_TR_FUNCTIONS(LayersPanel)

public:
    LayerControls(Canvas& canvas, const LayerTree& tree) : FormPanel(canvas.session()), m_tree(tree)
    {
        connect(&session(), &Session::containerChanged, this, [this] { refresh(); });
        QWidget* blend = choice(
            tr("Blend mode"),
            {tr("Normal"), tr("Multiply"), tr("Screen"), tr("Overlay"), tr("Darken"), tr("Lighten"), tr("Colour dodge"),
             tr("Colour burn"), tr("Hard light"), tr("Soft light"), tr("Difference"), tr("Exclusion"), tr("Hue"),
             tr("Saturation"), tr("Colour"), tr("Luminosity"), tr("Add")},
            [this] { return static_cast<int>(subject()->blend); },
            [this](int mode) { change(tr("Blend Mode"), &Node::blend, static_cast<BlendMode>(mode)); });
        blend->setToolTip(tr("Blend mode"));
        QWidget* opacity = number(
            tr("Opacity"), {0, 100, 0, tr("%"), 5}, [this] { return subject()->opacity * 100.0; },
            [this](double percent) { change(tr("Opacity"), &Node::opacity, static_cast<float>(percent / 100)); });
        opacity->setFixedWidth(fontMetrics().horizontalAdvance("100%") + 32);
        const actions::ActionContext context{session(), canvas, this};
        const auto buttonFor = [&](const char* id) {
            const actions::Action action = actions::registeredAction(id);
            return controls().button(
                actions::titleOf(action), [action, context] { action.run(context); }, action.icon);
        };
        const actions::Action clipping = actions::registeredAction("layer.clip-to-below");
        QWidget* clip = controls().toggle(
            actions::titleOf(clipping), [clipping, context] { return clipping.checked(context); },
            [clipping, context](bool) { clipping.run(context); }, "layer-clip");
        enableWhen(clip, [clipping, context] { return clipping.enabled(context); });
        QWidget* remove = controls().button(
            tr("Delete"),
            [this, context] {
                if (session().selection().empty())
                    actions::registeredAction("layer.delete").run(context);
                else
                    session().commit(tr("Delete"), edit::withDeleted(session().document(), session().selection()));
            },
            "delete");
        QWidget* row =
            sideBySide({blend, opacity, clip, buttonFor("layer.new-colour"), buttonFor("layer.new"), remove});
        row->layout()->setSpacing(2);
        addRow({}, row);
        widget()->layout()->setContentsMargins(10, 6, 6, 6);
        setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
        setFixedHeight(widget()->sizeHint().height());
    }

private:
    NodePtr subject() const
    {
        if (!session().selected().empty())
            return session().selected().back().node;
        const auto layer = locate(session().document(), session().currentLayer());
        return layer ? layer->node : session().document().root;
    }

    template <typename Value> void change(const QString& label, Value Node::*field, Value value)
    {
        const auto set = [&](Node& node, const Located&) { node.*field = value; };
        session().commit(label, withEdited(session().document(), m_tree.subjects(), set), label);
    }

    const LayerTree& m_tree;
};

/// A row of an object must not offer to delete the whole layer where the user looks for Delete.
std::vector<actions::Action> rowActions(bool forObject)
{
    const QStringList forObjects{"edit.duplicate", "edit.delete",   "object.group",
                                 "object.ungroup", "layer.move-up", "layer.move-down"};
    std::vector<actions::Action> actions = actions::registeredActions();
    const QStringList ids = forObject ? forObjects : actions::actionsOfMenu("layer");
    std::erase_if(actions, [&](const actions::Action& action) { return !ids.contains(action.id); });
    std::ranges::sort(actions, {}, [&](const actions::Action& action) { return ids.indexOf(action.id); });
    return actions;
}

void showRowMenu(LayerTree& tree, Canvas& canvas, QPoint position)
{
    auto* menu = new QMenu(&tree);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    const QPersistentModelIndex index = tree.indexAt(position);
    if (index.isValid()) {
        const NodePtr node = tree.layers().nodeAt(index);
        menu->addAction(LayerControls::tr("Re&name") + "\tF2", &tree, [&tree, index] { tree.edit(index); });
        menu->addAction(theme::icon("eye"), node->visible ? LayerControls::tr("&Hide") : LayerControls::tr("S&how"),
                        &tree, [&tree, index] { tree.toggle(index, tree.subjects(), &Node::visible); });
        menu->addAction(theme::icon("lock"), node->locked ? LayerControls::tr("Unl&ock") : LayerControls::tr("L&ock"),
                        &tree, [&tree, index] { tree.toggle(index, tree.subjects(), &Node::locked); });
        menu->addSeparator();
    }
    const actions::ActionContext context{canvas.session(), canvas, &tree};
    for (const actions::Action& action : rowActions(index.isValid() && !tree.layers().nodeAt(index)->isLayer())) {
        if (action.enabled && !action.enabled(context))
            continue;
        QAction* item = menu->addAction(theme::icon(action.icon), action.text, &tree,
                                        [action, context] { context.session.attempt([&] { action.run(context); }); });
        item->setCheckable(static_cast<bool>(action.checked));
        item->setChecked(action.checked && action.checked(context));
    }
    menu->popup(tree.viewport()->mapToGlobal(position));
}

QWidget* makeLayersPanel(Session& session, Canvas& canvas)
{
    auto* panel = new QWidget;
    auto* tree = new LayerTree(session);
    tree->setContextMenuPolicy(Qt::CustomContextMenu);
    QObject::connect(tree, &QWidget::customContextMenuRequested, tree,
                     [tree, &canvas](QPoint position) { showRowMenu(*tree, canvas, position); });
    auto* column = new QVBoxLayout(panel);
    column->setContentsMargins({});
    column->setSpacing(0);
    column->addWidget(new LayerControls(canvas, *tree));
    auto* search = new LayerSearch(session, *tree);
    auto* searchRow = new QHBoxLayout;
    searchRow->setContentsMargins(10, 0, 6, 6);
    searchRow->addWidget(search);
    column->addLayout(searchRow);
    column->addWidget(tree);
    column->addWidget(search->results());
    return panel;
}

const PanelRegistration layersPanel([] {
    return Panel{.id = "layers",
                 .title = LayerControls::tr("Layers"),
                 .shortcut = QKeySequence("Ctrl+Shift+L"),
                 .create = &makeLayersPanel};
});

} // namespace
} // namespace spandrel::ui::panels::layers
