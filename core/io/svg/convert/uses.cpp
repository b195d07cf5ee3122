#include "core/io/svg/convert/uses.h"

#include "core/document/failure.h"
#include "core/document/links.h"
#include "core/io/native/likeness.h"
#include "core/scene/evaluate.h"

namespace spandrel::io::svg::convert {
namespace {

/// Past this many looks for one target, further ones are not compared.
constexpr std::size_t mostLooks = 8;

class Linker {
public:
    Linker(const Document& document, const Uses& uses) : m_uses(uses) { gather(*document.root); }

    NodePtr linked(const NodePtr& node)
    {
        if (const auto use = m_uses.find(node->key); use != m_uses.end())
            if (NodePtr copy = copyFor(*node, use->second))
                return copy;
        return withLinkedChildren(node);
    }

    std::vector<NodePtr> symbols;

private:
    struct Look {
        NodePtr node;
        std::size_t count = 0;
    };

    void gather(const Node& group)
    {
        for (const NodePtr& node : group.group()->children) {
            const auto use = m_uses.find(node->key);
            if (!node->id.isEmpty() && !m_drawn.contains(node->id))
                m_drawn.insert(node->id, node);
            if (use != m_uses.end())
                count(node, m_looks[use->second.targetId]);
            if (node->group() != nullptr)
                gather(*node);
        }
    }

    static void count(const NodePtr& node, std::vector<Look>& looks)
    {
        const auto same =
            std::ranges::find_if(looks, [&](const Look& look) { return native::lookAlike(*look.node, *node); });
        if (same != looks.end())
            ++same->count;
        else if (looks.size() < mostLooks)
            looks.push_back({node, 1});
    }

    NodePtr withLinkedChildren(const NodePtr& node)
    {
        if (node->group() == nullptr)
            return node;
        NodePtr group = withEachChild(node, [&](const NodePtr& child) { return linked(child); });
        const NodeList& children = group->group()->children;
        const auto use = children.size() == 1 ? m_uses.find(children[0]->key) : m_uses.end();
        if (use == m_uses.end() || !use->second.isWrapped || children[0]->copy() == nullptr)
            return group;
        // A filter's noise and axes belong to the group's coordinates.
        if (group->filter && !children[0]->transform.isIdentity())
            return group;
        // A copy can have effects of its own, and so needs no group.
        return edited(group, [&](Node& copy) {
            copy.content = *children[0]->copy();
            if (!children[0]->transform.isIdentity())
                transformContent(copy, children[0]->transform);
        });
    }

    NodePtr copyFor(const Node& node, const Use& use)
    {
        NodePtr original = m_drawn.value(use.targetId);
        const NodePtr model = original ? original : std::ranges::max(m_looks[use.targetId], {}, &Look::count).node;
        if (model->isLayer() || (original && !original->visible) || !native::lookAlike(*model, node))
            return nullptr;
        if (!original)
            original = symbolFor(model, use.targetId);
        const auto back = original->transform.inverted();
        if (!back)
            return nullptr;
        return makeNode({.content = Copy{original->key, use.followsMoves},
                         .transform = node.transform * *back,
                         .key = node.key,
                         .id = node.id,
                         .name = node.name,
                         .visible = node.visible,
                         .locked = node.locked,
                         .annotations = use.ownAnnotations});
    }

    NodePtr symbolFor(const NodePtr& model, const QString& id)
    {
        if (!m_symbols.contains(id)) {
            const NodePtr symbol = edited(duplicated(withLinkedChildren(model)), [&](Node& node) {
                node.id = id;
                node.transform = m_uses.at(model->key).targetTransform;
                node.annotations = m_uses.at(model->key).targetAnnotations;
                node.visible = true;
                node.locked = false;
            });
            symbols.push_back(symbol);
            m_symbols.insert(id, symbol);
        }
        return m_symbols.value(id);
    }

    const Uses& m_uses;
    QHash<QString, NodePtr> m_drawn;
    QHash<QString, std::vector<Look>> m_looks;
    QHash<QString, NodePtr> m_symbols;
};

} // namespace

Document withUsesLinked(const Document& document, const Uses& uses)
{
    if (uses.empty())
        return document;
    Linker linker(document, uses);
    Document result = document;
    result.root = linker.linked(document.root);
    if (!linker.symbols.empty())
        result.symbols = makeGroup(linker.symbols);
    try {
        result = withLinksMended(result, result);
        evaluate(result);
        return result;
    } catch (const Failure&) {
        // The file is within the reader's own limits, so it opens, with every copy made in full.
        return document;
    }
}

} // namespace spandrel::io::svg::convert
