#include "app/heap.h"

#include <cstdint>
#include <cstdlib>

#ifdef __GLIBC__
#include <malloc.h>
#include <sys/mman.h>
#include <unistd.h>
#endif

namespace spandrel::app {

void prepareHeapForShortRun()
{
#ifdef __GLIBC__
    constexpr int mebibyte = 1 << 20;
    constexpr std::uintptr_t hugePage = std::uintptr_t{2} * mebibyte;
    mallopt(M_MMAP_THRESHOLD, 16 * mebibyte);
    mallopt(M_TRIM_THRESHOLD, 128 * mebibyte);
    mallopt(M_TOP_PAD, 64 * mebibyte);
    // This makes the heap grow, once, by addresses that cost nothing until they are used.
    void* volatile block = std::malloc(mebibyte);
    auto* start = static_cast<char*>(block);
    auto* end = static_cast<char*>(sbrk(0));
    // Half of the last huge page goes to waste, which would be much of a small job's memory.
    constexpr std::uintptr_t inSmallPages = std::uintptr_t{16} * mebibyte;
    if (start != nullptr && start + inSmallPages + hugePage < end) {
        start += inSmallPages;
        start += -reinterpret_cast<std::uintptr_t>(start) % hugePage;
        madvise(start, static_cast<std::size_t>(end - start), MADV_HUGEPAGE);
    }
    std::free(block);
#endif
}

void shareHeapAmongThreads()
{
#ifdef __GLIBC__
    mallopt(M_ARENA_MAX, 1);
#endif
}

} // namespace spandrel::app
