#pragma once

#include <algorithm>

namespace spandrel::inline geometry::fit {

/// How many points one segment can span, of at most `most`. One always fits. The reach doubles from `guess` until
/// `fits(reach)` fails, and is then narrowed down by halves, to within one part in `fineness`.
template <typename Index, typename Fits> Index longestFit(Index most, Index guess, Index fineness, const Fits& fits)
{
    Index good = 1;
    Index bad = most + 1;
    for (bool growing = true; bad - good > (growing ? 1 : 1 + good / fineness);) {
        const Index reach = growing ? std::clamp<Index>(guess, good + 1, bad - 1) : (good + bad) / 2;
        if (fits(reach)) {
            good = reach;
            guess = 2 * reach;
        } else {
            bad = reach;
            growing = false;
        }
    }
    return good;
}

} // namespace spandrel::inline geometry::fit
