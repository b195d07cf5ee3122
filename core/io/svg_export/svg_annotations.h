#pragma once

#include "core/io/svg_export/svg_markup.h"

namespace spandrel::io::svg_export {

/// The comments before the root.
void writeNotices(Markup& out, const Document& document);
/// The attributes of the open root, and its title, description and metadata.
void annotateRoot(Markup& out, const Document& document);

/// Whether the node has a hyperlink that can be written.
bool hasLink(const Node& node);
/// The attributes of an open <a>.
void setLink(Markup& out, const Annotations& annotations);
/// All else, for the open element of an object. The annotations must outlive that.
void annotate(Markup& out, const Annotations& annotations);
/// Whether its title, which is read as its name, is its name.
bool isNamedByTitle(const Node& node);

} // namespace spandrel::io::svg_export
