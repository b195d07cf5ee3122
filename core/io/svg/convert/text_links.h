#pragma once

#include "core/document/document.h"

#include <unordered_map>

namespace spandrel::io::svg::convert {

/// The element that a text's guide was read from.
struct GuideOrigin {
    QString id;
    /// From its own coordinates to the text's.
    Transform placement;
};
/// For each text, one for each of its guides.
using GuideOrigins = std::unordered_map<NodeKey, std::vector<GuideOrigin>>;

/// Has each text follow the shapes that it refers to, if they are drawn. One that is only defined stays the text's own.
Document withGuidesLinked(const Document& document, const GuideOrigins& origins);

} // namespace spandrel::io::svg::convert
