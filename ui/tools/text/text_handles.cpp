#include "ui/tools/text/text_handles.h"

#include "core/document/text_characters.h"
#include "core/edit/drawing/text_frames.h"

namespace spandrel::ui::tools::text {

TextHandles::TextHandles(Text text, const Homography& toPage, double screenPixel)
    : m_text(std::move(text)), m_toPage(toPage)
{
    // They stand clear of the letters, so that a click on one of those still places the caret.
    const double clearance = 9 * screenPixel;
    const auto beyond = [&](Point own, Point outwards) {
        const Point at = toPage.mapBeforeHorizon(own);
        return at + normalized(toPage.mapBeforeHorizon(own + outwards * 1e-3) - at) * clearance;
    };
    if (m_text.isOnPath()) {
        const TextTrack& track = m_track.emplace(m_text);
        const auto [position, heading] = track.at(m_text.pathStart * track.length());
        const Point up = -perpendicular(heading);
        const TextRun& run = m_text.runs.front();
        m_places = {{Kind::PathStart, beyond(position + up * std::min(run.baselineShift, 0.0), -up)},
                    {Kind::PathSide, beyond(position + up * std::max(run.baselineShift + run.font.size, 0.0), up)}};
    } else if (m_text.flow == TextFlow::Box) {
        m_frame = edit::drawing::frameOf(m_text);
        const Transform frame = lineFrameOf(m_text);
        m_places = {{Kind::BoxLeft, beyond(frame.map({m_frame.left, m_frame.centre().y}), frame.mapVector({-1, 0}))},
                    {Kind::BoxRight, beyond(frame.map({m_frame.right, m_frame.centre().y}), frame.mapVector({1, 0}))}};
    }
}

std::optional<TextHandles::Kind> TextHandles::at(Point point, double reach) const
{
    const auto nearest =
        std::ranges::min_element(m_places, {}, [&](const auto& p) { return distance(p.second, point); });
    return nearest != m_places.end() && distance(nearest->second, point) <= reach ? std::optional(nearest->first)
                                                                                  : std::nullopt;
}

Text TextHandles::dragged(Kind handle, Point to, double reach) const
{
    Text text = m_text;
    const auto fromPage = m_toPage.inverted();
    const auto place = std::ranges::find(m_places, handle, &std::pair<Kind, Point>::first);
    if (!fromPage || place == m_places.end())
        return text;
    const Point own = fromPage->mapBeforeHorizon(to);
    if (!m_track) {
        const Point moved = own - fromPage->mapBeforeHorizon(place->second);
        const double along = dot(moved, lineFrameOf(text).mapVector({1, 0}));
        const double narrowest = text.runs.front().font.size;
        if (handle == Kind::BoxLeft)
            edit::drawing::setBoxSides(text, std::min(m_frame.left + along, m_frame.right - narrowest), m_frame.right);
        else
            edit::drawing::setBoxSides(text, m_frame.left, std::max(m_frame.right + along, m_frame.left + narrowest));
        return text;
    }
    const double along = m_track->nearest(own);
    const auto [position, heading] = m_track->at(along);
    if (handle == Kind::PathStart && m_track->length() > 0) {
        const double share = along / m_track->length();
        const double eighth = std::round(share * 8) / 8;
        const Point snapped = m_track->at(eighth * m_track->length()).position;
        const bool snaps = distance(m_toPage.mapBeforeHorizon(snapped), m_toPage.mapBeforeHorizon(position)) < reach;
        text.pathStart = snaps ? eighth : share;
    } else if (cross(heading, own - position) > 0) {
        edit::drawing::flipOnPath(text);
    }
    return text;
}

void TextHandles::paint(Overlay& overlay, std::optional<Kind> active) const
{
    if (m_track)
        overlay.line(m_places[0].second, m_places[1].second, Overlay::Line::Faint);
    for (const auto& [kind, place] : m_places)
        overlay.handle(place,
                       kind == Kind::PathStart  ? Overlay::Handle::Round
                       : kind == Kind::PathSide ? Overlay::Handle::Diamond
                                                : Overlay::Handle::Square,
                       kind == active);
}

} // namespace spandrel::ui::tools::text
