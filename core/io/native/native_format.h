#pragma once

#include "core/io/load.h"

namespace spandrel::io::native {

/// The version that is written, and the newest that is read.
inline constexpr int nativeVersion = 2;
inline constexpr const char* nativeMimeType = "application/x-spandrel";

/// The text of a .spandrel file. The same document gives the same bytes.
QByteArray writeNative(const Document& document);
/// Every node gets a new key. Throws Failure with the place and the cause.
Loaded readNative(const QByteArray& bytes);

/// A stack of effects by itself, in the same notation, for other formats to carry.
QByteArray writeEffects(const EffectStack& stack);
/// Throws Failure.
std::shared_ptr<const EffectStack> readEffects(const QByteArray& text);

} // namespace spandrel::io::native
