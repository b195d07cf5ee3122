#pragma once

#include <QString>
#include <stdexcept>

namespace spandrel::inline document {

/// Something that cannot be done. The message is for the user and names the cause.
class Failure : public std::runtime_error {
public:
    explicit Failure(const QString& message) : std::runtime_error(message.toStdString()) {}
};

/// For the user, whatever was thrown.
QString messageOf(const std::exception& error);

} // namespace spandrel::inline document
