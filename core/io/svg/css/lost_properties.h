#pragma once

#include "core/io/svg/css/computed_style.h"
#include "core/io/svg/messages.h"

/// Properties that change how a drawing looks elsewhere, and that a document cannot hold.
namespace spandrel::io::svg::css {

/// Keeps `lostProperties` up to date, if the declaration is of such a property.
void noteLostProperty(InheritedStyle& style, const xml::Attribute& declaration, bool isAttribute);

/// Warns of those, and of `lostValue`. Editors put properties of text on every shape, where they mean nothing.
void warnOfLostStyle(const ComputedStyle& style, bool isText, Warnings& warnings);

} // namespace spandrel::io::svg::css
