#pragma once

#include <memory>
#include <mutex>
#include <unordered_map>

namespace spandrel::inline document::typesetting {

/// A Value made from the source, or one that was made from an equal source and that somebody still holds.
/// That is how a text reuses the layout of its last version without knowing of it.
template <typename Value, typename Source> std::shared_ptr<const Value> sharedResult(Source source, std::size_t hash)
{
    static std::mutex mutex;
    static std::unordered_map<std::size_t, std::weak_ptr<const Value>> known;
    static std::size_t sweepAt = 0;
    std::unique_lock lock(mutex);
    std::shared_ptr<const Value> value = known[hash].lock();
    lock.unlock();
    if (value && value->source == source)
        return value;
    value = std::make_shared<const Value>(std::move(source));
    lock.lock();
    known[hash] = value;
    if (known.size() > sweepAt) {
        std::erase_if(known, [](const auto& entry) { return entry.second.expired(); });
        sweepAt = 2 * known.size() + 1024;
    }
    return value;
}

} // namespace spandrel::inline document::typesetting
