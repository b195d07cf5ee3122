#include "core/document/document.h"

#include <QCoreApplication>

namespace spandrel {

NodePtr Document::blankRoot()
{
    return makeGroup(std::array{makeLayer(QCoreApplication::translate("Document", "Layer 1"))});
}

} // namespace spandrel
