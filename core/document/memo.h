#pragma once

#include <atomic>
#include <memory>

namespace spandrel::inline document {

/// Keeps what was worked out from an immutable owner, for as long as the owner lives. Any thread may use it.
/// A copy starts empty, because owners are copied in order to be changed.
class Memo {
public:
    Memo() = default;
    Memo(const Memo& /*other*/) noexcept {}
    Memo& operator=(const Memo& other) noexcept
    {
        if (this != &other)
            delete m_entry.exchange(nullptr);
        return *this;
    }
    ~Memo() { delete m_entry.load(); }

    /// `make` runs on the first call. Every call on one memo has to ask for the same type.
    template <typename Make> const auto& get(const Make& make) const
    {
        using Kept = EntryOf<decltype(make())>;
        const Entry* entry = m_entry.load(std::memory_order_acquire);
        if (entry == nullptr) {
            auto made = std::make_unique<const Kept>(make);
            if (m_entry.compare_exchange_strong(entry, made.get(), std::memory_order_acq_rel))
                entry = made.release();
        }
        return static_cast<const Kept*>(entry)->value;
    }

private:
    struct Entry {
        virtual ~Entry() = default;
    };
    template <typename Value> struct EntryOf : Entry {
        explicit EntryOf(const auto& make) : value(make()) {}
        Value value;
    };

    mutable std::atomic<const Entry*> m_entry = nullptr;
};

} // namespace spandrel::inline document
