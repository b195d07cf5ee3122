#include "core/edit/inking/symmetric_erasing.h"

#include "core/document/links.h"
#include "core/edit/clipping/reshape.h"
#include "core/edit/symmetry.h"
#include "core/scene/evaluate.h"

namespace spandrel::edit::inking {
namespace {

double distanceToCourse(const Piece& piece, Point point)
{
    double nearest = std::numeric_limits<double>::infinity();
    for (const Subpath& subpath : courseOf(piece).subpaths())
        for (const Segment& segment : subpath.segments)
            nearest = std::min(nearest, distance(segment.curve.at(segment.curve.nearest(point)), point));
    return nearest;
}

} // namespace

SymmetricErasing::SymmetricErasing(Document document, std::vector<Transform> placements)
    : m_document(std::move(document)), m_images(std::move(placements))
{
    m_images.insert(m_images.begin(), Transform{});
}

std::optional<Piece> SymmetricErasing::nearestPiece(LineEraser& eraser, Point point, double reach) const
{
    if (!isSymmetric())
        return eraser.pieceAt(point, reach);
    std::optional<Piece> nearest;
    double least = 0;
    for (const Transform& image : m_images) {
        const auto piece = eraser.pieceAt(image.map(point), reach);
        if (!piece)
            continue;
        if (const double away = distanceToCourse(*piece, image.map(point)); !nearest || away < least) {
            nearest = piece;
            least = away;
        }
    }
    return nearest;
}

std::vector<Piece> SymmetricErasing::piecesMet(LineEraser& eraser, Point from, Point to) const
{
    std::vector<Piece> pieces;
    for (const Transform& image : m_images)
        std::ranges::copy(eraser.piecesMet(image.map(from), image.map(to)), std::back_inserter(pieces));
    return pieces;
}

Path SymmetricErasing::coursesOf(const Piece& piece) const
{
    Path course = courseOf(piece);
    if (!isSymmetric() || !originalsIn(m_document).contains(piece.line->place().node->key))
        return course;
    Path all;
    for (const Transform& image : m_images)
        all.append(course.transformed(image));
    return all;
}

KeySet SymmetricErasing::trackScope(const KeySet& scope) const
{
    if (!isSymmetric())
        return scope;
    // An empty scope would mean everything, and no node has the key 0.
    KeySet leaves{0};
    for (const Located& leaf : clipping::unlockedLeavesIn(m_document, evaluate(m_document)->bounds, scope))
        if (const Copy* copy = leaf.node->copy(); copy == nullptr || !copy->followsMoves)
            leaves.insert(leaf.node->key);
    return leaves;
}

void SymmetricErasing::erase(clipping::TrackEraser& eraser, const Path& track) const
{
    for (const Transform& image : m_images)
        eraser.erase(track.transformed(image));
}

Document SymmetricErasing::completed(const Document& erased) const
{
    return isSymmetric() ? withoutOrphanedCopies(erased) : erased;
}

} // namespace spandrel::edit::inking
