#pragma once

#include "core/io/svg/messages.h"
#include "core/io/svg/xml/element.h"

namespace spandrel::io::svg::xml {

/// Builds the tree of a file whose root is `svg`. Nothing outside the bytes is read.
/// Throws Failure with the line, the column and the cause.
std::unique_ptr<SourceFile> readXml(const QByteArray& bytes, Warnings& warnings);

} // namespace spandrel::io::svg::xml
