#pragma once

#include "core/document/document.h"

namespace spandrel::io::cutting {

/// The paths of a drawing that holds nothing but shapes on layers, as AutoCAD 2000 DXF. It counts millimetres, up from
/// the bottom left of the pages. Layers are named by their ids, which are plain words. Each subpath is one polyline, or
/// one spline if it has curves.
QByteArray writeDxf(const Document& lines);

} // namespace spandrel::io::cutting
