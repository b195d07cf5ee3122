#pragma once

#include <atomic>
#include <exception>

namespace spandrel::inline geometry {

/// Unwinds work whose result is no longer wanted.
class Cancelled : public std::exception {
public:
    const char* what() const noexcept override { return "cancelled"; }
};

inline void stopIfCancelled(const std::atomic<bool>* cancelled)
{
    if (cancelled != nullptr && *cancelled)
        throw Cancelled();
}

} // namespace spandrel::inline geometry
