#include "ui/canvas/outline_view.h"

#include "core/document/parts.h"

namespace spandrel::ui::inline canvas {
namespace {

/// The grey shows on the page and on the desk of either theme.
Style wireStyle() { return {.fill = NoPaint{}, .stroke = Color{0x64, 0x6e, 0x80}, .pen = {.hairline = true}}; }

Shape crossedFrame(const Rect& frame)
{
    const auto corners = frame.corners();
    Path path = Path::rectangle(frame);
    path.append(Path::polygon(std::array{corners[0], corners[2]}, false));
    path.append(Path::polygon(std::array{corners[1], corners[3]}, false));
    return {path, wireStyle()};
}

} // namespace

Document OutlineView::of(const Document& drawing)
{
    Document outlined = drawing;
    outlined.background = Color::white();
    outlined.root = outlineOf(drawing.root);
    outlined.symbols = outlineOf(drawing.symbols);
    // Each frame of a drag leaves a version of the groups behind.
    if (m_made.size() > m_sizeAfterSweep + m_sizeAfterSweep / 64 + 64) {
        std::erase_if(m_made, [](const auto& entry) { return entry.second.from.expired(); });
        m_sizeAfterSweep = m_made.size();
    }
    return outlined;
}

NodePtr OutlineView::outlineOf(const NodePtr& node)
{
    if (const auto known = m_made.find(node.get()); known != m_made.end() && !known->second.from.expired())
        return known->second.outline;
    // A new node, so that nothing that fades, blends, clips or filters comes along.
    Node bare{.content = node->content, .transform = node->transform, .key = node->key};
    bare.visible = node->visible;
    bare.perspective = node->perspective;
    if (const Group* group = node->group())
        bare.content =
            Group{group->children.mapped([this](const NodePtr& child) { return outlineOf(child); }), group->isLayer};
    else if (const Image* image = node->image())
        bare.content = crossedFrame(image->frame);
    forEachStyle(bare, [](Style& style) { style = wireStyle(); });
    return (m_made[node.get()] = {node, makeNode(std::move(bare))}).outline;
}

} // namespace spandrel::ui::inline canvas
