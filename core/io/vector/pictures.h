#pragma once

#include "core/io/export_options.h"
#include "core/scene/item.h"

#include <QImage>

namespace spandrel::io::vector {

/// An image that looks like the part of `item` that lies in `area`, both in its parent's coordinates.
/// Its `encoded` bytes are left empty. Null if that part is empty.
NodePtr pictureOf(const ItemPtr& item, const Rect& area, const Transform& parentToPage, const Document& page,
                  const ExportOptions& options);

/// Viewers smooth an image as they like. Enlarged beforehand, its pixels stay squares in all of them.
QImage hardened(const QImage& pixels);

} // namespace spandrel::io::vector
