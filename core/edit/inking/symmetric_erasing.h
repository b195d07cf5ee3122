#pragma once

#include "core/edit/clipping/erase.h"
#include "core/edit/inking/line_eraser.h"

namespace spandrel::edit::inking {

/// Works the erasers at the pointer and at each of its images under a symmetry. One of those lies on the original of
/// whichever copy is pointed at, and the copies follow that. With no placements it only passes the calls on.
class SymmetricErasing {
public:
    SymmetricErasing(Document document, std::vector<Transform> placements);

    /// What a click would take.
    std::optional<Piece> nearestPiece(LineEraser& eraser, Point point, double reach) const;
    std::vector<Piece> piecesMet(LineEraser& eraser, Point from, Point to) const;
    /// The piece's centre line on the page, with those in its line's copies.
    Path coursesOf(const Piece& piece) const;

    /// For a TrackEraser: without the copies, which need no holes of their own.
    KeySet trackScope(const KeySet& scope) const;
    void erase(clipping::TrackEraser& eraser, const Path& track) const;

    /// An eraser's result, without the copies of what it has taken whole.
    Document completed(const Document& erased) const;

private:
    bool isSymmetric() const { return m_images.size() > 1; }

    Document m_document;
    /// The identity comes first.
    std::vector<Transform> m_images;
};

} // namespace spandrel::edit::inking
