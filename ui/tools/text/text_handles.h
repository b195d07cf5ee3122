#pragma once

#include "core/document/text_track.h"
#include "ui/canvas/overlay.h"

namespace spandrel::ui::tools::text {

/// The sides of a text's box, or its start and its side on a path. Points are on the page.
class TextHandles {
public:
    enum class Kind : std::uint8_t { BoxLeft, BoxRight, PathStart, PathSide };

    /// `screenPixel`: the size of one on the page.
    TextHandles(Text text, const Homography& toPage, double screenPixel);

    std::optional<Kind> at(Point point, double reach) const;
    /// The text with the handle at `to`. On a path it snaps to the eighths of its length that are within reach.
    Text dragged(Kind handle, Point to, double reach) const;
    void paint(Overlay& overlay, std::optional<Kind> active) const;

private:
    Text m_text;
    Homography m_toPage;
    std::optional<TextTrack> m_track;
    Rect m_frame;
    std::vector<std::pair<Kind, Point>> m_places;
};

} // namespace spandrel::ui::tools::text
