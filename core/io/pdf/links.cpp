#include "core/io/pdf/links.h"

#include "core/document/annotations.h"
#include "core/scene/leaves.h"

#include <QCoreApplication>
#include <QUrl>

namespace spandrel::io::pdf {
namespace {

using namespace objects;

/// The objects, groups and layers that show on the drawing's page, without looking into linked copies.
void forEachObjectOn(const Document& drawing, const std::function<void(const PlacedItem&)>& visit)
{
    forEachLeafIn(
        drawing, drawing.page(), [](const PlacedItem&) {},
        [&](const PlacedItem& placed) {
            visit(placed);
            return placed.place.node->copy() == nullptr;
        });
}

} // namespace

Object Links::annotationsOf(const Document& drawing, const Transform& toStream)
{
    File& file = m_job.file;
    std::vector<Value> links;
    forEachObjectOn(drawing, [&](const PlacedItem& placed) {
        const auto& annotations = placed.place.node->annotations;
        if (!annotations || annotations->link.isEmpty())
            return;
        const Rect box = clippedBounds(*placed.item, placed.toPage()).intersected(drawing.page());
        const Object action = actionOf(annotations->link.trimmed());
        if (!action)
            m_job.warn(QCoreApplication::translate("PdfWriter", "Links are left out unless they lead to a web or mail "
                                                                "address, a telephone number or an object on a page."));
        if (!action || box.isEmpty())
            return;
        // Each belongs to one page, so equal ones cannot be shared.
        const Object link = file.reserve();
        file.set(link, {{"/Type", "/Annot"},
                        {"/Subtype", "/Link"},
                        {"/Rect", toStream.mapBounds(box)},
                        {"/Border", Numbers{0, 0, 0}},
                        {"/A", action}});
        links.emplace_back(link);
    });
    return links.empty() ? Object() : file.array(links);
}

Object Links::actionOf(const QString& link)
{
    File& file = m_job.file;
    if (link.startsWith(u'#')) {
        const Object page = pageWith(QUrl::fromPercentEncoding(link.mid(1).toUtf8()));
        return page ? file.dictionary({{"/S", "/GoTo"}, {"/D", file.array({page, "/Fit"})}}) : page;
    }
    // A script or a file of the author's would mean nothing to a reader, or do harm.
    static const QStringList schemes{"http", "https", "ftp", "mailto", "tel"};
    const QUrl url(link);
    if (!url.isValid() || !schemes.contains(url.scheme()))
        return {};
    return file.dictionary({{"/S", "/URI"}, {"/URI", url.toString(QUrl::FullyEncoded)}});
}

Object Links::pageWith(const QString& id)
{
    if (!m_pageOfId) {
        m_pageOfId.emplace();
        // Backwards, so that the first page wins.
        for (std::size_t i = m_sheets.size(); i-- > 0;)
            forEachObjectOn(m_sheets[i].drawing,
                            [&](const PlacedItem& placed) { m_pageOfId->insert(placed.place.node->id, m_pages[i]); });
    }
    return id.isEmpty() ? Object() : m_pageOfId->value(id);
}

} // namespace spandrel::io::pdf
