#include "core/document/node_list.h"

#include "core/document/node.h"

namespace spandrel::inline document {

NodeList::NodeList(std::span<const NodePtr> nodes) { append(nodes); }

void NodeList::append(ChunkPtr chunk)
{
    m_ends.push_back(size() + chunk->entries.size());
    m_chunks.push_back(std::move(chunk));
}

void NodeList::append(std::span<const NodePtr> nodes)
{
    // Even shares, so that a chunk which overflows splits in half.
    for (std::size_t left = (nodes.size() + Chunk::capacity - 1) / Chunk::capacity; left > 0; --left) {
        const std::size_t count = nodes.size() / left;
        auto chunk = std::make_shared<Chunk>();
        chunk->entries.reserve(count);
        for (const NodePtr& node : nodes.first(count)) {
            chunk->entries.push_back({node->key, node->group() != nullptr, node});
            chunk->references.add(node->references);
            chunk->hasClippedLayers = chunk->hasClippedLayers || node->isClippedLayer();
        }
        append(std::move(chunk));
        nodes = nodes.subspan(count);
    }
}

const NodePtr& NodeList::operator[](std::size_t index) const
{
    const auto chunk = static_cast<std::size_t>(std::ranges::upper_bound(m_ends, index) - m_ends.begin());
    return m_chunks[chunk]->entries[index - (chunk == 0 ? 0 : m_ends[chunk - 1])].node;
}

std::vector<NodePtr> NodeList::toVector() const { return {begin(), end()}; }

References NodeList::references() const
{
    References all;
    for (const ChunkPtr& chunk : m_chunks)
        all.add(chunk->references);
    return all;
}

NodeList NodeList::spliced(std::size_t index, std::size_t removed, std::span<const NodePtr> inserted) const
{
    if (empty())
        return NodeList(inserted);
    // Said as replacements: the new nodes join the one after them, or the last one if there is none.
    std::vector<Replacement> replacements{{std::min(index, size() - 1), {inserted.begin(), inserted.end()}}};
    std::vector<NodePtr>& nodes = replacements.front().nodes;
    if (index >= size())
        nodes.insert(nodes.begin(), (*this)[size() - 1]);
    else if (removed == 0)
        nodes.push_back((*this)[index]);
    for (std::size_t i = 1; i < removed; ++i)
        replacements.push_back({index + i, {}});
    return replaced(replacements);
}

NodeList NodeList::replaced(std::span<const Replacement> replacements) const
{
    NodeList result;
    result.m_chunks.reserve(m_chunks.size());
    result.m_ends.reserve(m_chunks.size());
    auto next = replacements.begin();
    std::size_t index = 0;
    std::vector<NodePtr> loose;
    for (const ChunkPtr& chunk : m_chunks) {
        if (next == replacements.end() || next->index >= index + chunk->entries.size()) {
            result.append(std::exchange(loose, {}));
            result.append(chunk);
            index += chunk->entries.size();
            continue;
        }
        for (const Entry& entry : chunk->entries) {
            if (next != replacements.end() && next->index == index) {
                loose.insert(loose.end(), next->nodes.begin(), next->nodes.end());
                ++next;
            } else {
                loose.push_back(entry.node);
            }
            ++index;
        }
    }
    result.append(loose);
    return result;
}

NodeList NodeList::mapped(const std::function<NodePtr(const NodePtr&)>& change) const
{
    std::vector<Replacement> replacements;
    std::size_t index = 0;
    for (const NodePtr& node : *this) {
        if (const NodePtr changed = change(node); changed != node)
            replacements.push_back({index, changed ? std::vector{changed} : std::vector<NodePtr>{}});
        ++index;
    }
    return replaced(replacements);
}

} // namespace spandrel::inline document
