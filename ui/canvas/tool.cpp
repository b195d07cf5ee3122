#include "ui/canvas/tool.h"

#include "ui/canvas/canvas.h"
#include "ui/canvas/canvas_snapping.h"
#include "ui/canvas/canvas_symmetry.h"
#include "ui/canvas/tool_order.h"
#include "ui/session/session.h"

#include <QVariant>

namespace spandrel::ui::inline canvas {
namespace {

std::vector<ToolInfo>& toolRegistry()
{
    static std::vector<ToolInfo> tools;
    return tools;
}

} // namespace

QVariant Tool::inputQuery(Qt::InputMethodQuery /*query*/) const { return {}; }

Session& Tool::session() const { return m_canvas.session(); }

double Tool::onPage(double screenPixels) const { return screenPixels / m_canvas.zoom(); }

double Tool::reach() const { return onPage(6); }

Point Tool::snapped(const Pointer& pointer, const KeySet& ignored) const
{
    if (pointer.ctrl)
        return pointer.position;
    return m_canvas.snapping().snap(pointer.position, ignored, edit::sitsOnPixelCentres(session().style()));
}

Document Tool::withDrawn(const NodePtr& node) const { return session().withAdded(m_canvas.symmetry().repeated(node)); }

void Tool::changed() const { m_canvas.refresh(); }

const std::vector<ToolInfo>& allTools() { return toolRegistry(); }

bool registerTool(ToolInfo info)
{
    std::vector<ToolInfo>& tools = toolRegistry();
    const auto place = std::ranges::upper_bound(tools, toolPlace(info.id), {},
                                                [](const ToolInfo& tool) { return toolPlace(tool.id); });
    tools.insert(place, std::move(info));
    return true;
}

} // namespace spandrel::ui::inline canvas
