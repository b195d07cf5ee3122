#include "core/edit/effects.h"
#include "ui/actions/menu_layout.h"
#include "ui/canvas/canvas.h"
#include "ui/panels/form_panel.h"
#include "ui/panels/panel.h"
#include "ui/session/selection.h"

#include <QAbstractButton>
#include <QCoreApplication>

namespace spandrel::ui::panels {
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
        addActionRow({"align-left", "align-centre", "align-right", "align-top", "align-middle", "align-bottom"});
        addActionRow({"space-across", "space-down", "spread-across", "spread-down"});
        addHeading(tr("Effects"));
        addBlur();
        addShadow();
        addAntialias();
    }

private:
    using Kind = raster::Effect::Kind;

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

    std::optional<raster::Effect> effect(Kind kind) const
    {
        return hasObjects() ? edit::effectOnPage(session().selected().front(), kind) : std::nullopt;
    }

    raster::Effect shadow() const
    {
        return effect(Kind::DropShadow)
            .value_or(raster::Effect{Kind::DropShadow, {4, 4}, {4, 6}, Color::black().withAlpha(0.4F)});
    }

    void setEffect(Kind kind, const std::optional<raster::Effect>& value)
    {
        const QString label = kind == Kind::Blur ? tr("Blur") : tr("Drop Shadow");
        session().commit(label, edit::withEffect(session().document(), movableSelection(session()), kind, value),
                         label);
    }

    template <typename Value> void setShadow(Value raster::Effect::*field, Value value)
    {
        raster::Effect changed = shadow();
        changed.*field = value;
        setEffect(Kind::DropShadow, changed);
    }

    void addBlur()
    {
        QWidget* blur = slider(
            tr("Blur"), blurRange(), [this] { return effect(Kind::Blur).value_or(raster::Effect{}).deviation.x; },
            [this](double size) {
                setEffect(Kind::Blur,
                          size > 0 ? std::optional(raster::Effect{.deviation = {size, size}}) : std::nullopt);
            });
        addRow(tr("Blur"), blur);
        enableWhen(blur, [this] { return hasObjects(); });
    }

    static widgets::NumberRange blurRange() { return {0, 50, 1, tr(" px"), 0.5}; }

    void addShadow()
    {
        const auto isOn = [this] { return effect(Kind::DropShadow).has_value(); };
        QWidget* on = controls().toggle(tr("Drop shadow"), isOn, [this](bool wanted) {
            setEffect(Kind::DropShadow, wanted ? std::optional(shadow()) : std::nullopt);
        });
        QWidget* color = controls().color(
            tr("Shadow colour"), [this] { return shadow().shadowColor; },
            [this](Color picked) { setShadow(&raster::Effect::shadowColor, picked); });
        const auto offset = [this](const QString& name, double Point::*axis) {
            return number(
                name, {-1000, 1000, 1, tr(" px")}, [this, axis] { return shadow().shadowOffset.*axis; },
                [this, axis](double value) {
                    Point moved = shadow().shadowOffset;
                    moved.*axis = value;
                    setShadow(&raster::Effect::shadowOffset, moved);
                });
        };
        QWidget* offsets = sideBySide({offset(tr("Shadow across"), &Point::x), offset(tr("Shadow down"), &Point::y)});
        QWidget* softness = slider(
            tr("Shadow softness"), blurRange(), [this] { return shadow().deviation.x; },
            [this](double size) {
                setShadow(&raster::Effect::deviation, Point{size, size});
            });
        addRow({}, sideBySide({on, color}));
        addRow(tr("Offset"), offsets);
        addRow(tr("Softness"), softness);
        enableWhen(on, [this] { return hasObjects(); });
        for (QWidget* control : {color, offsets, softness})
            enableWhen(control, isOn);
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
