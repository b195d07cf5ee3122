#pragma once

#include <QString>
#include <stdexcept>

namespace spandrel {

/// Something that cannot be done. The message is for the user and names the cause.
class Failure : public std::runtime_error {
public:
    explicit Failure(const QString& message) : std::runtime_error(message.toStdString()) {}
};

inline QString messageOf(const std::exception& error) { return QString::fromUtf8(error.what()); }

} // namespace spandrel
