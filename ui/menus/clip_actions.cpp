#include "ui/actions/editing.h"
#include "ui/canvas/canvas.h"
#include "ui/dialogs/preview_dialog.h"
#include "ui/tools/clip/clip_commands.h"

namespace spandrel::ui::menus {
namespace {

class ClipActions {
    Q_DECLARE_TR_FUNCTIONS(ClipActions)

public:
    static std::vector<actions::Action> make()
    {
        using Context = const actions::ActionContext&;
        actions::Action set = entry("set", tr("&Set Clip"), "Ctrl+7",
                                    tr("Clip the selection, or else the layer, to the topmost selected object."),
                                    actions::restructuringSelection(tr("Set Clip"), edit::clipping::withClipSet));
        set.enabled = actions::hasSelection;
        return {
            set,
            entry("edit", tr("&Edit Clip"), "", tr("Move and reshape the clip apart from its content."), edit),
            entry("release", tr("&Release Clip"), "Ctrl+Alt+7", tr("Make the clip's region an object again."),
                  [](Context context) { tools::clip::ClipCommands(context.session).release(); }),
            entry("remove", tr("Re&move Clip"), "", tr("Take the clip away, with its region."),
                  [](Context context) { tools::clip::ClipCommands(context.session).remove(); }),
            toggle("on", tr("Clip &On"), tr("A clip that is off hides nothing."), &tools::clip::ClipCommands::isOn,
                   &tools::clip::ClipCommands::setOn),
            toggle("invert", tr("&Invert Clip"), tr("Hide the inside and show the outside."),
                   &tools::clip::ClipCommands::isInverted, &tools::clip::ClipCommands::setInverted),
            toggle("even-odd", tr("E&ven-Odd Clip"), tr("Where the region overlaps itself, it has a hole."),
                   &tools::clip::ClipCommands::isEvenOdd, &tools::clip::ClipCommands::setEvenOdd),
            {.id = "path.trim",
             .text = tr("&Trim to Region"),
             .icon = "path-trim",
             .tip = tr("Cut away what the clip hides, and remove the clip."),
             .inContextMenu = true,
             .enabled = hasClip,
             .run = [](Context context) { tools::clip::ClipCommands(context.session).trim(context.window); }},
            {.id = "path.trim-with",
             .text = tr("Trim &with Clipper…"),
             .tip = tr("Trim to the region, with your choice of algorithm for straight edges."),
             .enabled = hasClip,
             .run = [picks = Picks{}](Context context) mutable { trimWithChoice(context, picks); }},
        };
    }

private:
    struct Picks {
        int lines = 0;
        int polygons = 0;

        edit::clipping::ClipperChoice choice() const
        {
            return {static_cast<edit::clipping::LineClipper>(lines),
                    static_cast<edit::clipping::PolygonClipper>(polygons)};
        }
    };

    static bool hasClip(const actions::ActionContext& context)
    {
        return !tools::clip::ClipCommands(context.session).isEmpty();
    }

    static actions::Action entry(const QString& name, const QString& text, const char* keys, const QString& tip,
                                 actions::ActionBody run)
    {
        return {.id = "clip." + name,
                .text = text,
                .shortcuts = {QKeySequence(keys)},
                .tip = tip,
                .inContextMenu = true,
                .enabled = hasClip,
                .run = std::move(run)};
    }

    static actions::Action toggle(const QString& name, const QString& text, const QString& tip,
                                  bool (tools::clip::ClipCommands::*get)() const,
                                  void (tools::clip::ClipCommands::*set)(bool) const)
    {
        actions::Action action = entry(name, text, "", tip, [get, set](const actions::ActionContext& context) {
            const tools::clip::ClipCommands commands(context.session);
            (commands.*set)(!(commands.*get)());
        });
        action.checked = [get](const actions::ActionContext& context) {
            return (tools::clip::ClipCommands(context.session).*get)();
        };
        return action;
    }

    static void edit(const actions::ActionContext& context)
    {
        Session& session = context.session;
        const tools::clip::ClipCommands commands(session);
        if (commands.isEmpty())
            return;
        const NodeKey owner = commands.clips().front().owner;
        if (locate(session.document(), owner)->node->isLayer()) {
            session.select({});
            session.setContainer(owner);
        } else {
            session.select({owner});
        }
        context.canvas.setTool(QStringLiteral("clip"));
    }

    template <typename Clipper> static QStringList titlesUpTo(Clipper last)
    {
        QStringList titles;
        for (int i = 0; i <= static_cast<int>(last); ++i)
            titles.append(edit::clipping::titleOf(static_cast<Clipper>(i)));
        return titles;
    }

    static void trimWithChoice(const actions::ActionContext& context, Picks& picks)
    {
        dialogs::PreviewDialog dialog(context.canvas, tr("Trim with Clipper"));
        dialog.addChoice(tr("Straight &lines:"), titlesUpTo(edit::clipping::LineClipper::CyrusBeck), picks.lines);
        dialog.addChoice(tr("&Polygons:"), titlesUpTo(edit::clipping::PolygonClipper::GreinerHormann), picks.polygons);
        const auto outcome = dialog.run([&]() -> dialogs::PreviewDialog::Operation {
            return [owners = tools::clip::ClipCommands(context.session).owners(),
                    choice = picks.choice()](const Document& document) {
                const edit::clipping::Trimmed trimmed = edit::clipping::trimmedToClips(document, owners, choice);
                return dialogs::PreviewDialog::Outcome{trimmed.document, tools::clip::ClipCommands::summaryOf(trimmed)};
            };
        });
        if (outcome)
            context.session.showMessage(outcome->remark);
    }
};

const actions::ActionRegistration clipActions(&ClipActions::make);

} // namespace
} // namespace spandrel::ui::menus
