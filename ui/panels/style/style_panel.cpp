#include "ui/canvas/canvas.h"
#include "ui/canvas/tool.h"
#include "ui/panels/panel.h"
#include "ui/panels/style/stop_bar.h"
#include "ui/panels/style/stroke_form.h"
#include "ui/widgets/color_picker.h"
#include "ui/widgets/swatch.h"

#include <QComboBox>
#include <QCoreApplication>
#include <QPainter>
#include <QToolButton>

namespace spandrel::ui::panels::style {
namespace {

enum class PaintKind : std::uint8_t { None, Flat, Linear, Radial, Other };

PaintKind kindOf(const Paint& paint)
{
    if (const auto* gradient = std::get_if<GradientPtr>(&paint))
        return (*gradient)->kind == Gradient::Kind::Linear ? PaintKind::Linear : PaintKind::Radial;
    return !paints(paint) ? PaintKind::None : std::holds_alternative<Color>(paint) ? PaintKind::Flat : PaintKind::Other;
}

class StylePanel : public StrokeForm {
    Q_DECLARE_TR_FUNCTIONS(StylePanel)

public:
    explicit StylePanel(Canvas& canvas)
        : StrokeForm(canvas.session()), m_picker(new widgets::ColorPicker), m_stops(new StopBar)
    {
        followTool(canvas);
        addRow({}, sideBySide({roleButton(edit::PaintRole::Fill, tr("Fill")),
                               roleButton(edit::PaintRole::Stroke, tr("Stroke"))}));
        addPaintControls();
        addStrokeRows();
        addRow(tr("Fill rule"), choice(
                                    tr("Fill rule"), {tr("Non-zero"), tr("Even-odd")},
                                    [this] { return static_cast<int>(now().style.fillRule); },
                                    [this](int rule) {
                                        restyle(tr("Fill Rule"), [&](Style& style, auto&) {
                                            style.fillRule = static_cast<FillRule>(rule);
                                        });
                                    }));
        addRow({}, controls().toggle(
                       tr("Stroke behind the fill"), [this] { return now().style.strokeBehindFill; },
                       [this](bool on) {
                           restyle(tr("Paint Order"), [&](Style& style, auto&) { style.strokeBehindFill = on; });
                       }));
    }

private:
    const Paint& paint() const { return edit::paintIn(now().style, m_role); }
    bool showsGradient() const { return std::holds_alternative<GradientPtr>(paint()); }

    /// The picker turns to the stroke with a tool that paints nothing else, and back after it.
    void followTool(const Canvas& canvas)
    {
        const auto follow = [this, &canvas] {
            const bool drawsLines = canvas.tool().draws() == Tool::Draws::Lines;
            if (std::exchange(m_toolDrawsLines, drawsLines) != drawsLines)
                m_role = drawsLines ? edit::PaintRole::Stroke : edit::PaintRole::Fill;
            refresh();
        };
        connect(&canvas, &Canvas::toolChanged, this, follow);
        follow();
    }

    QWidget* roleButton(edit::PaintRole role, const QString& name)
    {
        auto* button = new QToolButton;
        button->setText(name);
        button->setAccessibleName(name);
        button->setCheckable(true);
        button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
        button->setIconSize({34, 20});
        button->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
        connect(button, &QToolButton::clicked, this, [this, role] { controls().apply([&] { m_role = role; }); });
        controls().onRefresh([this, button, role] {
            QPixmap sample(button->iconSize() * devicePixelRatio());
            sample.setDevicePixelRatio(devicePixelRatio());
            sample.fill(Qt::transparent);
            QPainter painter(&sample);
            widgets::paintSwatch(painter, QRectF(3, 2, 28, 16), edit::paintIn(now().style, role));
            painter.end();
            button->setIcon(sample);
            button->setChecked(m_role == role);
        });
        return button;
    }

    void setKind(PaintKind kind)
    {
        const Color color = m_picker->color().alpha > 0 ? m_picker->color() : m_picker->color().withAlpha(1);
        if (kind == PaintKind::None || kind == PaintKind::Flat)
            return setPaint(session(), m_role, kind == PaintKind::Flat ? std::optional(color) : std::nullopt);
        if (session().selection().empty())
            return session().showMessage(
                tr("Select an object to give it a gradient, or drag on it with the Gradient tool."));
        restyle(tr("Gradient"), [&](Style& style, const edit::StyleOwner& owner) {
            const Color own = edit::mainColor(style, m_role).value_or(color);
            const Paint old = edit::paintIn(style, m_role);
            if (!std::holds_alternative<GradientPtr>(old))
                edit::setFlatColor(style, m_role, own);
            edit::paintIn(style, m_role) = edit::asGradient(
                old, kind == PaintKind::Linear ? Gradient::Kind::Linear : Gradient::Kind::Radial, own, owner.box);
        });
    }

    void setStops(const std::vector<GradientStop>& stops)
    {
        restyle(tr("Gradient"), [&](Style& style, const edit::StyleOwner&) {
            if (const auto* old = std::get_if<GradientPtr>(&edit::paintIn(style, m_role))) {
                Gradient gradient = **old;
                gradient.stops = stops;
                edit::paintIn(style, m_role) = std::make_shared<const Gradient>(std::move(gradient));
            }
        });
    }

    void pick(Color color)
    {
        std::vector<GradientStop> stops = m_stops->stops();
        if (stops.empty())
            return setPaint(session(), m_role, color, true);
        stops[m_stops->current()].color = color;
        setStops(stops);
    }

    void addPaintControls()
    {
        addRow({}, buttons(
                       {tr("No paint"), tr("Flat colour"), tr("Linear gradient"), tr("Radial gradient")},
                       {"paint-none", "paint-flat", "paint-linear", "paint-radial"},
                       [this] { return static_cast<int>(kindOf(paint())); },
                       [this](int kind) { setKind(static_cast<PaintKind>(kind)); }));
        addRow({}, m_stops);
        showRowWhen(m_stops, [this] { return showsGradient(); });
        addRow({}, m_picker);
        controls().onRefresh([this] {
            m_stops->setStops(showsGradient() ? std::get<GradientPtr>(paint())->stops : std::vector<GradientStop>{});
            if (!m_stops->stops().empty())
                m_picker->setColor(m_stops->stops()[m_stops->current()].color);
            else if (const auto color = edit::mainColor(now().style, m_role))
                m_picker->setColor(*color);
        });
        connect(m_picker, &widgets::ColorPicker::colorPicked, this,
                [this](Color color) { controls().apply([&] { pick(color); }); });
        connect(m_picker, &widgets::ColorPicker::pickFinished, &session(), &Session::endMerging);
        connect(m_stops, &StopBar::currentChanged, this, [this] { refresh(); });
        connect(m_stops, &StopBar::edited, this, [this] { controls().apply([&] { setStops(m_stops->stops()); }); });
        connect(m_stops, &StopBar::editFinished, &session(), &Session::endMerging);
    }

    edit::PaintRole m_role = edit::PaintRole::Fill;
    bool m_toolDrawsLines = false;
    widgets::ColorPicker* m_picker;
    StopBar* m_stops;
};

const PanelRegistration stylePanel([] {
    return Panel{.id = "style",
                 .title = StylePanel::tr("Fill and Stroke"),
                 .shortcut = QKeySequence("Ctrl+Shift+F"),
                 .place = Panel::Place::UpperRight,
                 .create = [](Session&, Canvas& canvas) { return new StylePanel(canvas); }};
});

} // namespace
} // namespace spandrel::ui::panels::style
