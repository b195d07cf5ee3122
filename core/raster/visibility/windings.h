#pragma once

#include "core/geometry/inside.h"

#include <cstdint>
#include <utility>

namespace spandrel::raster::visibility {

/// The winding numbers of up to 16 figures, or a change in them, in one word. That names a face of a pixel, and
/// crossing an edge is one addition.
///
/// Each figure has four bits. A negative number borrows from the next figure, until 8 is added to all of them:
///
///     figure           2    1    0
///     winding          0   -1    2
///     with 8 added  1000 0111 1010
struct Windings {
    static constexpr std::size_t mostFigures = 16;

    /// It has no initial value, so that an array of them costs nothing to make.
    std::uint64_t bits;

    /// 1 for this figure, and 0 for the others.
    static constexpr Windings unit(std::size_t figure) { return {std::uint64_t{1} << 4 * figure}; }

    friend constexpr Windings operator+(Windings a, Windings b) { return {a.bits + b.bits}; }
    friend constexpr Windings operator*(int times, Windings a) { return {static_cast<std::uint64_t>(times) * a.bits}; }
    constexpr Windings operator-() const { return {-bits}; }
    bool operator==(const Windings&) const = default;

    /// Whether all are from -4 to 3, which is 01xx or 10xx: the two high bits differ. Neighbouring faces differ by one,
    /// so if all faces pass, no figure has carried into the next.
    constexpr bool isInRange() const { return ((biased() ^ biased() >> 1) & 4 * inEach) == 4 * inEach; }

    /// Four bits for each figure, which are zero where its winding is. The lowest says whether it is odd.
    constexpr std::uint64_t digits() const { return biased() ^ 8 * inEach; }

private:
    static constexpr std::uint64_t inEach = 0x1111'1111'1111'1111;

    constexpr std::uint64_t biased() const { return bits + 8 * inEach; }
};

/// The figures that a face lies in, to be asked for one after another.
class InsideFigures {
public:
    /// Which of Windings::digits() each figure's fill rule looks at: all four bits, or for even-odd the lowest.
    struct Rules {
        std::uint64_t bits = 0;

        void add(Windings unit, FillRule rule) { bits |= rule == FillRule::NonZero ? 15 * unit.bits : unit.bits; }
    };

    InsideFigures(Windings face, Rules rules) : m_rest(face.digits() & rules.bits) {}

    bool takeNext() { return (std::exchange(m_rest, m_rest >> 4) & 15) != 0; }

private:
    std::uint64_t m_rest;
};

} // namespace spandrel::raster::visibility
