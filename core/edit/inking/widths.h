#pragma once

#include "core/edit/inking/line.h"

namespace spandrel::edit::inking {

// These change the strokes among the nodes or inside them, and throw Failure if there is none that they can change.

/// Each line comes to a point at both ends, and has its full width in the middle.
Document withTapers(const Document& document, const KeySet& keys);
Document withEvenWidths(const Document& document, const KeySet& keys);
Document withWidthsScaled(const Document& document, const KeySet& keys, double factor);

/// The stops of a line, with one at each end, as the user sees them.
WidthProfile stopsOf(const Line& line);

/// A change to one stop of a line.
struct StopChange {
    /// The index in stopsOf() of the stop that goes. The ends stay.
    std::optional<std::size_t> removed = {};
    /// The share of the line's length at which a stop is changed or added.
    std::optional<double> at = {};
    /// In page pixels. The pen gets wider if it has to.
    double width = 0;
    /// The stops nearby follow in part, so that the line swells gently however close they lie.
    bool spreads = false;
};
Document withStopChanged(const Document& document, const Line& line, const StopChange& change);

} // namespace spandrel::edit::inking
