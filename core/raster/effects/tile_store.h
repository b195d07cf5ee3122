#pragma once

#include "core/raster/effects/plane.h"

#include <functional>
#include <list>
#include <map>
#include <mutex>

namespace spandrel::raster::effects {

/// The tiles that filters have worked out in one render, for all its threads. Past a budget, those that have lain
/// unused the longest go, and are made again if they are wanted.
class TileStore {
public:
    /// Whose tile it is, the two halvings of its resolution, and its column and row.
    using Key = std::tuple<const void*, int, int, int, int>;

    /// `make` may ask for other tiles. Those stay until the outermost call returns, so that none is made twice for it.
    /// Throws std::length_error if they come to more than filter_limits::mebibytes.
    Planes get(const Key& key, const std::function<Planes()>& make);

private:
    struct Entry;
    using EntryPtr = std::shared_ptr<Entry>;
    class Request;

    EntryPtr find(const Key& key);
    void account(std::size_t bytes);

    std::mutex m_mutex;
    /// The most recently used comes last.
    std::list<std::pair<Key, EntryPtr>> m_entries;
    std::map<Key, decltype(m_entries)::iterator> m_index;
    std::size_t m_bytes = 0;
};

} // namespace spandrel::raster::effects
