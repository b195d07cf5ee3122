#pragma once

#include "core/edit/structure.h"

namespace spandrel::edit::clipping {

/// One of a node's clips.
struct ClipRef {
    NodeKey owner = 0;
    std::size_t index = 0;

    bool operator==(const ClipRef&) const = default;
};

/// A region for a clip. Its thin outline shows only once the clip is released.
NodePtr makeClipRegion(Shape shape);

/// Clips objects or a layer to a region that is given on the page. Several objects are grouped, so that they share
/// one clip; a node that has clips keeps them. Throws Failure if the region has no area or a node is locked.
Restructured withClipAdded(const Document& document, const KeySet& keys, const NodePtr& regionOnPage);
/// The topmost object becomes the clip of the others or, if it is alone, of the layer or group that it is in.
Restructured withClipSet(const Document& document, const KeySet& keys);

/// For each node, the newest clip on it or else on the nearest group or layer around it.
std::vector<ClipRef> nearestClips(const Document& document, std::span<const Located> places);

// Each of the following takes at most one clip of a node, and throws Failure if that node is locked.

/// Each region becomes an object again, just above what it clipped. `made` holds those objects.
Restructured withClipsReleased(const Document& document, std::span<const ClipRef> clips);
Document withClipsRemoved(const Document& document, std::span<const ClipRef> clips);
Document withClipsChanged(const Document& document, std::span<const ClipRef> clips,
                          const std::function<void(Clip&)>& change);

FillRule fillRuleOf(const Clip& clip);
void setFillRule(Clip& clip, FillRule rule);

/// A region is no part of the tree. This is a drawing with the region as its only object, in its place on the page,
/// so that whatever works on objects works on regions.
Document regionAsDrawing(const Located& owner, std::size_t index);
/// Changes a region by way of that drawing, and leaves what it clips as it is. Throws Failure if nothing of it is left.
Document withRegionEdited(const Document& document, ClipRef clip,
                          const std::function<Document(const Document& drawing, NodeKey region)>& change);

} // namespace spandrel::edit::clipping
