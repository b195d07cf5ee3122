#pragma once

#include "core/document/failure.h"

#include <QLibrary>

namespace spandrel::io {

/// A function of a library that is loaded only when it is needed. It converts to the type that it is assigned to.
struct LibraryFunction {
    /// Throws Failure with `complaint`, whose %1 is the cause, if the library or the function is missing.
    LibraryFunction(QLibrary& library, const char* name, const QString& complaint) : address(library.resolve(name))
    {
        if (address == nullptr)
            throw Failure(complaint.arg(library.errorString()));
    }

    template <typename Function> operator Function*() const { return reinterpret_cast<Function*>(address); }

    QFunctionPointer address;
};

} // namespace spandrel::io
