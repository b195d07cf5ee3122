#include "ui/canvas/tool_order.h"

#include <QStringList>

namespace spandrel::ui::inline canvas {

ToolPlace toolPlace(const QString& id)
{
    // The toolbox from top to bottom. A drawing opens with the first tool in hand.
    static const std::vector<QStringList> groups{
        {"select", "nodes"},
        {"pen", "brush", "width", "eraser", "knife"},
        {"rectangle", "ellipse", "polygon", "line", "text"},
        {"flood", "boundary", "gradient", "pattern", "eyedropper", "shading"},
        {"shape-builder", "clip", "perspective", "page"},
    };
    for (std::size_t group = 0; group < groups.size(); ++group)
        if (const qsizetype index = groups[group].indexOf(id); index >= 0)
            return {group, static_cast<std::size_t>(index)};
    return {groups.size()};
}

} // namespace spandrel::ui::inline canvas
