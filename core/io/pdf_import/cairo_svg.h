#pragma once

#include "core/io/load.h"

namespace spandrel::io::pdf_import {

/// Reads a page as cairo writes it, onto one layer with no transform. Cairo's roundabout ways of saying opacity, alpha
/// masks and blend modes become those things again, and its linked copies become plain objects. Throws Failure.
Loaded readCairoSvg(const QByteArray& bytes);

} // namespace spandrel::io::pdf_import
