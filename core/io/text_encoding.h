#pragma once

#include <QByteArray>

namespace spandrel::io {

/// UTF-8 or, with or without a byte-order mark, UTF-16 or UTF-32, as UTF-8 with no mark. Other bytes pass unchanged.
QByteArray asUtf8(const QByteArray& bytes);

/// Text in the code page of that name, in small letters, as UTF-8. Throws Failure if it is not known.
QByteArray fromCodePage(const QByteArray& bytes, const QByteArray& name);

} // namespace spandrel::io
