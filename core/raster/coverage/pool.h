#pragma once

#include <algorithm>
#include <cstdint>
#include <memory>

namespace spandrel::raster::coverage {

/// A growing array of plain values that are named by index, where index 0 is a zeroed value that stands for none.
/// Unlike a vector it can be given room once and then filled through a pointer, with no check and no initialisation for
/// each value.
template <typename Value> class Pool {
public:
    Value& operator[](std::uint32_t index) { return m_values[index]; }
    const Value& operator[](std::uint32_t index) const { return m_values[index]; }
    Value* data() { return m_values.get(); }
    const Value* data() const { return m_values.get(); }
    std::uint32_t size() const { return m_size; }
    void setSize(std::uint32_t size) { m_size = size; }
    void clear() { m_size = 1; }

    /// References to values do not survive this.
    void makeRoom(std::uint32_t count)
    {
        if (m_size + count > m_capacity) [[unlikely]]
            grow(count);
    }

    /// There must be room.
    std::uint32_t add(const Value& value)
    {
        m_values[m_size] = value;
        return m_size++;
    }

private:
    void grow(std::uint32_t count)
    {
        if (m_size + count > std::uint32_t{1} << 30)
            throw std::bad_alloc();
        m_capacity = 2 * (m_size + count);
        auto larger = std::make_unique_for_overwrite<Value[]>(m_capacity);
        if (m_values)
            std::copy_n(m_values.get(), m_size, larger.get());
        else
            larger[0] = Value();
        m_values = std::move(larger);
    }

    std::unique_ptr<Value[]> m_values;
    std::uint32_t m_size = 1;
    std::uint32_t m_capacity = 0;
};

} // namespace spandrel::raster::coverage
