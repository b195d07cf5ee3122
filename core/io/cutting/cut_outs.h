#pragma once

#include "core/document/document.h"

namespace spandrel::io::cutting {

/// Each image that is transparent in places becomes the shape of the rest, in its mean colour. Its frame does not
/// show, so that is no edge.
Document withImagesCutOut(Document document);

} // namespace spandrel::io::cutting
