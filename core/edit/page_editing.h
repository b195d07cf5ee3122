#pragma once

#include "core/document/tree.h"

namespace spandrel::edit {

// A page is named by its key. These throw Failure if it has none, or if the result would pass a limit.

/// A page of the same size with a new key, in a free place to the right of this one.
Page pageAfter(const Document& document, const Page& page);
/// In the list it follows the page with the key `after`.
Document withPageAdded(const Document& document, const Page& page, PageKey after);
/// The same, with a copy of the art on that page.
Document withPageDuplicated(const Document& document, const Page& copy, PageKey original);
/// It takes the place of the page with its key. The art stays where it is.
Document withPageChanged(const Document& document, const Page& page);
/// With its art. Throws Failure if some of that is locked.
Document withPageMoved(const Document& document, PageKey key, Point by);
/// To another place in the list. On the canvas it stays.
Document withPageReordered(const Document& document, PageKey key, std::size_t index);
/// Its art stays, and kept exports of nothing else go. Throws Failure for the only page.
Document withPageRemoved(const Document& document, PageKey key);
/// Round its art. If it is the only page, round all that is drawn.
Document withPageFittedToArt(const Document& document, PageKey key);

/// The objects, on any layer, that overlap this page more than any other.
KeySet artOnPage(const Document& document, PageKey key);

} // namespace spandrel::edit
