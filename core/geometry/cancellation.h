#pragma once

#include <atomic>
#include <exception>
#include <utility>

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

/// While it lives, long operations on this thread, such as overlays and curve fitting, watch the flag. That spares
/// every function between the job and their loops a parameter.
class CancellationScope {
public:
    explicit CancellationScope(const std::atomic<bool>* cancelled) : m_outer(std::exchange(current(), cancelled)) {}
    CancellationScope(const CancellationScope&) = delete;
    CancellationScope& operator=(const CancellationScope&) = delete;
    ~CancellationScope() { current() = m_outer; }

    static const std::atomic<bool>*& current()
    {
        thread_local const std::atomic<bool>* flag = nullptr;
        return flag;
    }

private:
    const std::atomic<bool>* m_outer;
};

/// Watches the flag of the innermost scope, if there is one.
inline void stopIfCancelled() { stopIfCancelled(CancellationScope::current()); }

} // namespace spandrel::inline geometry
