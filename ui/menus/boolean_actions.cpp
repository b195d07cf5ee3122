#include "core/document/failure.h"
#include "core/edit/clipping/booleans.h"
#include "core/edit/clipping/compound_paths.h"
#include "core/scene/evaluate.h"
#include "ui/actions/editing.h"
#include "ui/dialogs/preview_dialog.h"
#include "ui/widgets/plain_text.h"
#include "ui/work/waiting.h"

#include <QCoreApplication>

namespace spandrel::ui::menus {
namespace {

class BooleanActions {
    Q_DECLARE_TR_FUNCTIONS(BooleanActions)

public:
    static std::vector<actions::Action> make()
    {
        return {
            boolean("union", tr("&Union"), "Ctrl+Alt+U", tr("Join the objects into one shape."),
                    overlay::BooleanOp::Union),
            boolean("intersect", tr("&Intersect"), "Ctrl+Alt+I", tr("Keep only what all the objects cover."),
                    overlay::BooleanOp::Intersect),
            boolean("subtract", tr("&Subtract"), "Ctrl+Alt+S", tr("Cut the upper objects out of the lowest."),
                    overlay::BooleanOp::Subtract),
            boolean("exclude", tr("&Exclude"), "Ctrl+Alt+X", tr("Join the objects, and drop where two overlap."),
                    overlay::BooleanOp::Exclude),
            entry("divide", tr("&Divide"), "Ctrl+Alt+V", tr("Cut the lowest object into pieces along the others."), 2,
                  reshaping(tr("Divide"), edit::clipping::withDivided)),
            entry("stroke-to-path", tr("Stro&ke to Path"), "Ctrl+Alt+C", tr("Turn each stroke into a filled shape."), 1,
                  reshaping(tr("Stroke to Path"), edit::clipping::withStrokesAsPaths)),
            entry("offset", tr("&Offset…"), "Ctrl+Alt+O", tr("Grow or shrink shapes by a distance."), 1,
                  [settings = OffsetSettings{}](const actions::ActionContext& context) mutable {
                      offset(context, settings);
                  }),
            entry("simplify", tr("Si&mplify…"), "Ctrl+L", tr("Redraw paths with fewer nodes."), 1,
                  [tolerance = 0.5](const actions::ActionContext& context) mutable { simplify(context, tolerance); }),
            entry("break-apart", tr("&Break Apart"), "Ctrl+Alt+B", tr("Make each separate part of a path an object."),
                  1, reshaping(tr("Break Apart"), edit::clipping::withBrokenApart)),
            entry("join", tr("&Join into One Path"), "Ctrl+J",
                  tr("Make the shapes one path, and join ends that touch."), 1,
                  reshaping(tr("Join into One Path"), edit::clipping::withJoined)),
        };
    }

private:
    struct OffsetSettings {
        double distance = 4;
        int corners = 0;
    };

    static actions::Action entry(const QString& name, const QString& text, const char* keys, const QString& tip,
                                 std::size_t operands, actions::ActionBody run)
    {
        return {.id = "path." + name,
                .text = text,
                .shortcuts = {QKeySequence(keys)},
                .icon = "path-" + name,
                .tip = tip,
                .enabled = actions::selectsAtLeast(operands),
                .run = std::move(run)};
    }

    static actions::Action boolean(const QString& name, const QString& text, const char* keys, const QString& tip,
                                   overlay::BooleanOp op)
    {
        const auto combine = [op](const Document& document, const KeySet& selection) {
            return combined(document, selection, op);
        };
        return entry(name, text, keys, tip, op == overlay::BooleanOp::Union ? 1 : 2,
                     reshaping(widgets::bareText(text), combine));
    }

    /// Very many edges can take seconds, so the operation runs in the background and can be cancelled.
    static actions::ActionBody
    reshaping(const QString& label, const std::function<edit::Restructured(const Document&, const KeySet&)>& operation)
    {
        return [=](const actions::ActionContext& context) {
            Session& session = context.session;

            const auto result =
                work::computedInBackground(context.window, tr("%1…").arg(label),
                                           [operation, document = session.settledDocument(),
                                            keys = session.selection()] { return operation(document, keys); });
            if (!result)
                return;
            session.commitAndSelect(label, result->document, result->made);
            if (result->made.empty())
                session.showMessage(tr("Nothing is left of the objects."));
        };
    }

    static edit::Restructured combined(const Document& document, const KeySet& selection, overlay::BooleanOp op)
    {
        std::vector<NodeKey> operands;
        for (const Located& place : edit::outermost(document, selection))
            operands.push_back(place.node->key);
        edit::Restructured result = edit::clipping::withCombined(document, operands, op);
        if (result.made.empty() && op == overlay::BooleanOp::Intersect)
            throw Failure(tr("The objects have no area in common."));
        if (result.made.empty() && op == overlay::BooleanOp::Union)
            throw Failure(tr("The selection encloses no area."));
        return result;
    }

    static void offset(const actions::ActionContext& context, OffsetSettings& settings)
    {
        dialogs::PreviewDialog dialog(context.canvas, tr("Offset"));
        dialog.addLength(tr("&Distance:"), settings.distance, -100'000, 1);
        dialog.addChoice(tr("C&orners:"), {tr("Round"), tr("Sharp"), tr("Cut off")}, settings.corners);
        dialog.run([&]() -> dialogs::PreviewDialog::Operation {
            return [settings, keys = context.session.selection()](const Document& document) {
                constexpr std::array joins{LineJoin::Round, LineJoin::Miter, LineJoin::Bevel};
                const LineJoin join = joins.at(static_cast<std::size_t>(settings.corners));
                return dialogs::PreviewDialog::Outcome{
                    edit::clipping::withOffset(document, keys, settings.distance, join).document,
                    tr("A negative distance shrinks.")};
            };
        });
    }

    static qsizetype nodeCount(const Node& node)
    {
        qsizetype count = 0;
        if (const Group* group = node.group())
            for (const NodePtr& child : group->children)
                count += nodeCount(*child);
        for (const Shape& shape : shapesOf(node))
            count += std::ssize(shape.path.anchors());
        return count;
    }

    static dialogs::PreviewDialog::Outcome simplified(const Document& document, const KeySet& keys, double tolerance)
    {
        const auto nodesIn = [&](const Document& version) {
            qsizetype count = 0;
            for (const Located& place : locateAll(version, keys))
                count += nodeCount(*place.node);
            return count;
        };
        const Document after = edit::clipping::withSimplified(document, keys, tolerance).document;
        return {after, tr("%L1 nodes become %L2.").arg(nodesIn(document)).arg(nodesIn(after))};
    }

    static void simplify(const actions::ActionContext& context, double& tolerance)
    {
        dialogs::PreviewDialog dialog(context.canvas, tr("Simplify"));
        dialog.addLength(tr("&Tolerance:"), tolerance, 0.01, 0.25);
        dialog.run([&]() -> dialogs::PreviewDialog::Operation {
            return [tolerance, keys = context.session.selection()](const Document& document) {
                return simplified(document, keys, tolerance);
            };
        });
    }
};

const actions::ActionRegistration booleanActions(&BooleanActions::make);

} // namespace
} // namespace spandrel::ui::menus
