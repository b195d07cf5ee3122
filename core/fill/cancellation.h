#pragma once

#include <atomic>
#include <exception>

namespace spandrel {

/// Unwinds work whose result is no longer wanted.
class FillCancelled : public std::exception {
public:
    const char* what() const noexcept override { return "cancelled"; }
};

inline void stopIfCancelled(const std::atomic<bool>* cancelled)
{
    if (cancelled != nullptr && *cancelled)
        throw FillCancelled();
}

} // namespace spandrel
