#pragma once

namespace spandrel {

/// The pixels of row `y` from `left` up to, but not including, `right`.
struct Span {
    int y = 0;
    int left = 0;
    int right = 0;

    bool operator==(const Span&) const = default;
};

} // namespace spandrel
