#include "core/raster/effects/tile_store.h"

#include "core/raster/filter_graph.h"

#include <stdexcept>
#include <string>
#include <unordered_set>

namespace spandrel::raster::effects {
namespace {

constexpr std::size_t keptBytes = 64 << 20;

std::size_t bytesOf(const Planes& tile)
{
    constexpr std::size_t bookkeeping = 512;
    const auto varying =
        tile.channels.size() - static_cast<std::size_t>(std::ranges::count_if(tile.channels, &Plane::isUniform));
    return bookkeeping + varying * tile.count() * sizeof(float);
}

} // namespace

struct TileStore::Entry {
    /// Held while the tile is made. A graph has no cycles, so threads cannot wait for each other.
    std::mutex making;
    std::optional<Planes> tile;
};

/// The calls of get() that are under way on this thread.
class TileStore::Request {
public:
    Request() { ++state().depth; }
    Request(const Request&) = delete;
    Request& operator=(const Request&) = delete;
    ~Request()
    {
        if (--state().depth == 0)
            state() = {};
    }

    static void hold(const EntryPtr& entry)
    {
        if (state().held.insert(entry).second &&
            (state().bytes += bytesOf(*entry->tile)) >> 20 > filter_limits::mebibytes)
            throw std::length_error("a filter needs more than the limit of " +
                                    std::to_string(filter_limits::mebibytes) + " MiB of memory");
    }

private:
    struct State {
        int depth = 0;
        std::size_t bytes = 0;
        std::unordered_set<EntryPtr> held;
    };

    static State& state()
    {
        thread_local State own;
        return own;
    }
};

Planes TileStore::get(const Key& key, const std::function<Planes()>& make)
{
    const Request request;
    const EntryPtr entry = find(key);
    if (const std::scoped_lock lock(entry->making); !entry->tile) {
        entry->tile = make();
        account(bytesOf(*entry->tile));
    }
    Request::hold(entry);
    return *entry->tile;
}

TileStore::EntryPtr TileStore::find(const Key& key)
{
    const std::scoped_lock lock(m_mutex);
    if (const auto known = m_index.find(key); known != m_index.end())
        m_entries.splice(m_entries.end(), m_entries, known->second);
    else
        m_index[key] = m_entries.insert(m_entries.end(), {key, std::make_shared<Entry>()});
    return m_entries.back().second;
}

void TileStore::account(std::size_t bytes)
{
    const std::scoped_lock lock(m_mutex);
    m_bytes += bytes;
    // Requests hold the most recent tiles, so the search can end after a few of those.
    constexpr int mostHeldSeen = 16;
    int heldSeen = 0;
    for (auto oldest = m_entries.begin();
         m_bytes > keptBytes && oldest != m_entries.end() && heldSeen < mostHeldSeen;) {
        const auto entry = oldest++;
        if (entry->second.use_count() > 1) {
            m_entries.splice(m_entries.end(), m_entries, entry);
            ++heldSeen;
            continue;
        }
        m_bytes -= entry->second->tile ? bytesOf(*entry->second->tile) : 0;
        m_index.erase(entry->first);
        m_entries.erase(entry);
    }
}

} // namespace spandrel::raster::effects
