#pragma once

#include <QString>

namespace spandrel::inline document {

/// What a file says of a drawing or an object that does not show in the picture.
struct Annotations {
    QString description = {};

    bool operator==(const Annotations&) const = default;
};

} // namespace spandrel::inline document
