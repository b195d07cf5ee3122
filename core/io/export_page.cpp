#include "core/io/export_page.h"

#include "core/document/failure.h"
#include "core/document/links.h"
#include "core/document/pages.h"
#include "core/scene/render.h"

#include <QCoreApplication>
#include <numeric>

namespace spandrel::io {
namespace {

/// Null if none of the objects is in the node.
NodePtr withOnly(const NodePtr& node, const KeySet& objects)
{
    if (objects.contains(node->key))
        return node;
    const Group* group = node->group();
    NodeList kept = group != nullptr
                        ? group->children.mapped([&](const NodePtr& child) { return withOnly(child, objects); })
                        : NodeList();
    if (kept.empty())
        return nullptr;
    // A part of a group is not the original that its copies show.
    return edited(withChildren(node, std::move(kept)),
                  [](Node& part) { part.key = part.isLayer() ? part.key : newNodeKey(); });
}

/// Without the objects that lie on other pages.
Document withArtOn(const Document& document, std::span<const Page> pages, double bleed)
{
    const std::function<NodePtr(const NodePtr&, const Transform&)> near = [&](const NodePtr& node,
                                                                              const Transform& toPage) {
        if (node->isLayer())
            return node->filter ? node : withEachChild(node, [&](const NodePtr& child) {
                return near(child, toPage * node->transform);
            });
        const Rect box = toPage.mapBounds(evaluate(document, node)->bounds).grown(bleed);
        return std::ranges::any_of(pages, [&](const Page& page) { return page.box().intersects(box); }) ? node
                                                                                                        : nullptr;
    };
    Document part = withPages(document, pages);
    part.exports.clear();
    if (pages.size() > document.morePages.size())
        return part;
    part.root = withEachChild(document.root, [&](const NodePtr& layer) {
        const NodePtr kept = near(layer, {});
        return kept ? kept : withChildren(layer, {});
    });
    return withOriginalsFrom(document, part);
}

Document withLookOf(const ExportOptions& options, const Document& document)
{
    Document result = document;
    result.rendering = options.rendering.appliedTo(document.rendering);
    result.background = options.background.value_or(document.background);
    if (options.objects.empty())
        return result;
    // What a layer is clipped to may be left out.
    const NodePtr root = withOnly(withClippedLayersMasked(document.root), options.objects);
    result.root = root ? root : Document::blankRoot();
    result.exports.clear();
    return withOriginalsFrom(document, result);
}

/// `transform` neither turns nor mirrors.
Document withAllTransformed(Document document, const Transform& transform)
{
    std::vector<Page> pages = document.pages();
    for (Page& page : pages) {
        page.origin = transform.map(page.origin);
        page.width *= transform.a;
        page.height *= transform.d;
        if (!(page.width > 0 && page.height > 0))
            throw Failure(QCoreApplication::translate("Export", "There is nothing to export."));
        if (std::max(page.width, page.height) > Document::largestSide)
            throw Failure(QCoreApplication::translate("Export", "A page's side may be at most %L1 pixels.")
                              .arg(static_cast<int>(Document::largestSide)));
    }
    if (transform.isIdentity())
        return document;
    for (Guide& guide : document.guides) {
        const Point moved = transform.map({guide.position, guide.position});
        guide.position = guide.vertical ? moved.x : moved.y;
    }
    document.root = withEachChild(document.root, [&](const NodePtr& layer) {
        return edited(layer, [&](Node& copy) { copy.transform = transform * copy.transform; });
    });
    return withPages(std::move(document), pages);
}

} // namespace

std::vector<int> exportedPages(const Document& document, const ExportOptions& options)
{
    const int count = static_cast<int>(document.morePages.size()) + 1;
    for (const int place : options.pages)
        if (place < 0 || place >= count)
            throw Failure(QCoreApplication::translate("Export", "There is no page %1; the last is page %2.")
                              .arg(place + 1)
                              .arg(count));
    if (!options.pages.empty())
        return options.pages;
    // An area or a crop is one page of its own, wherever it lies.
    std::vector<int> all((options.area || options.crop) && !options.everyPage ? 1U : static_cast<std::size_t>(count));
    std::iota(all.begin(), all.end(), 0);
    return all;
}

Document exportedPage(const Document& document, const ExportOptions& options)
{
    const auto place = static_cast<std::size_t>(exportedPages(document, options).front());
    const Document whole = withLookOf(options, document);
    const bool isChosen = !options.pages.empty() || options.everyPage;
    if (!isChosen && (options.area || options.crop))
        return withPageAt(whole, options.area ? *options.area : drawnArea(whole));
    const bool followsObjects = !isChosen && !options.objects.empty() && !document.morePages.empty();
    const Page page = followsObjects ? pageUnder(whole, drawnArea(whole)) : whole.pages()[place];
    const Document alone = withArtOn(whole, {&page, 1}, options.bleed.value_or(document.bleed));
    if (options.area || options.crop)
        return withPageAt(alone, options.area ? options.area->moved(page.origin) : drawnArea(alone));
    return withFirstPageAtOrigin(alone);
}

Document exportedDrawing(const Document& document, const ExportOptions& options)
{
    const std::vector<int> places = exportedPages(document, options);
    if (options.area || options.crop) {
        if (places.size() > 1)
            throw Failure(
                QCoreApplication::translate("Export", "In this format an area or a crop can be of one page only."));
        return exportedPage(document, options);
    }
    if (options.pages.empty())
        return withLookOf(options, document);
    const std::vector<Page> all = document.pages();
    std::vector<Page> pages;
    for (const int place : places)
        if (const Page& page = all[static_cast<std::size_t>(place)]; std::ranges::count(pages, page) == 0)
            pages.push_back(page);
    return withFirstPageAtOrigin(
        withArtOn(withLookOf(options, document), pages, options.bleed.value_or(document.bleed)));
}

QSizeF exportedSize(const Document& page, const ExportOptions& options)
{
    if (options.width && options.height)
        return QSize(*options.width, *options.height);
    if (options.width)
        return {static_cast<double>(*options.width), page.height * *options.width / page.width};
    if (options.height)
        return {page.width * *options.height / page.height, static_cast<double>(*options.height)};
    if (options.fit)
        return QSizeF(page.width, page.height).scaled(*options.fit, *options.fit, Qt::KeepAspectRatio);
    return QSizeF(page.width, page.height) * (options.scale * options.dpi.value_or(page.resolution) / page.resolution);
}

Document resizedPage(const Document& page, const ExportOptions& options)
{
    ExportOptions sizing = options;
    sizing.dpi.reset();
    const QSizeF size = exportedSize(page, sizing);
    Document resized =
        withAllTransformed(page, Transform::scaling(size.width() / page.width, size.height() / page.height));
    // The very numbers that were asked for, which dividing and multiplying may miss.
    resized.width = size.width();
    resized.height = size.height();
    return resized;
}

Document withPageAt(const Document& document, const Rect& box)
{
    return withFirstPageAtOrigin(withOnlyPage(document, {box.width(), box.height(), box.topLeft()}));
}

Document withFirstPageAtOrigin(const Document& document)
{
    return withAllTransformed(document, Transform::translation(-document.origin));
}

} // namespace spandrel::io
