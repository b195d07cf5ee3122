#pragma once

#include "core/document/typeface.h"

namespace spandrel::inline document::typesetting {

/// What a reader takes for one character. Lengths are in the text's units, along the line and downwards.
struct Cluster {
    /// With the spacing after it.
    double advance = 0;
    /// The letter spacing in `advance`.
    double spacing = 0;
    /// In the segment's characters, runs and glyphs. A ligature belongs to the first of its clusters.
    std::uint32_t first = 0;
    std::uint32_t length = 0;
    std::uint32_t run = 0;
    std::uint32_t firstGlyph = 0;
    std::uint32_t glyphCount = 0;
    /// Of the bidirectional algorithm: odd reads from right to left.
    std::uint8_t level = 0;
    bool continuesLigature = false;
    /// One that hangs past the end of a wrapped line, and that justifying widens.
    bool isSpace = false;
    bool mayBreakAfter = false;
    /// Its glyph shows only if the line breaks after it.
    bool isSoftHyphen = false;
};

struct SegmentGlyph {
    TypefacePtr face;
    std::uint32_t id = 0;
    /// From the left end of its cluster's baseline, in font sizes.
    Point offset;
    /// It stands across a vertical line.
    bool isUpright = false;
};

/// A paragraph, or a part of a long one, shaped.
struct Segment {
    struct Source {
        /// None is empty or holds a line feed.
        std::vector<TextRun> runs = {};
        /// One for each UTF-16 unit, or none if all are zero.
        std::vector<std::uint8_t> levels = {};
        TextRules rules = TextRules::Original;
        bool isVertical = false;
        bool wraps = false;

        bool operator==(const Source&) const = default;
    };

    explicit Segment(Source from);

    /// What a soft hyphen adds to a line that breaks after it.
    double hyphenWidth(const Cluster& cluster) const;

    Source source;
    QString characters;
    /// For each run.
    std::vector<FontMeasures> measures;
    /// In reading order.
    std::vector<Cluster> clusters;
    std::vector<SegmentGlyph> glyphs;
};

using SegmentPtr = std::shared_ptr<const Segment>;

} // namespace spandrel::inline document::typesetting
