#pragma once

#include "core/document/text_layout.h"
#include "core/document/text_track.h"
#include "core/document/typesetting/segment.h"

namespace spandrel::inline document::typesetting {

/// Some of a segment's clusters.
struct LinePiece {
    SegmentPtr segment;
    std::size_t first = 0;
    std::size_t end = 0;

    bool operator==(const LinePiece&) const = default;
};

/// Clusters in their places. All that it gives is in the text's own coordinates.
struct Line {
    /// Its lengths are in the line's frame, where the line runs along x.
    struct Source {
        /// In reading order.
        std::vector<LinePiece> pieces = {};
        Transform frame = {};
        Point start = {};
        /// The line is aligned in this much room after `start`; with none it is anchored there.
        double room = 0;
        TextAnchor anchor = TextAnchor::Start;
        bool rightToLeft = false;
        /// Spaces at its end take no room.
        bool hangsSpaces = false;
        /// It ends before its paragraph does.
        bool isWrapped = false;
        bool justified = false;
        /// For the cell at its end: the font's ascent, its descent, and how far its baseline is lowered.
        std::array<double, 3> endCell = {};
        /// With one, x counts along it from `trackStart`, and y away from it.
        std::shared_ptr<const TextTrack> track = {};
        double trackStart = 0;

        bool operator==(const Source&) const = default;
    };

    struct Glyph {
        const SegmentGlyph* shaped = nullptr;
        const TextRun* run = nullptr;
        Transform transform;
        QStringView characters;
    };

    /// An underline, an overline or a line through.
    struct Bar {
        std::array<Point, 4> corners;
        const Style* style = nullptr;
        bool isInFront = false;
    };

    explicit Line(Source from);

    Source source;
    std::vector<CharacterCell> cells;
    std::vector<Glyph> glyphs;
    std::vector<Bar> bars;
    /// Of the cells that are not off the track.
    Rect cellBounds;
    /// How many characters are off the track, and how many there are. Spaces count in neither.
    int offTrackCount = 0;
    int letterCount = 0;
    /// In the line's frame: where the pen ends before the line is aligned, and how far that moves it.
    Point end;
    double alignment = 0;
    Memo ink;
};

} // namespace spandrel::inline document::typesetting
