#pragma once

#include "core/document/tree.h"

namespace spandrel::edit {

/// How what is drawn is repeated round a point of the page.
struct Symmetry {
    enum class Kind : std::uint8_t { LeftRight, TopBottom, BothMirrors, Ring, Kaleidoscope };
    static constexpr int fewestWays = 2;
    static constexpr int mostWays = 32;

    Kind kind = Kind::LeftRight;
    /// For the kinds that go round. A kaleidoscope also mirrors each way.
    int ways = 6;
    Point centre = {};

    bool goesRound() const { return kind == Kind::Ring || kind == Kind::Kaleidoscope; }
    bool mirrors() const { return kind != Kind::Ring; }
    /// The maps of the page that take a drawn thing to each of its copies.
    std::vector<Transform> placements() const;
    /// The directions of the rays from the centre that part the page into like sectors.
    std::vector<Point> rays() const;
    /// The nearest point that is its own mirror image. Nothing for a ring.
    std::optional<Point> nearestOnMirror(Point point) const;

    bool operator==(const Symmetry&) const = default;
};

/// A new node that is given on the page, and then its linked copies, which take one of the keys for each placement.
/// A rectangle, an ellipse or a star gets no copy that would lie exactly on it or on another.
std::vector<NodePtr> withSymmetricCopies(const NodePtr& drawn, std::span<const Transform> placements,
                                         std::span<const NodeKey> keys);

/// Completes an edit that is meant for all round: copies that follow their original's moves go if it has gone.
Document withoutOrphanedCopies(const Document& edited);

/// That of the topmost object whose copies lie as a symmetry would have put them.
std::optional<Symmetry> symmetryIn(const Document& document);

} // namespace spandrel::edit
