#pragma once

#include "core/document/tree.h"

namespace spandrel::edit::clipping {

/// Cuts the track of a round eraser out of the visible, unlocked shapes and texts.
///
/// A stroke stays a stroke, with a gap, unless it is wider than the eraser: then it becomes a filled shape with a bite.
/// A live fill gets a hole and stays live, but is spared if the track also cuts a line. In pixel art whole pixels go.
class TrackEraser {
public:
    /// If `scope` is not empty, it cuts just those nodes and what is inside them.
    TrackEraser(const Document& document, double diameter, KeySet scope = {});

    /// Erases some more, along one subpath on the page.
    void erase(const Path& track);
    const Document& result() const { return m_cutsLine ? m_sparingFills : m_result; }

private:
    double m_diameter;
    KeySet m_scope;
    Document m_result;
    Document m_sparingFills;
    bool m_cutsLine = false;
};

/// A diameter to begin with.
double usualEraserSize(const Document& document);

Document withErased(const Document& document, const Path& track, double diameter, const KeySet& scope = {});

} // namespace spandrel::edit::clipping
