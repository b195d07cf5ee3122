#pragma once

#include "core/document/document.h"

namespace spandrel::io::cutting {

/// Without the edges that are there but do not show. An image that is transparent in places becomes the shape of the
/// rest, in its mean colour. A glow that fades out before its shape ends is left out, and so is the background.
Document withPlainEdges(Document document);

} // namespace spandrel::io::cutting
