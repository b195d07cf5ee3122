#include "core/io/image/png_filter.h"

#include <cstring>

namespace spandrel::io::image {
namespace {

// The compiler's own vectors: sixteen bytes are what every processor has, so nothing is chosen at run time.
using ByteLanes [[gnu::vector_size(16)]] = std::uint8_t;

ByteLanes lanesAt(const std::uint8_t* bytes)
{
    ByteLanes lanes;
    std::memcpy(&lanes, bytes, sizeof lanes);
    return lanes;
}

ByteLanes laneDistance(ByteLanes a, ByteLanes b) { return (a > b ? a : b) - (a < b ? a : b); }

/// The neighbour nearest to left + up − corner.
ByteLanes paethPrediction(ByteLanes left, ByteLanes up, ByteLanes corner)
{
    const ByteLanes toLeft = laneDistance(up, corner);
    const ByteLanes toUp = laneDistance(left, corner);
    // If both lie on one side of the corner its distance is their sum, which never wins, so it need not fit a byte.
    const ByteLanes toCorner = (up > corner) == (left > corner) ? ~ByteLanes{} : laneDistance(toLeft, toUp);
    return ((toLeft <= toUp) & (toLeft <= toCorner)) ? left : toUp <= toCorner ? up : corner;
}

} // namespace

void filterPngRow(PngFilter filter, const std::uint8_t* row, const std::uint8_t* above, std::size_t size,
                  std::size_t pixelSize, std::uint8_t* out)
{
    *out++ = static_cast<std::uint8_t>(filter);
    if (filter == PngFilter::None) {
        std::memcpy(out, row, size);
        return;
    }
    if (std::memcmp(row, above, size) == 0) {
        std::memset(out, 0, size);
        return;
    }
    for (std::size_t i = 0; i < size; i += sizeof(ByteLanes)) {
        const ByteLanes up = lanesAt(above + i);
        const ByteLanes rest =
            lanesAt(row + i) - (filter == PngFilter::Up ? up
                                                        : paethPrediction(lanesAt(row + i - pixelSize), up,
                                                                          lanesAt(above + i - pixelSize)));
        std::memcpy(out + i, &rest, sizeof rest);
    }
}

} // namespace spandrel::io::image
