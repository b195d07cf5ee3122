#include "ui/panels/style/give_color.h"

#include "ui/canvas/tool.h"
#include "ui/session/session.h"
#include "ui/session/styling.h"

namespace spandrel::ui::panels::style {
namespace {

bool isUnfilledLine(const Located& place)
{
    const Shape* shape = place.node->shape();
    return shape != nullptr && !paints(shape->style.fill) &&
           std::ranges::none_of(shape->path.subpaths(), &Subpath::closed);
}

bool coloursLines(const Canvas& canvas)
{
    const std::vector<Located>& selected = canvas.session().selected();
    if (canvas.tool().draws() != Tool::Draws::Nothing)
        return canvas.tool().draws() == Tool::Draws::Lines;
    return !selected.empty() && std::ranges::all_of(selected, isUnfilledLine);
}

} // namespace

edit::PaintRole plainRole(const Canvas& canvas)
{
    return coloursLines(canvas) ? edit::PaintRole::Stroke : edit::PaintRole::Fill;
}

void giveColor(Canvas& canvas, Color color, bool toStroke)
{
    if (toStroke || !canvas.tool().takeColor(color))
        setPaint(canvas.session(), toStroke ? edit::PaintRole::Stroke : plainRole(canvas), color);
}

} // namespace spandrel::ui::panels::style
