#pragma once

#include "core/document/effects.h"
#include "core/io/svg_export/svg_markup.h"

namespace spandrel::io::svg_export {

/// Defines a group that holds the content, moved by an offset, and gives the link to it.
using DefineContent = std::function<QString(const NodePtr& content, Point offset)>;

/// `reach` is the box around all that the filtered object paints, in its own coordinates.
void defineFilter(Markup& out, const EffectStack& stack, const Rect& reach, const void* subject,
                  const DefineContent& defineContent);

} // namespace spandrel::io::svg_export
