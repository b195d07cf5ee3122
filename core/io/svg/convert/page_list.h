#pragma once

#include "core/document/document.h"
#include "core/io/svg/convert/scope.h"

namespace spandrel::io::svg::convert {

/// Gives a document, whose page is the root's viewport, the file's pages with their bleed, and its kept exports.
/// `scope` is that of the root's children. Throws Failure past a limit.
void readPages(const xml::Element& root, const Scope& scope, Document& document);

} // namespace spandrel::io::svg::convert
