#include "core/document/document.h"

#include <QCoreApplication>

namespace spandrel::inline document {

NodePtr Document::noSymbols()
{
    static const NodePtr none = makeGroup({});
    return none;
}

NodePtr Document::blankRoot()
{
    return makeGroup(std::array{makeLayer(QCoreApplication::translate("Document", "Layer 1"))});
}

std::vector<Page> Document::pages() const
{
    std::vector<Page> all{{width, height, origin, pageName, pageKey}};
    all.insert(all.end(), morePages.begin(), morePages.end());
    return all;
}

} // namespace spandrel::inline document
