#pragma once

#include <QStringView>
#include <string>

// PDF's numbers have no exponent.

namespace spandrel::io::pdf::objects {

/// Rounded to at most this many places after the point.
void appendDecimal(std::string& out, double value, int places);
/// Rounded to about this many significant digits.
void appendSignificant(std::string& out, double value, int digits);

/// The lowest `bytes` bytes, highest first, as a string in angle brackets holds them.
std::string hexOf(std::uint32_t value, int bytes);
/// The same for UTF-16.
std::string hexOf(QStringView text);

} // namespace spandrel::io::pdf::objects
