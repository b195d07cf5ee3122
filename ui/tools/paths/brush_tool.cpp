#include "core/edit/clipping/holes.h"
#include "core/edit/drawing/brush_stroke.h"
#include "ui/canvas/canvas.h"
#include "ui/canvas/keys.h"
#include "ui/canvas/options_bar.h"
#include "ui/canvas/overlay.h"
#include "ui/canvas/tool.h"
#include "ui/session/styling.h"
#include "ui/tools/bucket/paint_inside.h"
#include "ui/tools/common/color_probe.h"
#include "ui/tools/common/style_options.h"

#include <QAbstractButton>
#include <QComboBox>
#include <QDoubleSpinBox>

namespace spandrel::ui::tools::paths {
namespace {

using edit::drawing::BrushFeel;
using edit::drawing::BrushSample;
using edit::drawing::BrushStroke;

struct BrushPreset {
    const char* name;
    BrushFeel feel;
};

constexpr std::array brushPresets{
    BrushPreset{QT_TRANSLATE_NOOP("BrushTool", "Ink pen"), {.taperIn = 4, .taperOut = 8, .thinning = 0.3}},
    BrushPreset{QT_TRANSLATE_NOOP("BrushTool", "Even liner"), {}},
    BrushPreset{QT_TRANSLATE_NOOP("BrushTool", "Brush pen"),
                {.taperIn = 8, .taperOut = 14, .thinning = 0.7, .smoothing = 0.5}},
    BrushPreset{QT_TRANSLATE_NOOP("BrushTool", "Hatching"), {.taperIn = 1, .taperOut = 30, .smoothing = 0.6}},
    BrushPreset{QT_TRANSLATE_NOOP("BrushTool", "Steady curves"),
                {.taperIn = 6, .taperOut = 6, .smoothing = 0.6, .stabiliser = 24}},
};

/// It leaves nothing selected, or picking the next colour would repaint the last stroke.
class BrushTool : public Tool {
    Q_DECLARE_TR_FUNCTIONS(BrushTool)

public:
    using Tool::Tool;

    Draws draws() const override { return Draws::Lines; }
    void activate() override { session().select({}); }

    void hover(const Pointer& pointer) override
    {
        m_pointer = pointer.position;
        m_picks = pointer.alt;
        if (m_picks)
            m_probe.moveTo(m_pointer);
    }

    void press(const Pointer& pointer) override
    {
        hover(pointer);
        if (m_picks)
            return;
        session().requireEditableContainer();
        const bool continues = pointer.shift && m_lastEnd;
        BrushFeel feel = m_feel;
        // A chain of straight lines would be pinched at each corner.
        if (continues)
            feel.taperIn = feel.taperOut = feel.thinning = 0;
        BrushSample first = sampleOf(pointer);
        first.at = continues ? *m_lastEnd : first.at;
        m_inside.begin(first.at);
        m_stroke.emplace(edit::drawing::BrushSettings{session().lineStyle(), feel, onPage(1),
                                                      m_usesPressure && pointer.pressure, paintsPixels()},
                         first);
        drag(pointer);
    }

    void drag(const Pointer& pointer) override
    {
        m_pointer = pointer.position;
        if (!m_stroke) {
            m_probe.moveTo(m_pointer);
            return;
        }
        // While Shift is held the last stretch is a rubber line.
        if (pointer.shift) {
            m_rubberEnd = sampleOf(pointer);
            BrushStroke trial = *m_stroke;
            trial.lineTo(*m_rubberEnd);
            show(trial);
            return;
        }
        endRubberLine();
        m_stroke->follow(sampleOf(pointer));
        show(*m_stroke);
    }

    void release(const Pointer& /*pointer*/) override
    {
        if (!m_stroke) {
            m_probe.giveTo(edit::PaintRole::Stroke);
            return;
        }
        endRubberLine();
        m_lastEnd = m_stroke->tip();
        const NodePtr line = m_inside.confined(makeNode({.content = std::exchange(m_stroke, {})->finished()}));
        session().commitAndSelect(tr("Brush Stroke"), withDrawn(line), {});
    }

    void cancel() override
    {
        m_stroke.reset();
        m_inside.cancel();
        m_rubberEnd.reset();
    }

    bool wantsKey(const QKeyEvent& event) const override { return !m_stroke && isBracket(event); }
    void keyPress(const QKeyEvent& event) override { setSize(sizeAfterBracket(event, size())); }

