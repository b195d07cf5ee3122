#include "core/io/cutting/visible_art.h"

#include "core/fill/map/visible_color.h"
#include "core/io/cutting/doubled_lines.h"
#include "core/io/cutting/plain_edges.h"
#include "core/io/cutting/tool_paths.h"
#include "core/scene/render.h"

#include <map>

namespace spandrel::io::cutting {
namespace {

using fill::map::Face;
using fill::map::PaintedArea;

/// The source of a clear paint that lies over all but the page.
constexpr NodeKey offPage = std::numeric_limits<NodeKey>::max() - 1;

bool isOffPage(const Face& face) { return !face.stack.empty() && face.stack[0]->source >= offPage; }

} // namespace

VisibleArt::VisibleArt(const Document& page)
    : m_art(withPlainEdges(page)), m_widestCutLine(1.01 * widestCutLine * page.resolution / 25.4),
      m_limit(page.page().grown(m_widestCutLine + precision().pixel)), m_map(m_limit, precision(), paints())
{
    m_map.buildAll(CancellationScope::current());
    labelFaces();
    addCutLines(displayList(m_art.document(), {{}, PixelRect::covering(m_limit, PixelRect{}.grown(1 << 29))}).items);
}

std::vector<PaintedArea> VisibleArt::paints() const
{
    std::vector<PaintedArea> all = m_art.paintsIn(m_limit);
    for (PaintedArea& paint : all)
        paint.opaque = paint.opaque && !isCutLine(paint);
    all.push_back({.rings = {fill::map::ringOf(m_limit.grown(1)), fill::map::ringOf(m_art.document().page())},
                   .winding = fill::map::Winding::EvenOdd,
                   .source = offPage});
    return all;
}

bool VisibleArt::isCutLine(const PaintedArea& paint) const
{
    return paint.isStroke && 2 * paint.halfWidth <= m_widestCutLine;
}

bool VisibleArt::hasCutLine(const Face& face) const
{
    return std::ranges::any_of(face.stack, [&](const PaintedArea* paint) { return isCutLine(*paint); });
}

void VisibleArt::labelFaces()
{
    const raster::RenderSettings& settings = m_art.document().rendering;
    const auto space = WorkingSpace::get(settings.gamma, settings.blendSpace);
    std::map<std::pair<std::uint32_t, std::uint64_t>, Label> labels;
    m_areas.resize(1);
    std::vector<const PaintedArea*> areas;
    fill::map::Faces faces = facesIn(m_map, m_limit, std::not_fn(isOffPage), CancellationScope::current());
    std::erase_if(faces, [](const Face* face) { return face->stack.empty(); });
    // The map holds its paints in one list, from the back.
    std::ranges::stable_sort(faces, {}, [](const Face* face) { return face->stack[0]; });
    for (const Face* face : faces) {
        areas.assign(face->stack.begin(), face->stack.end());
        std::erase_if(areas, [&](const PaintedArea* paint) { return isCutLine(*paint); });
        const fill::map::VisibleColor color = fill::map::colorOf(areas, *space);
        if (qAlpha(color.argb) == 0)
            continue;
        const auto [entry, isNew] = labels.try_emplace({color.argb, color.texture}, m_areas.size());
        if (isNew)
            m_areas.push_back({color.argb});
        m_areas[entry->second].faces.push_back(face);
        m_labels[face] = entry->second;
    }
}

VisibleArt::Label VisibleArt::labelOf(const Face& face) const
{
    const auto found = m_labels.find(&face);
    return found != m_labels.end() ? found->second : 0;
}

void VisibleArt::addCutLines(const raster::DisplayItems& items)
{
    for (const raster::DisplayItem& item : items) {
        if (const raster::Composite* composite = compositeOf(item)) {
            addCutLines(composite->items);
            continue;
        }
        const auto& drawing = std::get<raster::Drawing>(item.content);
        const raster::Figure& figure = drawing.figure;
        const double scale = figure.transform.largestScale();
        if (figure.pen == nullptr || !(scale > 0) ||
            (!figure.pen->hairline &&
             figure.pen->width * std::abs(figure.transform.determinant()) / scale > m_widestCutLine))
            continue;
        const Polylines lines = flatten(*figure.path, precision().flatness / scale);
        const std::uint32_t argb = fill::map::colorOf(drawing, 0).argb;
        for (std::size_t i = 0; i < lines.size() && argb != 0; ++i) {
            Polyline line{{lines[i].begin(), lines[i].end()}, Polyline::Kind::Stroke};
            if (lines.isClosed(i))
                line.points.push_back(line.points.front());
            for (Point& p : line.points)
                p = figure.toDevice().mapBeforeHorizon(p);
            for (Polyline& part : shownParts(line))
                m_cutLines.emplace_back(std::move(part), argb);
        }
    }
}

/// The map holds the line as a ribbon, with its clips, its dashes and all that hides it.
std::vector<Polyline> VisibleArt::shownParts(const Polyline& line) const
{
    const Rect page = m_art.document().page().grown(precision().crack());
    std::vector<Stretch> shown;
    double before = 0;
    for (std::size_t i = 1; i < line.points.size(); ++i) {
        stopIfCancelled();
        const Point from = line.points[i - 1];
        const Point run = line.points[i] - from;
        // One half of the ribbon is enough: the other may be clipped away, or lie under art that it borders.
        const Point aside = perpendicular(normalized(run)) * (precision().crack() / 2);
        std::vector<double> crossings{0, 1};
        m_map.forEachFaceIn(Rect::between(from, from + run), [&](const Face& face) {
            if (!hasCutLine(face))
                return;
            for (const fill::map::Edge& edge : face.edges) {
                const double slant = cross(run, edge.to - edge.from);
                const double onLine = cross(edge.from - from, edge.to - edge.from) / slant;
                const double onEdge = cross(edge.from - from, run) / slant;
                if (onLine > 0 && onLine < 1 && onEdge >= 0 && onEdge <= 1)
                    crossings.push_back(onLine);
            }
        });
        std::ranges::sort(crossings);
        for (std::size_t j = 1; j < crossings.size(); ++j)
            if (const Point middle = from + run * ((crossings[j - 1] + crossings[j]) / 2);
                page.contains(middle) &&
                (hasCutLine(m_map.faceAt(middle + aside)) || hasCutLine(m_map.faceAt(middle - aside))))
                shown.push_back({before + crossings[j - 1] * length(run), before + crossings[j] * length(run)});
        before += length(run);
    }
    shown = merged(std::move(shown), precision().crack());
    // A hidden line seems to show where it passes under another's ribbon.
    const double ribbon = std::max(m_widestCutLine, precision().thinnestLine());
    std::erase_if(shown, [&](const Stretch& stretch) { return stretch.length() < std::min(2 * ribbon, before / 2); });
    return partsOf(line, shown);
}

std::vector<Color> VisibleArt::colors() const
{
    std::vector<Color> all;
    std::unordered_set<std::uint32_t> seen{0};
    const auto add = [&](std::uint32_t argb) {
        if (seen.insert(argb).second)
            all.push_back(colorOfArgb(argb));
    };
    for (const Area& area : m_areas)
        if (std::ranges::any_of(area.faces, [&](const Face* face) { return !isSliver(*face, precision()); }))
            add(area.argb);
    for (const auto& [line, argb] : m_cutLines)
        add(argb);
    return all;
}

std::vector<Subpath> VisibleArt::cutPaths(std::optional<Color> only) const
{
    const auto counts = [&](std::uint32_t argb) { return !only || argb == argbOf(*only); };
    const auto partOf = [&](const Face& face) -> Label {
        const Label label = labelOf(face);
        return !only ? label : counts(m_areas[label].argb) ? 1 : 0;
    };
    std::vector<Polyline> lines;
    for (const auto& [line, argb] : m_cutLines)
        if (counts(argb))
            lines.push_back(line);
    const auto addEdges = [&](const fill::map::Faces& faces, const fill::map::FaceTest& isBeyond, Polyline::Kind kind) {
        for (Ring& points : sharedEdges(m_map, faces, isBeyond, CancellationScope::current()))
            lines.push_back({std::move(points), kind});
    };
    fill::map::Faces painted;
    for (const Area& area : m_areas)
        if (counts(area.argb))
            painted.insert(painted.end(), area.faces.begin(), area.faces.end());
    addEdges(
        painted, [&](const Face& other) { return partOf(other) == 0; }, Polyline::Kind::Outer);
    for (Label label = 2; label < m_areas.size() && !only; ++label)
        addEdges(
            m_areas[label].faces, [&](const Face& other) { return labelOf(other) > 0 && labelOf(other) < label; },
            Polyline::Kind::Inner);

    const auto areAlike = [&](Point a, Point b) { return partOf(m_map.faceAt(a)) == partOf(m_map.faceAt(b)); };
    return toolPaths(withoutDoubles(lines, precision(), areAlike), precision());
}

fill::map::Rings VisibleArt::silhouette() const
{
    const auto isArt = [](const PaintedArea* paint) {
        return paint->color.argb != 0 && !(paint->isPaper && paint->color.argb == argbOf(Color::white()));
    };
    const auto isPainted = [&](const Face& face) { return !isOffPage(face) && std::ranges::any_of(face.stack, isArt); };
    const std::atomic<bool>* cancelled = CancellationScope::current();
    return outlineOf(m_map, facesIn(m_map, m_limit, isPainted, cancelled), cancelled);
}

} // namespace spandrel::io::cutting
