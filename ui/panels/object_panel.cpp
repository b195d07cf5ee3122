#include "ui/actions/menu_layout.h"
#include "ui/canvas/canvas.h"
#include "ui/panels/effects/effect_form.h"
#include "ui/panels/panel.h"

#include <QAbstractButton>
#include <QCoreApplication>

namespace spandrel::ui::panels {
namespace {

class ObjectPanel : public effects::EffectForm {
    Q_DECLARE_TR_FUNCTIONS(ObjectPanel)

public:
    explicit ObjectPanel(Canvas& canvas) : EffectForm(canvas.session()), m_canvas(canvas)
    {
        addNote([this] {
            return hasObjects() ? QString() : tr("Select something to line it up or to give it an effect.");
        });
        addHeading(tr("Align and distribute"));
        addActionRow({"align-left", "align-centre", "align-right", "align-top", "align-middle", "align-bottom"});
        addActionRow({"space-across", "space-down", "spread-across", "spread-down"});
        addHeading(tr("Effects"));
        addEffectRows();
        addAntialias();
    }

private:
    bool hasObjects() const { return !session().selection().empty(); }

    void addActionRow(const QStringList& names)
    {
        QList<QWidget*> row;
        for (const QString& name : names)
            row.append(actionButton(actions::registeredAction("object." + name)));
        addRow({}, sideBySide(row));
    }

    QWidget* actionButton(const actions::Action& action)
    {
        const actions::ActionContext context{session(), m_canvas, this};
        QAbstractButton* button = controls().button(
            actions::titleOf(action), [action, context] { action.run(context); }, action.icon);
        button->setStatusTip(action.tip);
        button->setIconSize({24, 24});
        button->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
        enableWhen(button, [action, context] { return action.enabled(context); });
        return button;
    }

    void addAntialias()
    {
        const actions::Action action = actions::registeredAction("object.antialias");
        const actions::ActionContext context{session(), m_canvas, this};
        QWidget* box = controls().toggle(
            widgets::bareText(action.text), [action, context] { return action.checked(context); },
            [action, context](bool) { action.run(context); });
        box->setStatusTip(action.tip);
        addRow({}, box);
        enableWhen(box, [this] { return hasObjects(); });
    }

    Canvas& m_canvas;
};

const PanelRegistration objectPanel([] {
    return Panel{.id = "object",
                 .title = ObjectPanel::tr("Object"),
                 .shortcut = QKeySequence("Ctrl+Shift+O"),
                 .place = Panel::Place::UpperRight,
                 .create = [](Session&, Canvas& canvas) { return new ObjectPanel(canvas); }};
});

} // namespace
} // namespace spandrel::ui::panels