    void paintOverlay(Overlay& overlay) const override
    {
        if (m_stroke && !m_rubberEnd && m_feel.stabiliser > 0 && !paintsPixels())
            overlay.line(m_stroke->tip(), m_pointer);
        else if (m_picks)
            m_probe.paint(overlay);
        else if (!m_stroke && size() > onPage(8) && canvas().viewport()->underMouse())
            overlay.outline(Path::ellipse(m_pointer, {size() / 2, size() / 2}), Overlay::Line::Faint);
    }

    QString hint() const override
    {
        return m_stroke ? tr("Release to finish, Esc to cancel · Shift: go straight")
                        : tr("Drag to paint, click for a dot · Shift: a straight line from the last stroke · "
                             "Alt: pick a colour · [ and ]: size");
    }

    QCursor cursor() const override { return m_picks ? m_probe.cursor() : Tool::cursor(); }

    void addOptions(OptionsBar& bar) override
    {
        common::addColorOption(bar, session(), tr("Colour"), edit::PaintRole::Stroke, true);
        bar.addNumber(
            tr("Size"), widgets::lengths(0.1, largestTipSize, 1), [this] { return size(); },
            [this](double size) { setSize(size); });
        m_inside.addOption(bar);
        bar.addSeparator();
        const auto addFeel = [&](const QString& label, const widgets::NumberRange& range, double BrushFeel::*value,
                                 double shownFor1) {
            return bar.addNumber(
                label, range, [=, this] { return m_feel.*value * shownFor1; },
                [=, this](double shown) { m_feel.*value = shown / shownFor1; });
        };
        const std::initializer_list<QWidget*> controls{
            addPresets(bar),
            addFeel(tr("Taper in"), {0, 99, 0, tr("×")}, &BrushFeel::taperIn, 1),
            addFeel(tr("Taper out"), {0, 99, 0, tr("×")}, &BrushFeel::taperOut, 1),
            addFeel(tr("Speed"), {0, 100, 0, tr("%"), 10}, &BrushFeel::thinning, 100),
            addFeel(tr("Smoothing"), {0, 100, 0, tr("%"), 10}, &BrushFeel::smoothing, 100),
            addFeel(tr("Stabiliser"), {0, 200, 0, tr(" px"), 4}, &BrushFeel::stabiliser, 1),
            bar.addToggle(
                tr("Pressure"), [this] { return m_usesPressure; }, [this](bool on) { m_usesPressure = on; })};
        for (QWidget* control : controls)
            bar.enableWhen(control, [this] { return !paintsPixels(); });
    }

private:
    static BrushSample sampleOf(const Pointer& pointer)
    {
        return {pointer.position, pointer.pressure.value_or(1), pointer.time};
    }

    bool paintsPixels() const { return edit::clipping::isPixelArt(session().document()); }
    double size() const { return session().lineStyle().pen.width; }
    void setSize(double size)
    {
        changePen(session(), tr("Stroke Width"), [&](Pen& pen, double scale) { pen.width = size / scale; });
    }

    void show(BrushStroke& stroke) { session().preview(withDrawn(m_inside.previewed(stroke.preview()))); }

    void endRubberLine()
    {
        if (const auto end = std::exchange(m_rubberEnd, {}))
            m_stroke->lineTo(*end);
    }

    QComboBox* addPresets(OptionsBar& bar)
    {
        QStringList names;
        for (const BrushPreset& preset : brushPresets)
            names.append(tr(preset.name));
        return bar.addChoice(
            tr("Preset"), names << tr("Custom"),
            [this] {
                return static_cast<int>(std::ranges::find(brushPresets, m_feel, &BrushPreset::feel) -
                                        brushPresets.begin());
            },
            [this](int index) {
                if (index < std::ssize(brushPresets))
                    m_feel = brushPresets.at(static_cast<std::size_t>(index)).feel;
            });
    }

    BrushFeel m_feel = brushPresets.front().feel;
    bool m_usesPressure = true;

    std::optional<BrushStroke> m_stroke;
    std::optional<BrushSample> m_rubberEnd;
    std::optional<Point> m_lastEnd;
    Point m_pointer;
    bool m_picks = false;
    common::ColorProbe m_probe{canvas()};
    bucket::PaintInside m_inside{canvas()};
};

const bool brushRegistered = registerTool<BrushTool>({"brush", QT_TRANSLATE_NOOP("Tools", "Brush"), "tool-brush", "B"});

} // namespace
} // namespace spandrel::ui::tools::paths
