#pragma once

#include "core/io/export_options.h"
#include "core/scene/evaluate.h"

namespace spandrel::io::vector {

/// What a vector format can take.
struct VectorFormat {
    /// Names, in the plural, what the node itself has that the format cannot express. Empty if there is nothing.
    std::function<QString(const Node&)> inexpressible;
    /// Whether it can refer to this original.
    std::function<bool(const Node&)> keepsCopiesOf;
};

/// A document that looks the same, made of what every viewer shows alike. It has no arrowheads, no alpha masks
/// and no clipped layers, a stroke of varying width is a shape of its own, a node has at most one clip, which is a
/// plain shape, and what the format cannot express has become a picture.
/// Adds to `warnings`, each thing once.
Document withStandIns(const Document& document, const VectorFormat& format, const ExportOptions& options,
                      QStringList& warnings);

/// Empty if other viewers mix colours as the document does.
QString blendSpaceWarning(const Document& document);

/// Whether the fill or the stroke of any of the leaf's shapes is of this kind.
template <typename Kind> bool isPaintedWith(const Node& node)
{
    return std::ranges::any_of(shapesOf(node), [](const Shape& shape) {
        return std::holds_alternative<Kind>(shape.style.fill) || std::holds_alternative<Kind>(shape.style.stroke);
    });
}

/// What no vector format has: vertex colours and perspective. For VectorFormat::inexpressible.
QString beyondVectors(const Node& node);

} // namespace spandrel::io::vector
