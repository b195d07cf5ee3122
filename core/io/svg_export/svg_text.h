#pragma once

#include "core/io/svg_export/svg_markup.h"

namespace spandrel::io::svg_export {

/// Opens an element with the node's id, name, transform and effects, and with these further CSS declarations.
using OpenObject = std::function<void(const char* element, const QStringList& declarations)>;

/// Defines what a text refers to, but for its paints.
void defineText(Markup& out, const NodePtr& node, const Document& document);
void writeText(Markup& out, const Node& node, const Document& document, const OpenObject& openObject);

} // namespace spandrel::io::svg_export
