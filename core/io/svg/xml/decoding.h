#pragma once

#include "core/io/svg/messages.h"

namespace spandrel::io::svg::xml {

/// Unpacks gzip, and turns any marked or declared encoding into UTF-8 with no byte-order mark. Throws Failure.
QByteArray decodedText(const QByteArray& bytes, Warnings& warnings);

/// The size of the blank space and the XML declaration that a text begins with.
std::size_t prologueSize(std::string_view text);

/// The value of `name="value"` in an XML declaration or a processing instruction.
std::string_view pseudoAttribute(std::string_view instruction, std::string_view name);

} // namespace spandrel::io::svg::xml
