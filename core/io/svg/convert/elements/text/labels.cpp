#include "core/io/svg/convert/elements/text/labels.h"

namespace spandrel::io::svg::convert::elements::text {

bool isPlainLabel(const xml::Element& /*element*/) { return false; }

MaybeBuilt convertLabel(const xml::Element& /*element*/, const Scope& /*scope*/) { return std::nullopt; }

} // namespace spandrel::io::svg::convert::elements::text
