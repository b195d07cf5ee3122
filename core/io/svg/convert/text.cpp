#include "core/io/svg/convert/elements.h"

namespace spandrel::svg {

MaybeBuilt convertText(const Element& element, const Scope& scope)
{
    scope.warn(SvgReader::tr("<%1> is not supported, and was left out.").arg(excerpt(element.text)));
    return std::nullopt;
}

} // namespace spandrel::svg
