#pragma once

#include "core/fill/live/motion.h"
#include "core/fill/live/placed_fill.h"
#include "core/fill/map/art.h"

#include <mutex>

namespace spandrel::fill::live {

/// A fill that an edit came near.
struct DisturbedFill {
    const PlacedFill* old = nullptr;
    const PlacedFill* now = nullptr;
};

/// An edit as live fills see it: with every layer shown in full, so that hiding, fading, blending or clipping one is no
/// change at all. Any thread may use it. The documents have to outlive it.
class Change {
public:
    Change(const Document& before, const Document& after, map::Quality quality = map::Quality::Final);
    Change(const Change&) = delete;
    Change& operator=(const Change&) = delete;

    const map::Art& before() const { return m_before; }
    const map::Art& after() const { return m_after; }
    const map::Precision& precision() const { return m_after.precision(); }
    Rect page() const { return m_after.document().page(); }
    bool resizesPage() const { return m_before.document().page() != page(); }

    /// Those after the edit.
    const std::vector<PlacedFill>& fills() const { return m_fills; }
    /// Found by boxes alone, so most may turn out to need nothing. None is locked.
    std::vector<DisturbedFill> disturbedFills() const;
    /// False only if the object surely paints what it did.
    bool mayHaveChanged(NodeKey key) const { return m_changesGroup || m_changedLeaves.contains(key); }

    /// Whether the art on a layer is meant to bound the fills on others.
    bool mayBoundFills(NodeKey layer) const { return m_boundingLayers.contains(layer); }

    struct Fate {
        /// Nothing if the object was deleted.
        std::optional<Motion> motion;
        std::optional<Motion> motionBack;
        bool isHidden = false;
    };
    /// What became of an object that was there before.
    const Fate& fateOf(NodeKey key) const;

private:
    void findPlacesLeft();

    KeySet m_boundingLayers;
    map::Art m_before;
    map::Art m_after;
    std::vector<PlacedFill> m_oldFills;
    std::vector<PlacedFill> m_fills;
    std::vector<Rect> m_changedAreas;
    std::vector<Rect> m_placesLeft;
    KeySet m_changedLeaves;
    bool m_changesGroup = false;
    mutable std::mutex m_mutex;
    mutable std::unordered_map<NodeKey, Fate> m_fates;
};

/// How far from its outline an open fill looks for the lines that close it.
Rect searchArea(const Rect& fillBounds, const map::Precision& precision);

} // namespace spandrel::fill::live
