#include "core/document/pages.h"

#include "core/document/failure.h"

#include <QCoreApplication>
#include <unordered_set>

namespace spandrel::inline document {
namespace {

double distanceToPage(const Page& page, Point point)
{
    const Rect box = page.box();
    return distance(point, {std::clamp(point.x, box.left, box.right), std::clamp(point.y, box.top, box.bottom)});
}

} // namespace

Document withPages(Document document, std::span<const Page> pages)
{
    const Page& first = pages.front();
    document.width = first.width;
    document.height = first.height;
    document.origin = first.origin;
    document.pageName = first.name;
    document.pageKey = first.key;
    document.morePages.assign(pages.begin() + 1, pages.end());
    return document;
}

Document withPagesChecked(const Document& document)
{
    std::vector<Page> pages = document.pages();
    if (pages.size() > Document::mostPages)
        throw Failure(QCoreApplication::translate("Document", "The drawing has %L1 pages; the limit is %L2.")
                          .arg(pages.size())
                          .arg(Document::mostPages));
    PageKey highest = std::ranges::max(pages, {}, &Page::key).key;
    std::unordered_set<PageKey> seen;
    for (Page& page : pages)
        if (!seen.insert(page.key).second)
            page.key = ++highest;
    return withPages(document, pages);
}

Document withOnlyPage(const Document& document, const Page& page) { return withPages(document, {&page, 1}); }

Page pageNearest(const Document& document, Point point)
{
    // Where two pages touch, the border belongs to the one that begins there, as a pixel's does.
    return std::ranges::min(document.pages(), {}, [&](const Page& page) {
        return std::pair(distanceToPage(page, point), point.x == page.box().right || point.y == page.box().bottom);
    });
}

Page pageUnder(const Document& document, const Rect& box)
{
    return std::ranges::min(document.pages(), {}, [&](const Page& page) {
        const Rect common = page.box().intersected(box);
        return std::pair(common.isEmpty() ? 0 : -common.width() * common.height(), distanceToPage(page, box.centre()));
    });
}

Document withPrintedPage(const Document& document, const Page& page)
{
    const double bleed = document.bleed;
    return withOnlyPage(document, {page.width + 2 * bleed, page.height + 2 * bleed, page.origin - Point{bleed, bleed}});
}

Document withPrintedPageAt(const Document& document, Point point)
{
    return withPrintedPage(document, pageNearest(document, point));
}

bool isOnAnyPage(const Document& document, Point point)
{
    return pageNearest(document, point).box().grown(document.bleed).contains(point);
}

std::optional<std::size_t> indexOfPage(const Document& document, PageKey key)
{
    const std::vector<Page> pages = document.pages();
    const auto found = std::ranges::find(pages, key, &Page::key);
    return found != pages.end() ? std::optional(static_cast<std::size_t>(found - pages.begin())) : std::nullopt;
}

Rect boundsOfPages(const Document& document)
{
    Rect all = document.page();
    for (const Page& page : document.morePages)
        all = all.united(page.box());
    return all;
}

Path outlineOfPages(const Document& document)
{
    Path outline;
    for (const Page& page : document.pages())
        outline.append(Path::rectangle(page.box()));
    return outline;
}

QString pageTitle(const Page& page, std::size_t index)
{
    return page.name.isEmpty() ? QCoreApplication::translate("Document", "Page %1").arg(index + 1) : page.name;
}

} // namespace spandrel::inline document
