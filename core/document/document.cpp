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

} // namespace spandrel::inline document
