#pragma once

#include "core/document/memo.h"
#include "core/document/style.h"

#include <functional>

namespace spandrel::inline document {

/// Names a node for as long as the program runs: an edited node keeps its key. In files its id stands for it.
/// 0 names none.
using NodeKey = std::uint64_t;

/// What a node, with all that it holds, needs from the rest of its document.
struct References {
    bool originals = false;
    bool swatches = false;
    /// Texts that follow shapes. Edits keep those up to date, so evaluating need not, and any() leaves them out.
    bool guides = false;

    bool any() const { return originals || swatches; }
    void add(References other)
    {
        *this = {originals || other.originals, swatches || other.swatches, guides || other.guides};
    }
};

/// A group's children, back to front.
///
/// They are kept in shared chunks, so an edit copies one chunk and an undo step stays small.
class NodeList {
public:
    struct Entry {
        NodeKey key = 0;
        bool isGroup = false;
        NodePtr node;
    };
    struct Chunk {
        /// The scene has a bit for each entry, in one word.
        static constexpr std::size_t capacity = 64;

        std::vector<Entry> entries;
        References references;
        bool hasClippedLayers = false;
        Memo evaluated;
    };
    using ChunkPtr = std::shared_ptr<const Chunk>;

    class Iterator {
    public:
        using value_type = NodePtr;
        using difference_type = std::ptrdiff_t;
        using pointer = const NodePtr*;
        using reference = const NodePtr&;
        using iterator_category = std::forward_iterator_tag;

        Iterator() = default;
        explicit Iterator(const ChunkPtr* chunk) : m_chunk(chunk) {}
        const NodePtr& operator*() const { return (*m_chunk)->entries[m_offset].node; }
        Iterator& operator++()
        {
            if (++m_offset == (*m_chunk)->entries.size())
                *this = Iterator(m_chunk + 1);
            return *this;
        }
        Iterator operator++(int) { return std::exchange(*this, ++Iterator(*this)); }
        bool operator==(const Iterator&) const = default;

    private:
        const ChunkPtr* m_chunk = nullptr;
        std::size_t m_offset = 0;
    };

    NodeList() = default;
    explicit NodeList(std::span<const NodePtr> nodes);
    NodeList(std::initializer_list<NodePtr> nodes) : NodeList(std::span(nodes.begin(), nodes.size())) {}

    std::size_t size() const { return m_ends.empty() ? 0 : m_ends.back(); }
    bool empty() const { return m_chunks.empty(); }
    const NodePtr& operator[](std::size_t index) const;
    Iterator begin() const { return Iterator(m_chunks.data()); }
    Iterator end() const { return Iterator(m_chunks.data() + m_chunks.size()); }
    std::vector<NodePtr> toVector() const;
    std::span<const ChunkPtr> chunks() const { return m_chunks; }
    References references() const;

    /// Replaces `removed` nodes from `index` on. The other chunks are shared with this list.
    NodeList spliced(std::size_t index, std::size_t removed, std::span<const NodePtr> inserted) const;

    /// What takes the place of the node at `index`.
    struct Replacement {
        std::size_t index = 0;
        std::vector<NodePtr> nodes;
    };
    /// Indices must rise.
    NodeList replaced(std::span<const Replacement> replacements) const;

    /// Each node gives way to what `change` makes of it; null removes it. Chunks with no change are shared.
    NodeList mapped(const std::function<NodePtr(const NodePtr&)>& change) const;
    /// Whether it is `other`, or came from it by edits that changed nothing.
    bool isSameAs(const NodeList& other) const { return m_chunks == other.m_chunks; }

private:
    void append(ChunkPtr chunk);
    void append(std::span<const NodePtr> nodes);

    std::vector<ChunkPtr> m_chunks;
    std::vector<std::size_t> m_ends;
};

} // namespace spandrel::inline document
