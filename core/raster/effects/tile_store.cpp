#include "core/raster/effects/tile_store.h"

#include "core/raster/filter_graph.h"

#include <stdexcept>
#include <string>

namespace spandrel::raster::effects {
namespace {

std::size_t bytesOf(const Planes& tile)
{
    constexpr std::size_t bookkeeping = 512;
    const auto uniform = static_cast<std::size_t>(std::ranges::count_if(tile.channels, &Plane::isUniform));
    return bookkeeping + (tile.channels.size() - uniform) * tile.count() * sizeof(float);
}

/// What the outermost call of get() on this thread has cost so far.
struct RequestCost {
    int depth = 0;
    std::size_t bytes = 0;
    std::size_t work = 0;
};
thread_local RequestCost requestCost;
thread_local std::size_t waitingBytes = 0;

struct RequestScope {
    RequestScope() { ++requestCost.depth; }
    RequestScope(const RequestScope&) = delete;
    RequestScope& operator=(const RequestScope&) = delete;
    ~RequestScope()
    {
        if (--requestCost.depth == 0)
            requestCost = {};
    }
};

} // namespace

TileStore::Waiting::~Waiting()
{
    for (const Planes& tile : m_tiles)
        waitingBytes -= bytesOf(tile);
}

void TileStore::Waiting::add(Planes tile)
{
    waitingBytes += bytesOf(m_tiles.emplace_back(std::move(tile)));
    if (waitingBytes > filter_limits::heldMebibytes << 20)
        throw std::length_error("one tile of a filter needs more than the limit of " +
                                std::to_string(filter_limits::heldMebibytes) + " MiB of memory");
}

Planes TileStore::get(const Key& key, const std::function<Planes()>& make)
{
    const RequestScope scope;
    const std::shared_ptr<Entry> entry = find(key);
    const std::scoped_lock lock(entry->making);
    if (!entry->tile) {
        entry->tile = make();
        account(key, bytesOf(*entry->tile));
    }
    return *entry->tile;
}

void TileStore::spend(std::size_t pixels)
{
    requestCost.work += requestCost.depth > 0 ? pixels : 0;
    if (requestCost.work > filter_limits::work)
        throw std::length_error("one tile of a filter depends on more than the limit of " +
                                std::to_string(filter_limits::work) + " pixels");
}

std::shared_ptr<TileStore::Entry> TileStore::find(const Key& key)
{
    const std::scoped_lock lock(m_mutex);
    Slot& slot = m_slots[key];
    if (!slot.entry)
        slot.entry = std::make_shared<Entry>();
    if (slot.place)
        m_made.splice(m_made.end(), m_made, *slot.place);
    return slot.entry;
}

void TileStore::account(const Key& key, std::size_t bytes)
{
    // A row of tiles shares most of what each of them needs with the next row.
    constexpr std::size_t requestsKept = 8;
    requestCost.bytes += bytes;
    const std::scoped_lock lock(m_mutex);
    m_budget = std::clamp(requestsKept * requestCost.bytes, m_budget, filter_limits::keptMebibytes << 20);
    m_slots.at(key).place = m_made.insert(m_made.end(), {key, bytes});
    for (m_bytes += bytes; m_bytes > m_budget; m_made.pop_front()) {
        m_bytes -= m_made.front().bytes;
        m_slots.erase(m_made.front().key);
    }
}

} // namespace spandrel::raster::effects
