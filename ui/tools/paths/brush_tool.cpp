#include "core/edit/drawing/brush_stroke.h"
#include "ui/canvas/canvas.h"
#include "ui/canvas/keys.h"
#include "ui/canvas/options_bar.h"
#include "ui/canvas/overlay.h"
#include "ui/canvas/tool.h"
#include "ui/session/session.h"
#include "ui/tools/common/style_options.h"

#include <QAbstractButton>
#include <QDoubleSpinBox>

namespace spandrel::ui::tools::paths {
namespace {

/// It leaves nothing selected, or picking the next colour would repaint the last stroke.
class BrushTool : public Tool {
    Q_DECLARE_TR_FUNCTIONS(BrushTool)

public:
    explicit BrushTool(Canvas& canvas) : Tool(canvas)
    {
        // The brush has a size of its own, but a width that is set while it is in hand is meant for it.
        connect(&session(), &Session::styleChanged, this, [this, &canvas] {
            const double width = session().style().pen.width;
            if (std::exchange(m_knownWidth, width) != width && width > 0 && &canvas.tool() == this) {
                m_size = width;
                changed();
            }
        });
    }

    Draws draws() const override { return Draws::Lines; }
    void activate() override { session().select({}); }
    void hover(const Pointer& pointer) override { m_pointer = pointer.position; }

    void press(const Pointer& pointer) override
    {
        session().requireEditableContainer();
        m_settings = {session().lineStyle(), m_smoothing, onPage(1), m_usesPressure && pointer.pressure,
                      paintsPixels()};
        m_settings.style.pen.width = m_size;
        m_settings.style.pen.hairline = false;
        m_samples.clear();
        if (pointer.shift && m_lastEnd)
            m_samples.push_back({*m_lastEnd, pointer.pressure.value_or(1)});
        m_samples.push_back({pointer.position, pointer.pressure.value_or(1)});
        drag(pointer);
    }

    void drag(const Pointer& pointer) override
    {
        m_pointer = pointer.position;
        if (m_samples.empty())
            return;
        const edit::drawing::BrushSample sample{pointer.position, pointer.pressure.value_or(1)};
        // While Shift is held the last stretch is a rubber line.
        if (pointer.shift && m_samples.size() > 1)
            m_samples.back() = sample;
        else
            m_samples.push_back(sample);
        session().preview(
            session().withAdded({makeNode({.content = edit::drawing::brushPreview(m_samples, m_settings)})}));
    }

    void release(const Pointer& /*pointer*/) override
    {
        const std::vector<edit::drawing::BrushSample> samples = std::exchange(m_samples, {});
        if (samples.empty())
            return;
        m_lastEnd = samples.back().at;
        session().commitAndSelect(
            tr("Brush Stroke"),
            session().withAdded({makeNode({.content = edit::drawing::brushStroke(samples, m_settings)})}), {});
    }

    void cancel() override { m_samples.clear(); }

    bool wantsKey(const QKeyEvent& event) const override { return m_samples.empty() && isBracket(event); }
    void keyPress(const QKeyEvent& event) override { m_size = sizeAfterBracket(event, m_size); }

    void paintOverlay(Overlay& overlay) const override
    {
        if (m_samples.empty() && m_size > onPage(8) && canvas().viewport()->underMouse())
            overlay.outline(Path::ellipse(m_pointer, {m_size / 2, m_size / 2}), Overlay::Line::Faint);
    }

    QString hint() const override
    {
        return m_samples.empty()
                   ? tr("Drag to paint, click for a dot · Shift: a straight line from the last stroke · [ and ]: size")
                   : tr("Release to finish, Esc to cancel · Shift: go straight");
    }

    void addOptions(OptionsBar& bar) override
    {
        common::addColorOption(bar, session(), tr("Colour"), edit::PaintRole::Stroke, true);
        bar.addNumber(
            tr("Size"), {0.1, largestTipSize, 1, tr(" px")}, [this] { return m_size; },
            [this](double size) { m_size = size; });
        QWidget* smoothing = bar.addNumber(
            tr("Smoothing"), {0, 100, 0, tr("%"), 10}, [this] { return m_smoothing * 100; },
            [this](double percent) { m_smoothing = percent / 100; });
        bar.addSeparator();
        QWidget* pressure = bar.addToggle(
            tr("Width from stylus pressure"), [this] { return m_usesPressure; },
            [this](bool on) { m_usesPressure = on; });
        for (QWidget* control : {smoothing, pressure})
            bar.enableWhen(control, [this] { return !paintsPixels(); });
    }

private:
    bool paintsPixels() const { return session().document().rendering.antialias == raster::Antialias::None; }

    double m_size = paintsPixels() ? 1 : 6;
    double m_smoothing = 0.3;
    bool m_usesPressure = true;
    double m_knownWidth = session().style().pen.width;

    /// Empty between strokes.
    std::vector<edit::drawing::BrushSample> m_samples;
    edit::drawing::BrushSettings m_settings;
    std::optional<Point> m_lastEnd;
    Point m_pointer;
};

const bool brushRegistered = registerTool<BrushTool>({"brush", QT_TRANSLATE_NOOP("Tools", "Brush"), "tool-brush", "B"});

} // namespace
} // namespace spandrel::ui::tools::paths
