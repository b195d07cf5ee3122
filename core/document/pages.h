#pragma once

#include "core/document/document.h"

namespace spandrel::inline document {

/// The document with these pages, of which there is at least one. The art stays where it is.
Document withPages(Document document, std::span<const Page> pages);
/// For pages from a file: those that repeat a key get a new one. Throws Failure if there are too many.
Document withPagesChecked(const Document& document);
/// The same art in the same place, with only this page. What asks for Document::page() then works on it.
Document withOnlyPage(const Document& document, const Page& page);

/// The first page that holds the point, or else the nearest.
Page pageNearest(const Document& document, Point point);
/// The page that the box overlaps most, or else the one nearest to its middle.
Page pageUnder(const Document& document, const Rect& box);
/// withOnlyPage(), with the page grown by its bleed: all that is printed, and so all that a bucket has to reach.
Document withPrintedPage(const Document& document, const Page& page);
/// The same for pageNearest().
Document withPrintedPageAt(const Document& document, Point point);
/// The bleed counts.
bool isOnAnyPage(const Document& document, Point point);

/// Its place among Document::pages(), if there is such a page.
std::optional<std::size_t> indexOfPage(const Document& document, PageKey key);
/// The box around all pages.
Rect boundsOfPages(const Document& document);
/// A rectangle for each page, to be filled non-zero.
Path outlineOfPages(const Document& document);
/// Its name, or else "Page 2".
QString pageTitle(const Page& page, std::size_t index);

} // namespace spandrel::inline document
