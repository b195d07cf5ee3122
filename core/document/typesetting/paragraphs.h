#pragma once

#include "core/document/typesetting/segment.h"

namespace spandrel::inline document::typesetting {

/// The characters up to a line feed or, unless the text wraps, up to a run with a position of its own.
struct Paragraph {
    /// In plainText().
    int first = 0;
    int length = 0;
    /// The runs that it starts and ends in. The last holds its line feed, if it has one.
    const TextRun* firstRun = nullptr;
    const TextRun* lastRun = nullptr;
    bool followsLineFeed = false;
    bool rightToLeft = false;
    TextAnchor anchor = TextAnchor::Start;
    /// Of its empty runs.
    Point shift = {};
    /// None if it is empty.
    std::vector<SegmentPtr> segments = {};
};

/// At least one, for a text that has runs.
std::vector<Paragraph> paragraphsOf(const Text& text);

} // namespace spandrel::inline document::typesetting
