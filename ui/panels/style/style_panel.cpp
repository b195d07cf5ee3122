#include "core/edit/drawing/patterns.h"
#include "ui/canvas/canvas.h"
#include "ui/canvas/tool.h"
#include "ui/panels/panel.h"
#include "ui/panels/style/pattern_chooser.h"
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

/// The gradients are in the order of Gradient::Kind.
enum class PaintKind : std::uint8_t { None, Flat, Linear, Radial, Conic, Pattern, Other };

PaintKind kindOf(const Paint& paint)
{
    if (const auto* gradient = std::get_if<GradientPtr>(&paint))
        return static_cast<PaintKind>(static_cast<int>(PaintKind::Linear) + static_cast<int>((*gradient)->kind));
    if (std::holds_alternative<PatternPtr>(paint))
        return PaintKind::Pattern;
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
    edit::PaintRole paintRole() const { return session().paintRole(); }
    const Paint& paint() const { return edit::paintIn(now().style, paintRole()); }
    bool showsGradient() const { return std::holds_alternative<GradientPtr>(paint()); }

    /// The picker turns to the stroke with a tool that paints nothing else, and back after it.
    void followTool(const Canvas& canvas)
    {
        const auto follow = [this, &canvas] {
            const bool drawsLines = canvas.tool().draws() == Tool::Draws::Lines;
            if (std::exchange(m_toolDrawsLines, drawsLines) != drawsLines)
                session().setPaintRole(drawsLines ? edit::PaintRole::Stroke : edit::PaintRole::Fill);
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
        connect(button, &QToolButton::clicked, this,
                [this, role] { controls().apply([&] { session().setPaintRole(role); }); });
        controls().onRefresh([this, button, role] {
            QPixmap sample(button->iconSize() * devicePixelRatio());
            sample.setDevicePixelRatio(devicePixelRatio());
            sample.fill(Qt::transparent);
            QPainter painter(&sample);
            widgets::paintSwatch(painter, QRectF(3, 2, 28, 16), edit::paintIn(now().style, role));
            painter.end();
            button->setIcon(sample);
            button->setChecked(paintRole() == role);
        });
        return button;
    }

    void setKind(PaintKind kind)
    {
        const Color color = m_picker->color().alpha > 0 ? m_picker->color() : m_picker->color().withAlpha(1);
        if (kind == PaintKind::None || kind == PaintKind::Flat)
            return setPaint(session(), paintRole(), kind == PaintKind::Flat ? std::optional(color) : std::nullopt);
        if (kind == PaintKind::Pattern)
            return takeAnyPattern();
        if (session().selection().empty())
            return session().showMessage(
                tr("Select an object to give it a gradient, or drag on it with the Gradient tool."));
        restyle(tr("Gradient"), [&](Style& style, const edit::StyleOwner& owner) {
            const Color own = edit::mainColor(style, paintRole()).value_or(color);
            const Paint old = edit::paintIn(style, paintRole());
            if (!std::holds_alternative<GradientPtr>(old))
                edit::setFlatColor(style, paintRole(), own);
            edit::paintIn(style, paintRole()) = edit::asGradient(
                old, static_cast<Gradient::Kind>(static_cast<int>(kind) - static_cast<int>(PaintKind::Linear)), own,
                owner.box);
        });
    }

    void takeAnyPattern()
    {
        const std::vector<Pattern> patterns = edit::drawing::patternsIn(session().document());
        if (patterns.empty())
            session().showMessage(
                tr("The drawing has no pattern yet. Select some objects and choose Object > Pattern."));
        else if (kindOf(paint()) != PaintKind::Pattern)
            setPattern(patterns.back());
    }

    void setPattern(const Pattern& pattern)
    {
        const Style forNewObjects = session().style();
        changeStyle(session(), tr("Pattern"), [&](Style& style, const edit::StyleOwner& owner) {
            edit::paintIn(style, paintRole()) = edit::drawing::patternFor(pattern, owner);
        });
        // Only the drawing's own links are mended when their original goes.
        if (pattern.content->references.originals)
            session().setStyle(forNewObjects);
    }

    void addPatternChooser()
    {
        auto* chooser = new PatternChooser;
        addRow({}, chooser);
        showRowWhen(chooser, [this] { return kindOf(paint()) == PaintKind::Pattern; });
        controls().onRefresh([this, chooser] {
            if (const auto* pattern = std::get_if<PatternPtr>(&paint()); pattern != nullptr && (*pattern)->content)
                chooser->showPatternsOf(session().document(), (*pattern)->content->key);
        });
        connect(chooser, &QComboBox::activated, this, [this, chooser](int index) {
            controls().applyOnce([&] { setPattern(Pattern(chooser->pattern(index))); });
        });
    }

    void setStops(const std::vector<GradientStop>& stops)
    {
        restyle(tr("Gradient"), [&](Style& style, const edit::StyleOwner&) {
            if (const auto* old = std::get_if<GradientPtr>(&edit::paintIn(style, paintRole()))) {
                Gradient gradient = **old;
                gradient.stops = stops;
                edit::paintIn(style, paintRole()) = std::make_shared<const Gradient>(std::move(gradient));
            }
        });
    }

    void pick(Color color)
    {
        std::vector<GradientStop> stops = m_stops->stops();
        if (stops.empty())
            return setPaint(session(), paintRole(), color, true);
        stops[m_stops->current()].color = color;
        setStops(stops);
    }

    void addPaintControls()
    {
        addRow({}, buttons(
                       {tr("No paint"), tr("Flat colour"), tr("Linear gradient"), tr("Radial gradient"),
                        tr("Conic gradient"), tr("Tiled pattern")},
                       {"paint-none", "paint-flat", "paint-linear", "paint-radial", "paint-conic", "tool-pattern"},
                       [this] { return static_cast<int>(kindOf(paint())); },
                       [this](int kind) { setKind(static_cast<PaintKind>(kind)); }));
        addPatternChooser();
        addRow({}, m_stops);
        showRowWhen(m_stops, [this] { return showsGradient(); });
        addRow({}, m_picker);
        controls().onRefresh([this] {
            m_stops->setStops(showsGradient() ? std::get<GradientPtr>(paint())->stops : std::vector<GradientStop>{},
                              session().currentStop());
            if (!m_stops->stops().empty())
                m_picker->setColor(m_stops->stops()[m_stops->current()].color);
            else if (const auto color = edit::mainColor(now().style, paintRole()))
                m_picker->setColor(*color);
        });
        connect(m_picker, &widgets::ColorPicker::colorPicked, this,
                [this](Color color) { controls().apply([&] { pick(color); }); });
        connect(m_picker, &widgets::ColorPicker::pickFinished, &session(), &Session::endMerging);
        connect(m_stops, &StopBar::currentChanged, this, [this] { session().setCurrentStop(m_stops->current()); });
        connect(m_stops, &StopBar::edited, this, [this] {
            // The edit refreshes the bar from the session.
            const std::size_t current = m_stops->current();
            controls().apply([&] { setStops(std::vector(m_stops->stops())); });
            session().setCurrentStop(current);
        });
        connect(m_stops, &StopBar::editFinished, &session(), &Session::endMerging);
    }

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
