#include "core/document/style.h"

namespace spandrel::inline document {
namespace {

template <typename Server> Paint movedCopy(Server server, const Transform& transform)
{
    server.transform = transform * server.transform;
    return std::make_shared<const Server>(std::move(server));
}

} // namespace

Paint transformed(const Paint& paint, const Transform& transform)
{
    if (const auto* gradient = std::get_if<GradientPtr>(&paint))
        return movedCopy(**gradient, transform);
    if (const auto* pattern = std::get_if<PatternPtr>(&paint))
        return movedCopy(**pattern, transform);
    return paint;
}

void scalePen(Pen& pen, double factor)
{
    pen.width *= factor;
    pen.dashOffset *= factor;
    for (double& dash : pen.dashes)
        dash *= factor;
}

} // namespace spandrel::inline document
