#include "core/edit/drawing/resize.h"
#include "core/scene/evaluate.h"
#include "ui/actions/action.h"
#include "ui/canvas/canvas.h"
#include "ui/canvas/canvas_snapping.h"
#include "ui/canvas/view_settings.h"
#include "ui/session/session.h"
#include "ui/workspace/new_drawing.h"

namespace spandrel::ui::menus {
namespace {

class ViewActions {
    Q_DECLARE_TR_FUNCTIONS(ViewActions)

public:
    static std::vector<actions::Action> make()
    {
        ViewActions actions;
        actions.addZooms();
        actions.addAids();
        actions.addSnapping();
        return actions.m_all;
    }

private:
    using Context = const actions::ActionContext&;

    actions::Action& add(const char* id, const QString& text, const char* shortcuts, std::function<void(Context)> run)
    {
        actions::Action& action =
            m_all.emplace_back(actions::Action{.id = QString::fromLatin1(id), .text = text, .run = std::move(run)});
        if (*shortcuts != 0)
            action.shortcuts = QKeySequence::listFromString(QString::fromLatin1(shortcuts));
        return action;
    }

    actions::Action& addAid(const char* id, const QString& text, const char* shortcuts, Canvas::Aid aid)
    {
        actions::Action& action = add(id, text, shortcuts, [aid](Context context) {
            context.canvas.setShown(aid, !context.canvas.shows(aid));
            saveViewSettings(context.canvas);
        });
        action.checked = [aid](Context context) { return context.canvas.shows(aid); };
        return action;
    }

    void addUnit(const char* id, const QString& text, Unit unit)
    {
        actions::Action& action = add(id, text, "", [unit](Context context) {
            Document document = context.session.document();
            document.unit = unit;
            context.session.commit(tr("Change Unit"), document);
        });
        action.exclusive = true;
        action.checked = [unit](Context context) { return context.session.document().unit == unit; };
    }

    void addTarget(const char* id, const QString& text, edit::SnapTarget target)
    {
        actions::Action& action = add(id, text, "", [target](Context context) {
            context.canvas.snapping().targets ^= target;
            saveViewSettings(context.canvas);
        });
        action.enabled = [](Context context) { return context.canvas.snapping().enabled; };
        action.checked = [target](Context context) { return context.canvas.snapping().targets.testFlag(target); };
    }

    void addZooms()
    {
        add("view.zoom-in", tr("Zoom &In"),
            "Ctrl++; Ctrl+=; +; =", [](Context context) { context.canvas.zoomBySteps(1); });
        add("view.zoom-out", tr("Zoom &Out"), "Ctrl+-; -", [](Context context) { context.canvas.zoomBySteps(-1); });
        add("view.fit-page", tr("&Fit Page"), "Ctrl+0", [](Context context) { context.canvas.fitPage(); });
        add("view.actual-size", tr("&Actual Size"), "Ctrl+1", [](Context context) { context.canvas.setZoom(1); });
        add("view.fit-selection", tr("Fit S&election"), "Ctrl+2", [](Context context) {
            context.canvas.fit(edit::drawing::uprightBox(context.session.document(), context.session.selected()));
        }).enabled = actions::hasSelection;
        add("view.fit-drawing", tr("Fit &Drawing"), "Ctrl+3", [](Context context) {
            context.canvas.fit(evaluate(context.session.document())->bounds);
        }).enabled = [](Context context) { return !evaluate(context.session.document())->bounds.isEmpty(); };
    }

    void addAids()
    {
        addAid("view.pixel-preview", tr("&Pixel Preview"), "Ctrl+Alt+Y", Canvas::Aid::PixelPreview).tip =
            tr("Show the pixels that an export will have, and snap to them.");
        addAid("view.outlines", tr("Out&lines"), "Ctrl+Alt+W", Canvas::Aid::Outlines).tip =
            tr("Show every path as a thin line with no paint, also those that others hide.");
        addAid("view.rulers", tr("&Rulers"), "Ctrl+R", Canvas::Aid::Rulers);
        addUnit("view.unit-px", tr("&Pixels"), Unit::Pixels);
        addUnit("view.unit-mm", tr("&Millimetres"), Unit::Millimetres);
        addUnit("view.unit-in", tr("&Inches"), Unit::Inches);
        add("view.grid", tr("&Grid"), "Ctrl+'", [](Context context) {
            Document document = context.session.document();
            document.showsGrid = !document.showsGrid;
            context.session.commit(document.showsGrid ? tr("Show Grid") : tr("Hide Grid"), document);
            workspace::forgetSharedGrid();
        }).checked = [](Context context) { return context.session.document().showsGrid; };
        addAid("view.guides", tr("Guide&s"), "", Canvas::Aid::Guides).shortcuts = {
            QKeySequence(Qt::CTRL | Qt::Key_Semicolon)};
        add("view.remove-guides", tr("Re&move All Guides"), "", [](Context context) {
            Document document = context.session.document();
            document.guides.clear();
            context.session.commit(tr("Remove Guides"), document);
        }).enabled = [](Context context) { return !context.session.document().guides.empty(); };
    }

    void addSnapping()
    {
        add("view.snapping", tr("S&napping"), "%", [](Context context) {
            bool& enabled = context.canvas.snapping().enabled;
            enabled = !enabled;
            saveViewSettings(context.canvas);
            context.session.showMessage(enabled ? tr("Snapping is on.") : tr("Snapping is off."));
        }).checked = [](Context context) { return context.canvas.snapping().enabled; };
        addTarget("view.snap-grid", tr("The &Grid, While It Shows"), edit::SnapTarget::Grid);
        addTarget("view.snap-pixels", tr("Whole Pi&xels"), edit::SnapTarget::Pixels);
        addTarget("view.snap-guides", tr("G&uides"), edit::SnapTarget::Guides);
        addTarget("view.snap-nodes", tr("&Nodes"), edit::SnapTarget::Nodes);
        addTarget("view.snap-intersections", tr("&Intersections"), edit::SnapTarget::Intersections);
        addTarget("view.snap-edges", tr("Object &Edges"), edit::SnapTarget::Edges);
        addTarget("view.snap-alignment", tr("&Alignment with Other Objects"), edit::SnapTarget::Alignment);
        addTarget("view.snap-page", tr("The &Page"), edit::SnapTarget::Page);
    }

    std::vector<actions::Action> m_all;
};

const actions::ActionRegistration viewActions(&ViewActions::make);

} // namespace
} // namespace spandrel::ui::menus
