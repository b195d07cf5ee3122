#include "ui/actions/menu_layout.h"

#include "ui/widgets/plain_text.h"

#include <QCoreApplication>

namespace spandrel::ui::actions {
namespace {

struct MenuLayout {
    Q_DECLARE_TR_FUNCTIONS(MenuLayout)

public:
    static std::vector<MenuItem> make();
};

/// The panels' tabs stand in the order that they have in the Window menu.
// NOLINTNEXTLINE(readability-function-size): it is one list, with no logic.
std::vector<MenuItem> MenuLayout::make()
{
    const MenuItem separator;
    // clang-format off
    return {
        {"file", tr("&File"), {
            "file.new", "file.open",
            separator,
            "file.save", "file.save-as", "file.revert",
            separator,
            "file.place", "file.export", "file.export-again", "file.print",
            separator,
            {"pages", tr("Pag&es"), {
                "page.add", "page.duplicate", "page.delete",
                separator,
                "page.earlier", "page.later",
                separator,
                "page.previous", "page.next",
            }},
            "page.set-up", "page.fit", "file.credits",
            separator,
            "file.close", "file.quit",
        }},
        {"edit", tr("&Edit"), {
            "edit.undo", "edit.redo",
            separator,
            "edit.cut", "edit.copy", "edit.paste", "edit.paste-in-place", "edit.duplicate",
            {"linked", tr("Lin&ked Copies"), {
                "edit.linked-copy", "edit.repeat",
                separator,
                "edit.select-original", "edit.unlink",
            }},
            "edit.delete",
            separator,
            "edit.select-all", "edit.select-none", "edit.invert-selection",
            {"same", tr("Select &Same"), {
                "edit.select-same-fill", "edit.select-same-stroke",
            }},
            separator,
            "edit.recolour",
            separator,
            "edit.shortcuts",
        }},
        {"view", tr("&View"), {
            "view.zoom-in", "view.zoom-out", "view.fit-page", "view.actual-size", "view.fit-selection",
            "view.fit-drawing", "view.fit-pages",
            {"rotate", tr("Rotate and Mirror"), {
                "view.rotate-left", "view.rotate-right", "view.mirror", "view.upright",
            }},
            separator,
            "view.pixel-preview", "view.outlines", "view.dim-outside", "view.unfilled", "view.gaps",
            separator,
            "view.rulers",
            {"unit", tr("&Unit"), {
                "view.unit-px", "view.unit-mm", "view.unit-in",
            }},
            "view.grid", "view.guides", "view.remove-guides", "view.symmetry",
            separator,
            "view.snapping",
            {"snap", tr("Snap &To"), {
                "view.snap-grid", "view.snap-pixels", "view.snap-guides", "view.snap-nodes", "view.snap-intersections",
                "view.snap-edges", "view.snap-alignment", "view.snap-page",
            }},
        }},
        {"object", tr("&Object"), {
            "object.group", "object.ungroup",
            separator,
            {"order", tr("&Order"), {
                "object.to-front", "object.forward", "object.backward", "object.to-back",
            }},
            {"flip", tr("&Flip and Rotate"), {
                "object.flip-horizontal", "object.flip-vertical", "object.rotate-right", "object.rotate-left",
            }},
            "object.transform-again", "object.duplicate-again",
            {"align", tr("&Align"), {
                "object.align-left", "object.align-centre", "object.align-right", "object.align-top",
                "object.align-middle", "object.align-bottom",
            }},
            {"align-to", tr("Align &Relative To"), {
                "object.align-to-selection", "object.align-to-key", "object.align-to-page",
            }},
            {"distribute", tr("&Distribute"), {
                "object.space-across", "object.space-down", "object.spread-across", "object.spread-down",
            }},
            separator,
            {"clip", tr("&Clip"), {
                "clip.set", "clip.edit", "clip.release", "clip.remove", "clip.on", "clip.invert", "clip.even-odd",
            }},
            separator,
            {"mask", tr("&Mask"), {
                "object.set-mask", "object.set-alpha-mask", "object.release-mask",
            }},
            {"pattern", tr("Patter&n"), {
                "pattern.make", "pattern.edit", "pattern.finish",
            }},
            "object.effects", "object.antialias", "object.paper-to-transparent",
            separator,
            "style.swap", "style.reset",
            separator,
            "object.describe", "object.hide", "object.lock",
        }},
        {"path", tr("&Path"), {
            "path.union", "path.intersect", "path.subtract", "path.exclude", "path.divide",
            separator,
            "path.stroke-to-path", "path.offset", "path.simplify", "path.break-apart", "path.join", "path.trim",
            "path.trim-with",
            separator,
            "path.taper", "path.even-width", "path.thicker", "path.thinner", "path.trim-overshoots",
            separator,
            "path.convert", "path.freeze-fill",
            separator,
            "path.trace", "path.outline-to-strokes",
        }},
        {"text", tr("&Text"), {
            "text.on-path", "text.in-shapes", "text.edit-path", "text.release",
            separator,
            "text.replace-font",
        }},
        {"layer", tr("&Layer"), {
            "layer.new", "layer.duplicate", "layer.delete", "layer.merge-down",
            separator,
            "layer.new-colour", "layer.reference", "layer.clip-to-below", "layer.fill-all",
            separator,
            "layer.raise", "layer.lower",
            separator,
            "layer.move-up", "layer.move-down",
            separator,
            "layer.show-all", "layer.unlock-all",
        }},
        {"window", tr("&Window"), {
            "panel.style", "panel.object", "panel.text", "panel.rendering", "panel.layers", "panel.swatches",
            "panel.history", "panel.page", "panel.exports", "panel.pixel-inspector",
            separator,
            "window.lock-panels", "window.reset-layout",
            separator,
            {"theme", tr("&Theme"), {
                "theme.system", "theme.light", "theme.dark",
            }},
            separator,
            "window.next-tab", "window.previous-tab",
        }},
        {"help", tr("&Help"), {
            "help.manual", "help.commands",
            separator,
            "sample.lighthouse", "sample.arch", "sample.fish", "sample.cartoon",
            separator,
            "help.about",
        }},
    };
    // clang-format on
}

QString submenuOf(const QString& actionId)
{
    for (const MenuItem& menu : menuBar())
        for (const MenuItem& item : menu.items)
            if (!item.items.empty() && item.actionIds().contains(actionId))
                return item.title;
    return {};
}

} // namespace

QStringList MenuItem::actionIds() const
{
    if (items.empty() && !isSeparator())
        return {id};
    QStringList ids;
    for (const MenuItem& item : items)
        ids += item.actionIds();
    return ids;
}

const std::vector<MenuItem>& menuBar()
{
    static const std::vector<MenuItem> menus = MenuLayout::make();
    return menus;
}

QStringList actionsOfMenu(const QString& menuId)
{
    const auto menu = std::ranges::find(menuBar(), menuId, &MenuItem::id);
    return menu != menuBar().end() ? menu->actionIds() : QStringList();
}

qsizetype placeInMenus(const QString& actionId)
{
    static const QStringList ids = MenuItem("bar", {}, menuBar()).actionIds();
    return ids.indexOf(actionId);
}

QString titleOf(const Action& action)
{
    const QString heading = action.category.isEmpty() ? widgets::bareText(submenuOf(action.id)) : action.category;
    const QString text = widgets::bareText(action.text);
    return heading.isEmpty() ? text : MenuLayout::tr("%1: %2").arg(heading, text);
}

} // namespace spandrel::ui::actions
