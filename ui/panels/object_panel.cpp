#include "core/edit/effects.h"
#include "ui/actions/object_actions.h"
#include "ui/canvas/canvas.h"
#include "ui/panels/form_panel.h"
#include "ui/panels/panel.h"
#include "ui/theme/icon.h"
#include "ui/widgets/color_button.h"
#include "ui/widgets/plain_text.h"

#include <QCheckBox>
#include <QCoreApplication>
#include <QDoubleSpinBox>

namespace spandrel {
namespace {

class ObjectPanel : public FormPanel {
    Q_DECLARE_TR_FUNCTIONS(ObjectPanel)

public:
    explicit ObjectPanel(Canvas& canvas) : FormPanel(canvas.session()), m_canvas(canvas)
    {
        addNote([this] {
            return hasObjects() ? QString() : tr("Select something to line it up or to give it an effect.");
        });
        addHeading(tr("Align and distribute"));
        QMap<QString, QList<QWidget*>> rows;
        for (const Action& action : alignActions())
            rows[action.submenu].append(actionButton(action));
        for (const QList<QWidget*>& row : rows)
            addRow({}, sideBySide(row));
        addHeading(tr("Effects"));
        addBlur();
        addShadow();
        addAntialias();
    }

private:
    using Kind = Effect::Kind;

    bool hasObjects() const { return !session().selection().empty(); }

    QWidget* actionButton(const Action& action)
    {
        auto* button = new QToolButton;
        button->setAccessibleName(tr("%1: %2").arg(bareText(action.submenu), bareText(action.text)));
        button->setToolTip(button->accessibleName());
        button->setStatusTip(action.tip);
        button->setIcon(icon(action.icon));
        button->setIconSize({24, 24});
        button->setAutoRaise(true);
        button->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
        const ActionContext context{session(), m_canvas, this};
        connect(button, &QToolButton::clicked, this, [action, context] { action.run(context); });
        enableWhen(button, [action, context] { return action.enabled(context); });
        return button;
    }

    std::optional<Effect> effect(Kind kind) const
    {
        return hasObjects() ? effectOnPage(session().selected().front(), kind) : std::nullopt;
    }

    Effect shadow() const
    {
        return effect(Kind::DropShadow)
            .value_or(Effect{Kind::DropShadow, {4, 4}, {4, 6}, Color::black().withAlpha(0.4F)});
    }

    void setEffect(Kind kind, const std::optional<Effect>& value)
    {
        const QString label = kind == Kind::Blur ? tr("Blur") : tr("Drop Shadow");
        session().commit(label, withEffect(session().document(), session().selection(), kind, value), label);
    }

    template <typename Value> void setShadow(Value Effect::*field, Value value)
    {
        Effect changed = shadow();
        changed.*field = value;
        setEffect(Kind::DropShadow, changed);
    }

    void addBlur()
    {
        QWidget* blur = slider(
            tr("Blur"), blurRange(), [this] { return effect(Kind::Blur).value_or(Effect{}).deviation.x; },
            [this](double size) {
                setEffect(Kind::Blur, size > 0 ? std::optional(Effect{.deviation = {size, size}}) : std::nullopt);
            });
        addRow(tr("Blur"), blur);
        enableWhen(blur, [this] { return hasObjects(); });
    }

    static Range blurRange() { return {0, 50, 1, tr(" px"), 0.5}; }

    void addShadow()
    {
        const auto isOn = [this] { return effect(Kind::DropShadow).has_value(); };
        QWidget* on = toggle(tr("Drop shadow"), isOn, [this](bool wanted) {
            setEffect(Kind::DropShadow, wanted ? std::optional(shadow()) : std::nullopt);
        });
        auto* color = new ColorButton(tr("Shadow colour"));
        onRefresh([this, color] { color->setColor(shadow().shadowColor); });
        connect(color, &ColorButton::colorPicked, this,
                [this](Color picked) { setShadow(&Effect::shadowColor, picked); });
        connect(color, &ColorButton::pickFinished, &session(), &Session::endMerging);
        const auto offset = [this](const QString& name, double Point::*axis) {
            return number(
                name, {-1000, 1000, 1, tr(" px")}, [this, axis] { return shadow().shadowOffset.*axis; },
                [this, axis](double value) {
                    Point moved = shadow().shadowOffset;
                    moved.*axis = value;
                    setShadow(&Effect::shadowOffset, moved);
                });
        };
        QWidget* offsets = sideBySide({offset(tr("Shadow across"), &Point::x), offset(tr("Shadow down"), &Point::y)});
        QWidget* softness = slider(
            tr("Shadow softness"), blurRange(), [this] { return shadow().deviation.x; },
            [this](double size) {
                setShadow(&Effect::deviation, Point{size, size});
            });
        addRow({}, sideBySide({on, color}));
        addRow(tr("Offset"), offsets);
        addRow(tr("Softness"), softness);
        enableWhen(on, [this] { return hasObjects(); });
        for (QWidget* control : {static_cast<QWidget*>(color), offsets, softness})
            enableWhen(control, isOn);
    }

    void addAntialias()
    {
        const Action action = antialiasAction();
        const ActionContext context{session(), m_canvas, this};
        QWidget* box = toggle(
            bareText(action.text), [action, context] { return action.checked(context); },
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
                 .order = 110,
                 .create = [](Session&, Canvas& canvas) { return new ObjectPanel(canvas); }};
});

} // namespace
} // namespace spandrel
