#include "core/fill/pixel/pixel_mask.h"

#include <bit>

namespace spandrel::fill::pixel {
namespace {

using Word = PixelMask::Word;

int lowestColumn(std::size_t word, Word bits)
{
    return static_cast<int>(word) * PixelMask::wordBits + std::countr_zero(bits);
}

/// Walks one ring from the top left corner of `start` with the mask on its right, and marks the top edges passed.
void traceRing(const PixelMask& mask, Pixel start, PixelMask& tracedTops, Path& path)
{
    // For heading east, south, west and north: the step, and the pixel ahead on the right of a corner.
    static constexpr std::array<Pixel, 4> steps{{{1, 0}, {0, 1}, {-1, 0}, {0, -1}}};
    static constexpr std::array<Pixel, 4> aheadRight{{{0, 0}, {-1, 0}, {-1, -1}, {0, -1}}};
    Pixel at = start;
    const auto isSet = [&](Pixel offset) { return mask.contains({at.x + offset.x, at.y + offset.y}); };
    const auto corner = [&] { return Point{static_cast<double>(at.x), static_cast<double>(at.y)}; };

    path.moveTo(corner());
    for (std::size_t heading = 0;;) {
        if (heading == 0)
            tracedTops.insert(at);
        at = {at.x + steps[heading].x, at.y + steps[heading].y};
        const std::size_t left = (heading + 3) % 4;
        const std::size_t next = !isSet(aheadRight[heading]) ? (heading + 1) % 4
                                 : isSet(aheadRight[left])   ? left
                                                             : heading;
        if (at == start && next == 0)
            break;
        if (next != heading)
            path.lineTo(corner());
        heading = next;
    }
    path.close();
}

} // namespace

std::vector<scan::Span> PixelMask::spans() const
{
    std::vector<scan::Span> runs;
    for (int y = 0; y < m_height; ++y) {
        const auto words = row(y);
        Word carry = 0;
        bool inside = false;
        for (std::size_t i = 0; i < words.size(); ++i) {
            for (Word flips = words[i] ^ (words[i] << 1 | carry); flips != 0; flips &= flips - 1) {
                if (inside)
                    runs.back().right = lowestColumn(i, flips);
                else
                    runs.push_back({y, lowestColumn(i, flips), 0});
                inside = !inside;
            }
            carry = words[i] >> (wordBits - 1);
        }
    }
    return runs;
}

PixelRect PixelMask::bounds() const
{
    PixelRect box{m_width, m_height, 0, 0};
    for (int y = 0; y < m_height; ++y) {
        const auto words = row(y);
        for (std::size_t i = 0; i < words.size(); ++i)
            if (words[i] != 0)
                box = {std::min(box.left, lowestColumn(i, words[i])), std::min(box.top, y),
                       std::max(box.right, static_cast<int>(i + 1) * wordBits - std::countl_zero(words[i])), y + 1};
    }
    return box.isEmpty() ? PixelRect{} : box;
}

Path PixelMask::outline() const
{
    Path path;
    PixelMask tracedTops(m_width, m_height);
    for (int y = 0; y < m_height; ++y) {
        for (std::size_t i = 0; i < m_wordsPerRow; ++i) {
            const Word tops = row(y)[i] & ~(y > 0 ? row(y - 1)[i] : 0);
            while (const Word waiting = tops & ~tracedTops.row(y)[i])
                traceRing(*this, {lowestColumn(i, waiting), y}, tracedTops, path);
        }
    }
    return path;
}

PixelMask PixelMask::grown() const
{
    PixelMask result(m_width, m_height);
    for (int y = 0; y < m_height; ++y) {
        const auto words = row(y);
        for (std::size_t i = 0; i < words.size(); ++i) {
            const Word before = i > 0 ? words[i - 1] >> (wordBits - 1) : 0;
            const Word after = i + 1 < words.size() ? words[i + 1] << (wordBits - 1) : 0;
            const Word wide = words[i] | words[i] << 1 | words[i] >> 1 | before | after;
            for (int near = std::max(y - 1, 0); near <= std::min(y + 1, m_height - 1); ++near)
                result.row(near)[i] |= wide;
        }
    }
    result.clearPadding();
    return result;
}

PixelMask PixelMask::shrunk() const { return inverted().grown().inverted(); }

PixelMask& PixelMask::operator&=(const PixelMask& other)
{
    for (std::size_t i = 0; i < m_words.size(); ++i)
        m_words[i] &= other.m_words[i];
    return *this;
}

PixelMask PixelMask::inverted() const
{
    PixelMask result = *this;
    for (Word& word : result.m_words)
        word = ~word;
    result.clearPadding();
    return result;
}

void PixelMask::clearPadding()
{
    for (int y = 0; y < m_height; ++y)
        row(y).back() &= (Word{1} << (m_width % wordBits)) - 1;
}

} // namespace spandrel::fill::pixel
