#include "core/io/svg_export/svg_text_guides.h"

#include "core/document/text_characters.h"
#include "core/document/text_track.h"
#include "core/document/tree.h"

namespace spandrel::io::svg_export {
namespace {

/// Viewers do not go on round a loop, so a text that crosses its start gets two laps. This says in which of them its
/// anchor then lies, from 0; nothing if one lap will do.
std::optional<int> lapOfAnchor(const Text& text, const TextLayout& layout, const TextTrack& track)
{
    if (!track.isLoop())
        return std::nullopt;
    double longest = 0;
    for (const TextLine& line : layout.lines())
        longest = std::max(longest, std::min(line.width() / track.length(), 1.0));
    const double start = text.pathStart - std::floor(text.pathStart) - shareOf(text.runs.front().anchor) * longest;
    return start < 0 ? std::optional(1) : start + longest > 1 ? std::optional(0) : std::nullopt;
}

/// Few viewers know `side`, so the path itself is reversed.
Path pathForViewers(const Text& text)
{
    std::vector<Subpath> subpaths = text.guides.front().path.subpaths();
    if (text.pathFlipped) {
        std::ranges::reverse(subpaths);
        for (Subpath& subpath : subpaths) {
            std::ranges::reverse(subpath.segments);
            for (Segment& segment : subpath.segments)
                segment.curve = segment.curve.reversed();
            subpath.start = subpath.segments.empty() ? subpath.start : subpath.segments.front().curve.p0;
        }
    }
    if (lapOfAnchor(text, TextLayout(text), TextTrack(text))) {
        for (Subpath& loop : subpaths) {
            const std::vector<Segment> lap = loop.segments;
            loop.segments.insert(loop.segments.end(), lap.begin(), lap.end());
        }
    } else if (!text.pathFlipped) {
        return text.guides.front().path;
    }
    return Path::fromSubpaths(subpaths);
}

} // namespace

void defineGuides(Markup& out, const Text& text, const Document& document)
{
    for (const TextGuide& guide : text.guides) {
        if (!out.needsDefinition(&guide))
            continue;
        const Path path = text.isOnPath() && &guide == &text.guides.front() ? pathForViewers(text) : guide.path;
        out.openDefinition("path", &guide);
        out.set("d", path);
        out.setUnless("spandrel:d", guide.path, path);
        if (const auto shape = guide.source != 0 ? locate(document, guide.source) : std::nullopt) {
            out.set("spandrel:follows", shape->node->id);
            out.setUnless("spandrel:placement", guide.placement, {});
        }
        out.close();
    }
}

void setTextPath(Markup& out, const Text& text, const TextLayout& layout)
{
    const TextTrack track(text);
    const double start = text.pathStart - (track.isLoop() ? std::floor(text.pathStart) : 0);
    out.set("xlink:href", out.link(&text.guides.front()));
    if (const auto lap = lapOfAnchor(text, layout, track))
        out.set("startOffset", (start + *lap) * track.length());
    else if (start != 0)
        out.set("startOffset", QString(spelling(start * 100) + u'%'));
    if (text.pathFlipped)
        out.set("spandrel:side", "right");
}

QStringList wrappingOf(const Markup& out, const Text& text, bool rightToLeft)
{
    static constexpr std::array sides{"start", "center", "end"};
    const auto side = static_cast<std::size_t>(text.runs.front().anchor);
    QStringList declarations{"white-space:pre-wrap",
                             "text-align:" +
                                 QString(text.justified ? "justify" : sides.at(rightToLeft ? 2 - side : side))};
    if (text.flow == TextFlow::Box)
        return declarations << "inline-size:" + spelling(text.boxWidth) + "px";
    QStringList shapes;
    for (const TextGuide& guide : text.guides)
        shapes.append(out.reference(&guide));
    declarations.append("shape-inside:" + shapes.join(u' '));
    if (text.padding > 0)
        declarations.append("shape-padding:" + spelling(text.padding) + "px");
    return declarations;
}

} // namespace spandrel::io::svg_export
