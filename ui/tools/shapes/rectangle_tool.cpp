#include "core/edit/drawing/constraints.h"
#include "ui/canvas/options_bar.h"
#include "ui/tools/common/style_options.h"
#include "ui/tools/shapes/shape_tool.h"
#include "ui/widgets/units.h"

namespace spandrel::ui::tools::shapes {
namespace {

class RectangleTool : public ShapeTool {
    Q_DECLARE_TR_FUNCTIONS(RectangleTool)

public:
    explicit RectangleTool(Canvas& canvas) : ShapeTool(canvas, {edit::drawing::FormHandle::CornerRadius}) {}

    void addOptions(OptionsBar& bar) override
    {
        common::addPaintOptions(bar, session(), true);
        bar.addSeparator();
        bar.addNumber(
            tr("Corner radius"), widgets::lengths(0, 100'000, 2),
            [this] { return formOnShow(m_pattern).cornerRadii.x; },
            [this](double radius) {
                changeForms(m_pattern, [&](RectangleForm& form) { form.cornerRadii = {radius, radius}; });
            });
    }

private:
    std::optional<Draft> draft(Point from, Point to, const Pointer& pointer) const override
    {
        const Rect box = edit::drawing::draggedBox(from, to, pointer.shift, pointer.alt);
        if (box.width() <= 0 || box.height() <= 0)
            return std::nullopt;
        const double radius = std::min({m_pattern.cornerRadii.x, box.width() / 2, box.height() / 2});
        return Draft{{.form = RectangleForm{box, {radius, radius}}},
                     widgets::sizeText({box.width(), box.height()}, session().document())};
    }

    Wording wording() const override
    {
        return {tr("Draw Rectangle"), tr("Drag to draw a rectangle"), tr("Shift: square · Alt: from the centre")};
    }

    RectangleForm m_pattern;
};

const bool rectangleRegistered =
    registerTool<RectangleTool>({"rectangle", QT_TRANSLATE_NOOP("Tools", "Rectangle"), "tool-rectangle", "R"});

} // namespace
} // namespace spandrel::ui::tools::shapes
