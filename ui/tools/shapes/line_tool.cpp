#include "core/edit/drawing/constraints.h"
#include "ui/canvas/options_bar.h"
#include "ui/tools/common/style_options.h"
#include "ui/tools/shapes/shape_tool.h"
#include "ui/widgets/units.h"

namespace spandrel::ui::tools::shapes {
namespace {

/// It offers no handles, because the next line so often starts where the last one ends.
class LineTool : public ShapeTool {
    Q_DECLARE_TR_FUNCTIONS(LineTool)

public:
    explicit LineTool(Canvas& canvas) : ShapeTool(canvas, {}) {}

    Draws draws() const override { return Draws::Lines; }

    void addOptions(OptionsBar& bar) override
    {
        common::addPaintOptions(bar, session(), false);
        bar.addSeparator();
        common::addArrowOptions(bar, session());
    }

private:
    Style newStyle() const override { return session().lineStyle(); }

    std::optional<Draft> draft(Point from, Point to, const Pointer& pointer) const override
    {
        const Point end = pointer.shift ? edit::drawing::onSteppedRay(from, to) : to;
        const Point start = pointer.alt ? from * 2 - end : from;
        if (start == end)
            return std::nullopt;
        return Draft{{.path = Path::polygon(std::array{start, end}, false)},
                     tr("%1, %2").arg(widgets::lengthText(distance(start, end), session().document()),
                                      widgets::angleText(edit::drawing::angleOf(end - start)))};
    }

    Wording wording() const override
    {
        return {tr("Draw Line"), tr("Drag to draw a line"), tr("Shift: steps of 15° · Alt: from the middle")};
    }
};

const bool lineRegistered = registerTool<LineTool>({"line", QT_TRANSLATE_NOOP("Tools", "Line"), "tool-line", "L"});

} // namespace
} // namespace spandrel::ui::tools::shapes
