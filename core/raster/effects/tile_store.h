#pragma once

#include "core/raster/effects/plane.h"

#include <functional>
#include <list>
#include <map>
#include <mutex>
#include <optional>

namespace spandrel::raster::effects {

/// The tiles that filters have worked out in one render, for all its threads. Past a budget, those that have lain
/// unused the longest go, and are made again if they are wanted. The budget follows what one tile is seen to need,
/// up to filter_limits::keptMebibytes.
class TileStore {
public:
    /// Whose tile it is, the two halvings of its resolution, and its column and row.
    using Key = std::tuple<const void*, int, int, int, int>;

    /// `make` may ask for other tiles.
    Planes get(const Key& key, const std::function<Planes()>& make);

    /// Counts work towards the outermost get() on this thread, if there is one. Throws std::length_error past
    /// filter_limits::work.
    static void spend(std::size_t pixels);

    /// Tiles that wait, outside the store, for others to be made. Throws std::length_error if this thread's come to
    /// more than filter_limits::heldMebibytes.
    class Waiting {
    public:
        Waiting() = default;
        Waiting(const Waiting&) = delete;
        Waiting& operator=(const Waiting&) = delete;
        ~Waiting();

        void add(Planes tile);
        std::span<const Planes> tiles() const { return m_tiles; }

    private:
        std::vector<Planes> m_tiles;
    };

private:
    struct Entry {
        /// Held while the tile is made. A graph has no cycles, so threads cannot wait for each other.
        std::mutex making;
        std::optional<Planes> tile;
    };
    struct Made {
        Key key;
        std::size_t bytes;
    };
    struct Slot {
        std::shared_ptr<Entry> entry;
        std::optional<std::list<Made>::iterator> place;
    };

    std::shared_ptr<Entry> find(const Key& key);
    void account(const Key& key, std::size_t bytes);

    std::mutex m_mutex;
    std::map<Key, Slot> m_slots;
    /// The most recently used comes last.
    std::list<Made> m_made;
    std::size_t m_bytes = 0;
    std::size_t m_budget = 32 << 20;
};

} // namespace spandrel::raster::effects
