#include "core/raster/visibility/faces.h"

#include "core/raster/hot_loop.h"
#include "core/raster/visibility/light_sum.h"

namespace spandrel::raster::visibility {
namespace {

using coverage::PackedPoint;
using coverage::xOf;
using coverage::yOf;

/// Past this many faces, small ones are the picture and not cracks.
constexpr std::size_t fewFaces = 48;

} // namespace

inline bool FaceSolver::gather(std::uint32_t rearmost)
{
    for (std::uint32_t i = rearmost; i != 0; i = m_store.fragments[i].front) {
        const Fragment& fragment = m_store.fragments[i];
        if (!fragment.isFigure()) [[unlikely]] {
            if (!gatherNested(fragment.link))
                return false;
            continue;
        }
        const std::size_t figure = m_edges.figureCount++;
        if (figure == PixelEdges::mostFigures)
            return false;
        std::size_t count = m_edges.count;
        for (std::uint32_t piece = fragment.link; piece != 0; piece = m_store.earlier[piece], ++count) {
            if (count == PixelEdges::capacity)
                return false;
            m_edges.froms[count] = m_store.froms[piece];
            m_edges.tos[count] = m_store.tos[piece];
            m_edges.figureOf[count] = static_cast<std::int32_t>(figure);
        }
        m_edges.count = count;
        m_edges.figures[figure] = {count, fragment.amount, fragment.rule == FillRule::NonZero ? ~0 : 1};
        m_figures[figure] = &fragment;
    }
    return true;
}

[[gnu::noinline]] bool FaceSolver::gatherNested(std::uint32_t rearmost)
{
    m_isNested = true;
    return gather(rearmost);
}

inline void FaceSolver::addArea(std::int32_t left, std::int32_t right, float area)
{
    m_areas[static_cast<std::uint32_t>(left)] -= area;
    m_areas[static_cast<std::uint32_t>(right)] += area;
    m_faces.add({static_cast<std::uint32_t>(left), 0});
    m_faces.add({static_cast<std::uint32_t>(right), 0});
}

/// Puts them in order along the edge, and returns their number.
inline std::size_t FaceSolver::findCrossings(std::size_t edge)
{
    const PackedPoint top = m_edges.tops[edge];
    const PackedPoint bottom = m_edges.bottoms[edge];
    std::size_t count = 0;
    const auto add = [&](int part, int whole, std::size_t other, int sign) {
        const Crossing crossing{static_cast<float>(part) / static_cast<float>(whole), m_edges.figureOf[other],
                                sign * m_edges.turns[other]};
        std::size_t i = count++;
        for (; i > 0 && m_crossings[i - 1].share > crossing.share; --i)
            m_crossings[i] = m_crossings[i - 1];
        m_crossings[i] = crossing;
    };
    const auto addCrosser = [&](std::size_t other) {
        const PackedPoint a = m_edges.tops[other];
        const PackedPoint b = m_edges.bottoms[other];
        const auto sideOf = [&](PackedPoint p) {
            return (xOf(p) - xOf(a)) * (yOf(b) - yOf(a)) - (yOf(p) - yOf(a)) * (xOf(b) - xOf(a));
        };
        if (const int before = sideOf(top); before != sideOf(bottom)) [[likely]] {
            add(before, before - sideOf(bottom), other, before < 0 ? 1 : -1);
        } else if (before == 0 && other < edge && a < bottom && top < b) {
            // It runs along this edge, and so lies left of it from its own top to its own bottom.
            if (top < a)
                add(a - top, bottom - top, other, 1);
            if (b < bottom)
                add(b - top, bottom - top, other, -1);
        }
    };
    for (std::size_t word = 0; word * 64 < m_edges.count; ++word)
        coverage::forEachBit(std::exchange(m_edges.crossers[word][edge], 0),
                             [&](int bit) { addCrosser(word * 64 + static_cast<std::size_t>(bit)); });
    return count;
}

inline void FaceSolver::followCrossings(std::size_t edge)
{
    const std::size_t count = findCrossings(edge);
    if (count == 0)
        return;
    m_faces.makeRoom(static_cast<std::uint32_t>(2 * (count + m_edges.count)));
    constexpr float perSubpixel = 1.0F / coverage::subpixels;
    const PackedPoint top = m_edges.tops[edge];
    const PackedPoint bottom = m_edges.bottoms[edge];
    const float room = 1 - static_cast<float>(xOf(top)) * perSubpixel;
    const float halfWidth = static_cast<float>(xOf(bottom) - xOf(top)) * (perSubpixel / 2);
    const float height = static_cast<float>(yOf(bottom) - yOf(top)) * perSubpixel;
    const float atTop = static_cast<float>((yOf(top) - coverage::subpixels) * int{xOf(top) == 0}) * perSubpixel;

    float counted = 0;
    for (const Crossing& crossing : std::span(m_crossings).first(count)) {
        const float area = atTop + height * crossing.share * (room - halfWidth * crossing.share);
        addArea(m_edges.lefts[edge], m_edges.rights[edge], area - std::exchange(counted, area));

        const auto figure = static_cast<std::size_t>(crossing.figure);
        const auto setInside = [&](std::int32_t& face, std::int32_t winding) {
            const std::int32_t inside = (winding & m_edges.figures[figure].insideBits) != 0 ? 1 : 0;
            face = (face & ~(1 << figure)) | inside << figure;
        };
        const std::int32_t winding = m_edges.windings[figure][edge] += crossing.change;
        setInside(m_edges.lefts[edge], winding);
        setInside(m_edges.rights[edge], winding + m_edges.turns[edge] * int{crossing.figure == m_edges.figureOf[edge]});
    }
    m_edges.areas[edge] -= counted;
}

inline Rgba FaceSolver::colorOf(const Stack& stack, std::uint32_t face) const
{
    const auto takeInside = [](std::uint32_t& bits) { return (std::exchange(bits, bits >> 1) & 1) != 0; };
    if (m_isNested) [[unlikely]] {
        // A copy, so that the other stays in a register.
        std::uint32_t rest = face;
        return m_store.colorOf(stack.rearmost, stack.backing, [&](std::uint32_t index, Rgba behind) {
            return over(m_store.fragments[index].colorWhere(takeInside(rest)), behind);
        });
    }
    Rgba color = stack.backing;
    for (const Fragment* figure : std::span(m_figures).first(m_edges.figureCount))
        color = over(figure->colorWhere(takeInside(face)), color);
    return color;
}

inline Rgba FaceSolver::meanOfFaces(const Stack& stack)
{
    // A face that is listed again has been emptied by then.
    const std::span faces(m_faces.data() + 1, m_faces.size() - 1);
    std::size_t count = 0;
    for (const Face& listed : faces) {
        const Face face{listed.figures, std::exchange(m_areas[listed.figures], 0)};
        faces[count] = face;
        count += face.area > 1e-6F ? 1 : 0;
    }
    LightSum sum(m_space);
    const float smallest = count > fewFaces ? 0 : crackArea;
    for (const Face& face : faces.first(count))
        sum.add(colorOf(stack, face.figures), face.area < smallest ? 0 : face.area);
    return sum.mean();
}

SPANDREL_HOT_LOOP [[gnu::flatten]] std::optional<Rgba> FaceSolver::mean(const Stack& stack)
{
    m_edges.count = m_edges.figureCount = 0;
    m_isNested = false;
    if (!gather(stack.rearmost))
        return std::nullopt;
    m_kernels.findSides(m_edges);
    if (const std::size_t faces = std::size_t{1} << m_edges.figureCount; m_areas.size() < faces) [[unlikely]]
        m_areas.resize(faces);

    std::uint32_t atCorner = 0;
    for (std::size_t f = 0; f < m_edges.figureCount; ++f)
        atCorner |= std::uint32_t{(m_edges.figures[f].atCorner & m_edges.figures[f].insideBits) != 0} << f;
    m_faces.clear();
    m_faces.makeRoom(static_cast<std::uint32_t>(2 * m_edges.count + 1));
    m_faces.add({atCorner, 0});
    m_areas[atCorner] = 1;
    for (std::size_t edge = 0, count = m_edges.count; edge < count; ++edge) {
        followCrossings(edge);
        addArea(m_edges.lefts[edge], m_edges.rights[edge], m_edges.areas[edge]);
    }
    return meanOfFaces(stack);
}

} // namespace spandrel::raster::visibility
