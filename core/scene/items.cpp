#include "core/scene/items.h"

#include "core/scene/item.h"

#include <bit>
#include <numeric>

namespace spandrel::inline scene {
namespace {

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

void fileEntries(Items::Chunk& chunk)
{
    const Rect& all = chunk.bounds;
    std::uint64_t bit = 1;
    for (const ItemPtr& entry : chunk.entries) {
        for (std::uint64_t& slice :
             slicesMet(chunk.columns, all.left, all.right, entry->bounds.left, entry->bounds.right))
            slice |= bit;
        for (std::uint64_t& slice : slicesMet(chunk.rows, all.top, all.bottom, entry->bounds.top, entry->bounds.bottom))
            slice |= bit;
        bit <<= 1;
    }
}

/// A bit for each entry that may meet `area`.
std::uint64_t entriesNear(const Items::Chunk& chunk, const Rect& area)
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

/// A visit reads all over its item and the shape behind it, which are seldom cached.
template <typename Value> void prefetchAll(const Value* value)
{
    for (std::size_t offset = 0; offset < sizeof(Value); offset += 64)
        __builtin_prefetch(reinterpret_cast<const char*>(value) + offset);
}

} // namespace

void Weight::add(Weight other)
{
    const auto sum = [](std::uint32_t a, std::uint32_t b) { return a + std::min(b, ~a); };
    *this = {sum(objects, other.objects), sum(points, other.points), std::max(depth, other.depth)};
}

Items::Chunk::Chunk(std::vector<ItemPtr> all) : entries(std::move(all))
{
    for (const ItemPtr& entry : entries) {
        bounds = bounds.united(entry->bounds);
        weight.add(entry->weight);
    }
    fileEntries(*this);
}

std::size_t Items::size() const
{
    std::size_t count = m_original ? 1 : 0;
    for (const ChunkPtr& chunk : m_chunks)
        count += chunk->entries.size();
    return count;
}

Rect Items::bounds() const
{
    Rect box = m_original ? m_original->bounds : Rect{};
    for (const ChunkPtr& chunk : m_chunks)
        box = box.united(chunk->bounds);
    return box;
}

Weight Items::weight() const
{
    Weight all = m_original ? m_original->weight : Weight{};
    for (const ChunkPtr& chunk : m_chunks)
        all.add(chunk->weight);
    return all;
}

bool Items::any(const std::function<bool(const Item&)>& test) const
{
    for (const ChunkPtr& chunk : m_chunks)
        for (const ItemPtr& entry : chunk->entries)
            if (test(*entry))
                return true;
    return m_original && test(*m_original);
}

void Items::forEach(const std::function<void(const Item&)>& visit) const
{
    any([&](const Item& item) {
        visit(item);
        return false;
    });
}

void Items::forEachIn(const Rect& area, const std::function<void(const Item&, std::size_t)>& visit) const
{
    if (m_original && m_original->bounds.intersects(area))
        visit(*m_original, 0);
    std::size_t first = 0;
    for (const ChunkPtr& chunk : m_chunks) {
        for (std::uint64_t near = entriesNear(*chunk, area); near != 0; near &= near - 1) {
            const auto i = static_cast<std::size_t>(std::countr_zero(near));
            if ((near >> i & 16) != 0)
                prefetchAll(chunk->entries[i + 4].get());
            if (const Shape* soon = (near >> i & 4) != 0 ? chunk->entries[i + 2]->shape() : nullptr)
                prefetchAll(soon);
            if (chunk->entries[i]->bounds.intersects(area))
                visit(*chunk->entries[i], first + i);
        }
        first += chunk->entries.size();
    }
}

} // namespace spandrel::inline scene
