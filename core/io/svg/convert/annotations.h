#pragma once

#include "core/document/annotations.h"
#include "core/io/svg/convert/reading.h"

namespace spandrel::io::svg::convert {

/// Null if the element has none. The root's include the file's notices, and leave the title to the document.
std::shared_ptr<const Annotations> annotationsOf(const xml::Element& element, Reading& reading);
/// For one object that stands for two elements, as a `use` and its target. Either may be null.
std::shared_ptr<const Annotations> mergedAnnotations(const std::shared_ptr<const Annotations>& outer,
                                                     const std::shared_ptr<const Annotations>& inner);

} // namespace spandrel::io::svg::convert
