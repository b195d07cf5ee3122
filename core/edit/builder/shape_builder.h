#pragma once

#include "core/edit/builder/arrangement.h"
#include "core/edit/structure.h"

namespace spandrel::edit::builder {

/// Merges and removes the regions that the shapes, lines and texts of a selection make together. Objects that have
/// no part in those regions stay as they are. Selected linked copies become objects of their own.
class ShapeBuilder {
public:
    using Regions = std::span<const Arrangement::Face>;

    /// Throws Failure if something is locked, or nothing has an outline.
    ShapeBuilder(const Document& document, const KeySet& selection);

    /// On the page.
    const Arrangement& arrangement() const { return m_arrangement; }
    bool unlinksCopies() const { return m_unlinksCopies; }

    // These throw Failure if nothing would change. Lines lose what runs through the regions. What is made is the
    // selection, with the new shape.

    /// The new shape looks like the front object in the first region that has one, or else has the given style.
    Restructured merged(Regions regions, const Style& forEmptyRegions) const;
    Restructured removed(Regions regions) const;

private:
    /// One shape of a leaf, for the figure with the same index.
    struct Part {
        Located leaf;
        std::size_t shape = 0;
    };

    std::vector<Arrangement::Figure> collectFigures();
    Document without(const Document& document, const Arrangement::FaceSet& faces) const;
    NodePtr nodeLike(std::size_t part, const Path& outline, const Transform& parentToPage) const;

    KeySet m_selection;
    Document m_document;
    bool m_unlinksCopies;
    std::vector<Part> m_parts;
    Arrangement m_arrangement;
};

} // namespace spandrel::edit::builder
