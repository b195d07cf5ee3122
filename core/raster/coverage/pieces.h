#pragma once

#include "core/raster/coverage/pool.h"
#include "core/raster/coverage/tiling.h"

namespace spandrel::raster::coverage {

/// A point of a pixel, from 0 to `subpixels` each way, with y in the high half and x in the low one.
/// Such numbers sort as a sweep from the top meets the points, and along a level line from the left.
using PackedPoint = std::int32_t;

constexpr int xOf(PackedPoint p) { return p & 0xFFFF; }
constexpr int yOf(PackedPoint p) { return p >> 16; }

/// The part of one straight edge that lies in one pixel.
struct Piece {
    PackedPoint from;
    PackedPoint to;

    bool operator==(const Piece&) const = default;
};

/// The pieces of one tile. Those of one figure in one pixel form a list, which is named by its latest piece.
class PieceStore {
public:
    Piece piece(std::uint32_t index) const { return {froms[index], tos[index]}; }

    template <typename Visit> void forEachPiece(std::uint32_t list, Visit visit) const
    {
        for (; list != 0; list = earlier[list])
            visit(piece(list));
    }

    bool areEqual(std::uint32_t a, std::uint32_t b) const
    {
        for (; a != 0 && b != 0; a = earlier[a], b = earlier[b])
            if (piece(a) != piece(b))
                return false;
        return a == b;
    }

    /// For lists that are each one unbroken line, whose pieces therefore lie in a row here.
    bool areOpposite(std::uint32_t a, std::uint32_t b) const
    {
        std::uint32_t start = b;
        while (earlier[start] != 0)
            --start;
        for (; start <= b && a != 0; ++start, a = earlier[a])
            if (piece(a) != Piece{tos[start], froms[start]})
                return false;
        return start > b && a == 0;
    }

    std::uint32_t pieceCount() const { return froms.size(); }
    void setPieceCount(std::uint32_t count)
    {
        froms.setSize(count);
        tos.setSize(count);
        earlier.setSize(count);
    }
    void makeRoomForPieces(std::uint32_t count)
    {
        froms.makeRoom(count);
        tos.makeRoom(count);
        earlier.makeRoom(count);
    }

    Pool<PackedPoint> froms;
    Pool<PackedPoint> tos;
    /// The piece before each in its list, or 0.
    Pool<std::uint32_t> earlier;
};

} // namespace spandrel::raster::coverage
