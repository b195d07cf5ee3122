#include "core/document/node_list.h"

#include "core/document/node.h"

#include <bit>
#include <numeric>

namespace spandrel::inline document {
namespace {

/// A bit for each entry fits one word.
constexpr std::size_t chunkCapacity = 64;

/// The slices, of all from `low` to `high`, that a range meets.
template <typename Slices> auto slicesMet(Slices& slices, double low, double high, double from, double to)
{
    const auto last = static_cast<double>(slices.size() - 1);
    // A box with no size, or with no end, gives NaN and so meets every slice.
    const double first = (from - low) / (high - low) * (last + 1);
    const double end = (to - low) / (high - low) * (last + 1);
    const auto firstIndex = static_cast<std::size_t>(first > 0 ? std::min(first, last) : 0);
    const auto lastIndex = static_cast<std::size_t>(end < last ? std::max(end, 0.0) : last);
    return std::span(slices).subspan(firstIndex, std::max(firstIndex, lastIndex) - firstIndex + 1);
}

void fileEntries(NodeList::Chunk& chunk)
{
    const Rect& all = chunk.bounds;
    std::uint64_t bit = 1;
    for (const NodeList::Entry& entry : chunk.entries) {
        for (std::uint64_t& slice :
             slicesMet(chunk.columns, all.left, all.right, entry.bounds.left, entry.bounds.right))
            slice |= bit;
        for (std::uint64_t& slice : slicesMet(chunk.rows, all.top, all.bottom, entry.bounds.top, entry.bounds.bottom))
            slice |= bit;
        bit <<= 1;
    }
}

/// A bit for each entry that may meet `area`.
std::uint64_t entriesNear(const NodeList::Chunk& chunk, const Rect& area)
{
    const Rect& all = chunk.bounds;
    if (!all.intersects(area))
        return 0;
    const auto anyOf = [](auto slices) {
        return std::accumulate(slices.begin(), slices.end(), std::uint64_t{0}, std::bit_or());
    };
    return anyOf(slicesMet(chunk.columns, all.left, all.right, area.left, area.right)) &
           anyOf(slicesMet(chunk.rows, all.top, all.bottom, area.top, area.bottom));
}

/// A visit reads all over its node, which is seldom cached.
void prefetchNode(const Node* node)
{
    for (std::size_t offset = 0; offset < sizeof(Node); offset += 64)
        __builtin_prefetch(reinterpret_cast<const char*>(node) + offset);
}

} // namespace

NodeList::NodeList(std::span<const NodePtr> nodes) { append(nodes); }

void NodeList::append(ChunkPtr chunk)
{
    m_ends.push_back(size() + chunk->entries.size());
    m_chunks.push_back(std::move(chunk));
}

void NodeList::append(std::span<const NodePtr> nodes)
{
    // Even shares, so that a chunk which overflows splits in half.
    for (std::size_t left = (nodes.size() + chunkCapacity - 1) / chunkCapacity; left > 0; --left) {
        const std::size_t count = nodes.size() / left;
        auto chunk = std::make_shared<Chunk>();
        chunk->entries.reserve(count);
        for (const NodePtr& node : nodes.first(count)) {
            chunk->entries.push_back({node->bounds, node->key, node->group() != nullptr, node});
            chunk->bounds = chunk->bounds.united(node->bounds);
        }
        fileEntries(*chunk);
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

Rect NodeList::bounds() const
{
    Rect box;
    for (const ChunkPtr& chunk : m_chunks)
        box = box.united(chunk->bounds);
    return box;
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

void NodeList::forEachIn(const Rect& area, const std::function<void(const NodePtr&, std::size_t)>& visit) const
{
    std::size_t first = 0;
    for (const ChunkPtr& chunk : m_chunks) {
        for (std::uint64_t near = entriesNear(*chunk, area); near != 0; near &= near - 1) {
            const auto i = static_cast<std::size_t>(std::countr_zero(near));
            if ((near >> i & 4) != 0)
                prefetchNode(chunk->entries[i + 2].node.get());
            if (chunk->entries[i].bounds.intersects(area))
                visit(chunk->entries[i].node, first + i);
        }
        first += chunk->entries.size();
    }
}

} // namespace spandrel::inline document
