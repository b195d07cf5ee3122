#include "core/io/export_page.h"

#include "core/document/failure.h"
#include "core/document/links.h"
#include "core/scene/render.h"

#include <QCoreApplication>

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

Document withPageChanged(Document document, const Transform& transform, double width, double height)
{
    if (!(width > 0 && height > 0))
        throw Failure(QCoreApplication::translate("Export", "There is nothing to export."));
    if (std::max(width, height) > Document::largestSide)
        throw Failure(QCoreApplication::translate("Export", "A page's side may be at most %L1 pixels.")
                          .arg(static_cast<int>(Document::largestSide)));
    document.width = width;
    document.height = height;
    if (transform.isIdentity())
        return document;
    for (Guide& guide : document.guides) {
        const Point moved = transform.map({guide.position, guide.position});
        guide.position = guide.vertical ? moved.x : moved.y;
    }
    document.root = withEachChild(document.root, [&](const NodePtr& layer) {
        return edited(layer, [&](Node& copy) { copy.transform = transform * copy.transform; });
    });
    return document;
}

} // namespace

Document exportedPage(const Document& document, const ExportOptions& options)
{
    Document page = document;
    page.rendering = options.rendering.appliedTo(document.rendering);
    page.background = options.background.value_or(document.background);
    if (!options.objects.empty()) {
        // What a layer is clipped to may be left out.
        const NodePtr root = withOnly(withClippedLayersMasked(document.root), options.objects);
        page.root = root ? root : Document::blankRoot();
        page = withOriginalsFrom(document, page);
    }
    if (!options.area && !options.crop)
        return page;
    const Rect area = options.area ? *options.area : drawnArea(page);
    return withPageChanged(page, Transform::translation(-area.topLeft()), area.width(), area.height());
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
    return withPageChanged(page, Transform::scaling(size.width() / page.width, size.height() / page.height),
                           size.width(), size.height());
}

} // namespace spandrel::io
