#pragma once

#include "core/document/document.h"

namespace spandrel::fill {

/// The same picture, prepared for viewers that turn coverage into opacity one shape at a time.
///
/// A fill cannot run on under art that lies below it, so there the two only abut, and such viewers let the replaced
/// colour through. This puts a narrow strip in the art's colour under each such edge of an opaque live fill.
Document withSeamsBacked(const Document& document);

} // namespace spandrel::fill
