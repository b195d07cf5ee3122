#include "core/raster/visibility/pixel_scene.h"

namespace spandrel::raster::visibility {
namespace {

/// Up to this many regions, a search for a copy looks at each; those that follow are hashed.
constexpr std::size_t fewRegions = 8;

std::uint64_t hashOfPieces(const coverage::PieceStore& store, std::uint32_t list)
{
    std::uint64_t hash = 0;
    store.forEachPiece(list, [&](coverage::Piece piece) {
        hash = (std::rotl(hash, 23) ^ std::bit_cast<std::uint64_t>(piece)) * 0x9E3779B97F4A7C15U;
    });
    return hash;
}

} // namespace

void PixelScene::gather(const FragmentStore& store, const Stack& stack)
{
    m_store = &store;
    m_stack = stack;
    m_transposed = false;
    m_regions.clear();
    if (!m_regionByHash.empty())
        m_regionByHash = decltype(m_regionByHash)();
    if (m_regionOf.size() < store.fragments.size())
        m_regionOf.resize(store.fragments.size());
    addFigures(stack.rearmost);
    addEdges();
}

void PixelScene::transpose()
{
    m_transposed = !m_transposed;
    addEdges();
}

void PixelScene::addFigures(std::uint32_t rearmost)
{
    for (std::uint32_t index = rearmost; index != 0; index = m_store->fragments[index].front) {
        const Fragment& fragment = m_store->fragments[index];
        if (fragment.isFigure())
            m_regionOf[index] = regionFor(fragment);
        else
            addFigures(fragment.link);
    }
}

std::uint32_t PixelScene::regionFor(const Fragment& figure)
{
    const auto isCopyOf = [&](std::uint32_t region) {
        const Fragment& other = *m_regions[region].figure;
        return other.amount == figure.amount && other.rule == figure.rule && figure.link != 0 &&
               m_store->areEqual(other.link, figure.link);
    };
    const auto next = static_cast<std::uint32_t>(m_regions.size());
    for (std::uint32_t region = 0; region < std::min<std::size_t>(next, fewRegions); ++region)
        if (isCopyOf(region))
            return region;
    if (next >= fewRegions) {
        const auto [entry, isNew] = m_regionByHash.try_emplace(hashOfPieces(*m_store, figure.link), next);
        if (!isNew && isCopyOf(entry->second))
            return entry->second;
    }
    m_regions.push_back({&figure, 0, 0, 0});
    return next;
}

void PixelScene::addEdges()
{
    m_edges.clear();
    const auto inPixel = [&](coverage::PackedPoint p) {
        const float x = static_cast<float>(coverage::xOf(p)) / coverage::subpixels;
        const float y = static_cast<float>(coverage::yOf(p)) / coverage::subpixels;
        return m_transposed ? std::pair(y, x) : std::pair(x, y);
    };
    for (std::uint32_t index = 0; index < m_regions.size(); ++index) {
        Region& region = m_regions[index];
        region.firstEdge = static_cast<std::uint32_t>(m_edges.size());
        double areaOnRight = 0;
        const auto add = [&](std::pair<float, float> a, std::pair<float, float> b) {
            m_edges.push_back({a.first, a.second, b.first, b.second, index});
            areaOnRight += (b.second - a.second) * (1 - (a.first + b.first) / 2);
        };
        m_store->forEachPiece(region.figure->link, [&](coverage::Piece piece) {
            const auto from = inPixel(piece.from);
            const auto to = inPixel(piece.to);
            if (from.first == 0)
                add({0.0F, 1.0F}, from);
            add(from, to);
            if (to.first == 0)
                add(to, {0.0F, 1.0F});
        });
        region.endEdge = static_cast<std::uint32_t>(m_edges.size());
        // The edges fix the winding up to a whole number, and the known mean fixes that: no corner case can upset it.
        const double mean = m_transposed ? -region.figure->amount : region.figure->amount;
        region.baseWinding = static_cast<int>(std::lrint(mean - areaOnRight));
    }
}

bool PixelScene::contains(const Region& region, Point p) const
{
    int winding = region.baseWinding;
    for (const Edge& e : edgesOf(region)) {
        const bool down = e.y1 > e.y0;
        const double side = cross(Point{e.x1 - e.x0, e.y1 - e.y0}, p - Point{e.x0, e.y0});
        if ((e.y0 <= p.y) != (e.y1 <= p.y) && (down ? side <= 0 : side >= 0))
            winding += down ? 1 : -1;
    }
    return isInside(winding, region.figure->rule);
}

float PixelScene::chanceOf(std::uint32_t combination) const
{
    float chance = 1;
    for (const Region& region : m_regions) {
        chance *= (combination & 1) != 0 ? region.figure->coverage() : 1 - region.figure->coverage();
        combination >>= 1;
    }
    return chance;
}

Rgba PixelScene::colorAt(Point p) const
{
    return colorWhere([&](std::uint32_t region) { return contains(m_regions[region], p); });
}

} // namespace spandrel::raster::visibility
