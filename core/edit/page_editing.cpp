#include "core/edit/page_editing.h"

#include "core/document/failure.h"
#include "core/document/pages.h"
#include "core/edit/fragment.h"
#include "core/edit/structure.h"
#include "core/edit/transform.h"
#include "core/scene/render.h"

#include <QCoreApplication>

namespace spandrel::edit {
namespace {

struct PageEditing {
    Q_DECLARE_TR_FUNCTIONS(PageEditing)
};

std::vector<Page>::iterator findPage(std::vector<Page>& pages, PageKey key)
{
    const auto found = std::ranges::find(pages, key, &Page::key);
    if (found == pages.end())
        throw Failure(PageEditing::tr("That page has been deleted."));
    return found;
}

Page pageWithKey(const Document& document, PageKey key)
{
    std::vector<Page> pages = document.pages();
    return *findPage(pages, key);
}

Page checkedPage(const Page& page)
{
    if (!(page.width > 0 && page.height > 0 && std::max(page.width, page.height) <= Document::largestSide))
        throw Failure(PageEditing::tr("A page needs an area, and its side may be at most %L1 pixels.")
                          .arg(static_cast<int>(Document::largestSide)));
    if (!(length(page.origin) <= 100 * Document::largestSide))
        throw Failure(PageEditing::tr("The page would lie too far from the others."));
    return page;
}

} // namespace

Page pageAfter(const Document& document, const Page& page)
{
    std::vector<Page> pages = document.pages();
    // A kept export may still name a page that has gone.
    PageKey highest = std::ranges::max(pages, {}, &Page::key).key;
    for (const KeptExport& kept : document.exports)
        for (const PageKey key : kept.pages)
            highest = std::max(highest, key);
    // Art that runs past the bleed should not reach into the neighbour's.
    const double gap = std::max(2.0, std::max(page.width, page.height) / 12) + 3 * document.bleed;
    // It lies on the pixels as this one does, so that a copy of the art looks the same.
    Page next{page.width, page.height, page.origin, {}, highest + 1};
    std::ranges::sort(pages, {}, [](const Page& other) { return other.origin.x; });
    for (const Page& other : pages)
        if (other.box().intersects(next.box().grown(gap / 2)))
            next.origin.x = page.origin.x + std::ceil(other.box().right + gap - page.origin.x);
    return next;
}

Document withPageAdded(const Document& document, const Page& page, PageKey after)
{
    std::vector<Page> pages = document.pages();
    if (pages.size() >= Document::mostPages)
        throw Failure(PageEditing::tr("A drawing can have at most %L1 pages.").arg(Document::mostPages));
    pages.insert(findPage(pages, after) + 1, checkedPage(page));
    return withPages(document, pages);
}

Document withPageDuplicated(const Document& document, const Page& copy, PageKey original)
{
    const Restructured doubled = withDuplicated(document, artOnPage(document, original));
    const Transform shift = Transform::translation(copy.origin - pageWithKey(document, original).origin);
    return withPageAdded(withTransformed(doubled.document, doubled.made, shift), copy, original);
}

Document withPageChanged(const Document& document, const Page& page)
{
    std::vector<Page> pages = document.pages();
    *findPage(pages, page.key) = checkedPage(page);
    return withPages(document, pages);
}

Document withPageMoved(const Document& document, PageKey key, Point by)
{
    const KeySet art = artOnPage(document, key);
    if (std::ranges::any_of(locateAll(document, art), &Located::locked))
        throw Failure(
            PageEditing::tr("Some of the art on this page is locked. Unlock it, or move the page without its art."));
    Page page = pageWithKey(document, key);
    page.origin = page.origin + by;
    return withPageChanged(withTransformed(document, art, Transform::translation(by)), page);
}

Document withPageReordered(const Document& document, PageKey key, std::size_t index)
{
    std::vector<Page> pages = document.pages();
    const Page page = *findPage(pages, key);
    pages.erase(findPage(pages, key));
    pages.insert(pages.begin() + static_cast<std::ptrdiff_t>(std::min(index, pages.size())), page);
    return withPages(document, pages);
}

Document withPageRemoved(const Document& document, PageKey key)
{
    if (document.morePages.empty())
        throw Failure(PageEditing::tr("A drawing needs at least one page."));
    std::vector<Page> pages = document.pages();
    pages.erase(findPage(pages, key));
    Document result = withPages(document, pages);
    std::erase_if(result.exports, [&](const KeptExport& kept) { return kept.pages == std::vector{key}; });
    for (KeptExport& kept : result.exports)
        std::erase(kept.pages, key);
    return result;
}

Document withPageFittedToArt(const Document& document, PageKey key)
{
    if (document.morePages.empty())
        return withPageFitted(document);
    const Rect box = drawnArea(fragmentOf(document, artOnPage(document, key)));
    if (!(box.width() > 0 && box.height() > 0))
        return document;
    return withPageChanged(document, {box.width(), box.height(), box.topLeft(), pageWithKey(document, key).name, key});
}

KeySet artOnPage(const Document& document, PageKey key)
{
    const Rect near = pageWithKey(document, key).box().grown(document.bleed);
    KeySet layers = keysOf({&document.root, 1});
    KeySet art;
    forEachNode(document, [&](const Located& place) {
        if (place.node->isLayer()) {
            layers.insert(place.node->key);
        } else if (layers.contains(place.parent)) {
            if (const Rect box = pageBounds(document, place);
                box.intersects(near) && pageUnder(document, box).key == key)
                art.insert(place.node->key);
        }
    });
    return art;
}

} // namespace spandrel::edit
