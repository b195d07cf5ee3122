#include "core/edit/drawing/constraints.h"
#include "ui/canvas/options_bar.h"
#include "ui/tools/common/style_options.h"
#include "ui/tools/shapes/shape_tool.h"
#include "ui/widgets/units.h"

#include <QDoubleSpinBox>

namespace spandrel::ui::tools::shapes {
namespace {

class PolygonTool : public ShapeTool {
    Q_DECLARE_TR_FUNCTIONS(PolygonTool)

public:
    explicit PolygonTool(Canvas& canvas)
        : ShapeTool(canvas, {edit::drawing::FormHandle::StarTip, edit::drawing::FormHandle::StarInner})
    {
    }

    void addOptions(OptionsBar& bar) override
    {
        common::addPaintOptions(bar, session(), true);
        bar.addSeparator();
        bar.addNumber(
            tr("Corners"), {3, 360}, [this] { return formOnShow(m_pattern).corners; },
            [this](double count) { changeForms(m_pattern, [&](StarForm& form) { form.corners = qRound(count); }); });
        const auto isStar = [this] { return formOnShow(m_pattern).innerRatio.has_value(); };
        bar.addToggle(tr("Star"), isStar,
                      [this](bool star) { setInnerRatio(star ? std::optional(m_ratio) : std::nullopt); });
        QDoubleSpinBox* ratio = bar.addNumber(
            tr("Inner radius"), {1, 100, 0, tr("%"), 5},
            [this] { return formOnShow(m_pattern).innerRatio.value_or(m_ratio) * 100; },
            [this](double percent) { setInnerRatio(percent / 100); });
        bar.enableWhen(ratio, isStar);
    }

private:
    void setInnerRatio(std::optional<double> ratio)
    {
        m_ratio = ratio.value_or(m_ratio);
        changeForms(m_pattern, [&](StarForm& form) { form.innerRatio = ratio; });
    }

    /// Upright in the dragged box, like the other shapes; from the centre, a corner follows the pointer.
    std::optional<Draft> draft(Point from, Point to, const Pointer& pointer) const override
    {
        StarForm form = m_pattern;
        if (pointer.alt) {
            form.centre = from;
            form.radius = distance(from, to);
            form.angle = pointer.shift ? edit::drawing::steppedAngle(edit::drawing::angleOf(to - from))
                                       : edit::drawing::angleOf(to - from);
        } else {
            form.radius = 1;
            // With Shift it stands on a side.
            if (pointer.shift)
                form.angle = std::numbers::pi / 2 + std::numbers::pi / form.corners;
            const Rect unitBox = pathOf(form)->bounds();
            const Point size = to - from;
            form.radius = std::max(std::abs(size.x) / unitBox.width(), std::abs(size.y) / unitBox.height());
            form.centre =
                from - Point{size.x < 0 ? unitBox.right : unitBox.left, size.y < 0 ? unitBox.bottom : unitBox.top} *
                           form.radius;
        }
        if (form.radius <= 0)
            return std::nullopt;
        return Draft{{.form = form}, tr("radius %1").arg(widgets::lengthText(form.radius, session().document()))};
    }

    Wording wording() const override
    {
        const bool star = m_pattern.innerRatio.has_value();
        return {star ? tr("Draw Star") : tr("Draw Polygon"),
                star ? tr("Drag to draw a star") : tr("Drag to draw a polygon"),
                tr("Shift: level base · Alt: from the centre, turning")};
    }

    StarForm m_pattern;
    double m_ratio = 0.45;
};

const bool polygonRegistered =
    registerTool<PolygonTool>({"polygon", QT_TRANSLATE_NOOP("Tools", "Polygon and Star"), "tool-polygon", "Y"});

} // namespace
} // namespace spandrel::ui::tools::shapes
