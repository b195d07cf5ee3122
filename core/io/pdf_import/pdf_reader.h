#pragma once

#include "core/io/load.h"

#include <chrono>

namespace spandrel::io::pdf_import {

inline constexpr int mostPages = 500;

/// Whether the bytes begin as PDF does, which Illustrator's files have done since its version 9.
bool isPdf(const QByteArray& bytes);

/// Every page, side by side and each on a layer of its own, by way of poppler's program pdftocairo. `timeLimit` is what
/// that may take over one page. Throws Failure with the cause, or Cancelled.
Loaded readPdf(const QByteArray& bytes, std::chrono::milliseconds timeLimit = std::chrono::seconds(30));

} // namespace spandrel::io::pdf_import
