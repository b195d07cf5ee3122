#pragma once

#include "core/geometry/rect.h"

#include <functional>
#include <memory>
#include <span>
#include <vector>

namespace spandrel::inline scene {

struct Item;
/// It keeps alive the node that the item came from, and points into.
using ItemPtr = std::shared_ptr<const Item>;

/// How much there is to draw, with every linked copy counted in full.
struct Weight {
    std::uint32_t objects = 0;
    std::uint32_t points = 0;
    std::uint32_t depth = 0;

    /// The counts stop at the largest that they can hold.
    void add(Weight other);
    bool operator==(const Weight&) const = default;
};

/// A group's items, back to front, in the chunks of its nodes. Each chunk files its items in a small grid, which with
/// the groups' boxes makes the scene its own spatial index.
class Items {
public:
    struct Chunk {
        explicit Chunk(std::vector<ItemPtr> all);
        bool operator==(const Chunk& other) const { return entries == other.entries; }

        std::vector<ItemPtr> entries;
        Rect bounds;
        Weight weight;
        /// `bounds` is cut into slices each way. A slice has a bit for each entry that meets it.
        std::array<std::uint64_t, 32> columns{};
        std::array<std::uint64_t, 32> rows{};
    };
    using ChunkPtr = std::shared_ptr<const Chunk>;

    Items() = default;
    explicit Items(std::vector<ChunkPtr> chunks) : m_chunks(std::move(chunks)) {}
    /// For a linked copy, which shares the item of its original.
    explicit Items(ItemPtr original) : m_original(std::move(original)) {}

    std::span<const ChunkPtr> chunks() const { return m_chunks; }
    const Item* original() const { return m_original.get(); }
    std::size_t size() const;
    Rect bounds() const;
    Weight weight() const;

    /// Stops at the first for which `test` is true.
    bool any(const std::function<bool(const Item&)>& test) const;
    void forEach(const std::function<void(const Item&)>& visit) const;
    /// Those whose bounds meet `area`, each with the index of its node in the group.
    void forEachIn(const Rect& area, const std::function<void(const Item&, std::size_t index)>& visit) const;

    bool operator==(const Items&) const = default;

private:
    std::vector<ChunkPtr> m_chunks;
    ItemPtr m_original;
};

} // namespace spandrel::inline scene
