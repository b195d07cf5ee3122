#include "core/document/parts.h"

#include <unordered_set>

namespace spandrel::inline document {
namespace {

bool isWanted(References references, WithReferenceTo only) { return only == nullptr || references.*only; }

void visitParts(const NodePtr& node, WithReferenceTo only, const std::function<void(const NodePtr&)>& visit,
                std::unordered_set<const Node*>& attachments)
{
    if (!isWanted(node->references, only))
        return;
    visit(node);
    if (const Group* group = node->group())
        for (const NodeList::ChunkPtr& chunk : group->children.chunks())
            if (isWanted(chunk->references, only))
                for (const NodeList::Entry& entry : chunk->entries)
                    visitParts(entry.node, only, visit, attachments);
    forEachAttachment(*node, [&](const NodePtr& attached) {
        if (attachments.insert(attached.get()).second)
            visitParts(attached, only, visit, attachments);
    });
}

class PartChanger {
public:
    PartChanger(WithReferenceTo only, const std::function<NodePtr(const NodePtr&)>& change)
        : m_only(only), m_change(change)
    {
    }

    NodePtr changed(const NodePtr& node)
    {
        if (!isWanted(node->references, m_only))
            return node;
        NodePtr result = node;
        if (node->group() != nullptr)
            result = withEachChild(node, [&](const NodePtr& child) { return changed(child); });
        bool attachmentsChange = false;
        forEachAttachment(*node, [&](const NodePtr& attached) {
            if (!m_attachments.contains(attached))
                m_attachments.emplace(attached, changed(attached));
            attachmentsChange = attachmentsChange || m_attachments.at(attached) != attached;
        });
        return m_change(attachmentsChange ? reattached(result) : result);
    }

private:
    [[gnu::noinline]] NodePtr reattached(const NodePtr& node) const
    {
        return edited(node, [&](Node& copy) {
            for (Clip& clip : copy.clips)
                clip.region = m_attachments.at(clip.region);
            if (copy.mask.content)
                copy.mask.content = m_attachments.at(copy.mask.content);
            forEachPaint(copy, [&](Paint& paint) {
                if (const auto* pattern = std::get_if<PatternPtr>(&paint); pattern != nullptr && (*pattern)->content) {
                    Pattern retiled = **pattern;
                    retiled.content = m_attachments.at(retiled.content);
                    paint = std::make_shared<const Pattern>(std::move(retiled));
                }
            });
        });
    }

    WithReferenceTo m_only;
    const std::function<NodePtr(const NodePtr&)>& m_change;
    std::unordered_map<NodePtr, NodePtr> m_attachments;
};

} // namespace

Paint withColorsMapped(const Paint& paint, const ColorMap& map)
{
    return match(
        paint, [&](NoPaint) { return paint; }, [&](const PatternPtr&) { return paint; },
        [&](Color color) { return Paint(map(color)); },
        [&](const GradientPtr& gradient) {
            Gradient mapped = *gradient;
            for (GradientStop& stop : mapped.stops)
                stop.color = map(stop.color);
            return mapped == *gradient ? paint : std::make_shared<const Gradient>(std::move(mapped));
        },
        [&](const VertexColorsPtr& shading) {
            VertexColors mapped = *shading;
            std::ranges::transform(mapped.colors, mapped.colors.begin(), map);
            return mapped.colors == shading->colors ? paint : std::make_shared<const VertexColors>(std::move(mapped));
        });
}

NodePtr withColorsMapped(const NodePtr& node, const ColorMap& map)
{
    bool changes = false;
    forEachColor(*node, [&](Color color) { changes = changes || map(color) != color; });
    if (!changes)
        return node;
    return edited(node,
                  [&](Node& copy) { forEachPaint(copy, [&](Paint& paint) { paint = withColorsMapped(paint, map); }); });
}

void forEachPart(const NodePtr& node, WithReferenceTo only, const std::function<void(const NodePtr&)>& visit)
{
    std::unordered_set<const Node*> attachments;
    visitParts(node, only, visit, attachments);
}

NodePtr withEachPart(const NodePtr& node, WithReferenceTo only, const std::function<NodePtr(const NodePtr&)>& change)
{
    return PartChanger(only, change).changed(node);
}

NodePtr withOriginalsReplaced(const NodePtr& node, const std::unordered_map<NodeKey, NodeKey>& replacements)
{
    return withEachPart(node, &References::originals, [&](const NodePtr& part) {
        const auto found = part->copy() != nullptr ? replacements.find(part->copy()->original) : replacements.end();
        if (found == replacements.end())
            return part;
        return edited(part, [&](Node& copy) { std::get<Copy>(copy.content).original = found->second; });
    });
}

} // namespace spandrel::inline document
