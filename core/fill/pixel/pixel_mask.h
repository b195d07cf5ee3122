#pragma once

#include "core/geometry/path.h"
#include "core/scan/span.h"

namespace spandrel::fill::pixel {

/// A set of the pixels from (0, 0) to (width, height), one bit each.
class PixelMask {
public:
    using Word = std::uint64_t;
    static constexpr int wordBits = 64;

    PixelMask(int width, int height)
        : m_width(width), m_height(height), m_wordsPerRow(static_cast<std::size_t>(width / wordBits + 1)),
          m_words(m_wordsPerRow * static_cast<std::size_t>(height))
    {
    }

    int width() const { return m_width; }
    int height() const { return m_height; }
    PixelRect area() const { return {0, 0, m_width, m_height}; }

    /// Column x is bit x % 64 of word x / 64. At least one clear bit follows the last column.
    std::span<Word> row(int y) { return {&m_words[static_cast<std::size_t>(y) * m_wordsPerRow], m_wordsPerRow}; }
    std::span<const Word> row(int y) const
    {
        return {&m_words[static_cast<std::size_t>(y) * m_wordsPerRow], m_wordsPerRow};
    }

    /// False outside the area.
    bool contains(Pixel p) const { return area().contains(p) && (m_words[wordOf(p)] >> (p.x % wordBits) & 1) != 0; }
    void insert(Pixel p) { m_words[wordOf(p)] |= Word{1} << (p.x % wordBits); }

    /// Row by row, from left to right.
    std::vector<scan::Span> spans() const;
    PixelRect bounds() const;
    /// The outline along pixel borders, with a point at each corner only. It holds under either fill rule.
    Path outline() const;

    /// With every pixel that touches it by a side or a corner.
    PixelMask grown() const;
    /// Without the pixels that touch the outside in that way.
    PixelMask shrunk() const;
    /// The masks have the same size.
    PixelMask& operator&=(const PixelMask& other);

    bool operator==(const PixelMask&) const = default;

private:
    std::size_t wordOf(Pixel p) const
    {
        return static_cast<std::size_t>(p.y) * m_wordsPerRow + static_cast<std::size_t>(p.x / wordBits);
    }
    PixelMask inverted() const;
    void clearPadding();

    int m_width;
    int m_height;
    std::size_t m_wordsPerRow;
    std::vector<Word> m_words;
};

} // namespace spandrel::fill::pixel
