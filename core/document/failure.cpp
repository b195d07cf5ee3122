#include "core/document/failure.h"

#include <QCoreApplication>

namespace spandrel::inline document {

QString messageOf(const std::exception& error)
{
    if (dynamic_cast<const std::bad_alloc*>(&error) != nullptr)
        return QCoreApplication::translate("Document", "There is not enough memory.");
    return QString::fromUtf8(error.what());
}

} // namespace spandrel::inline document
