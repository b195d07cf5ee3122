#include "core/raster/visibility/batch_solver.h"

#include "core/raster/hot_loop.h"
#include "core/raster/visibility/light_sum.h"

namespace spandrel::raster::visibility {

BatchSolver::BatchSolver(const FragmentStore& store, const WorkingSpace& space, const EdgeKernels& kernels)
    : m_store(store), m_space(space), m_kernels(kernels)
{
    m_batch.smallestFace = crackArea;
}

bool BatchSolver::take(Waiting stack)
{
    m_pixels.makeRoom(1);
    Pixel& pixel = m_pixels[m_pixels.size()];
    const Fragment* const fragments = m_store.fragments.data();
    const std::uint32_t* const earlier = m_store.earlier.data();
    std::size_t figures = 0;
    std::size_t edges = 0;
    for (std::uint32_t i = stack.rearmost; i != 0; i = fragments[i].front, ++figures) {
        if (figures == PixelBatch::mostFigures || !fragments[i].isFigure())
            return false;
        pixel.figures[figures] = &fragments[i];
        for (std::uint32_t piece = fragments[i].link; piece != 0; piece = earlier[piece], ++edges) {
            if (edges == PixelBatch::mostEdges)
                return false;
            pixel.pieces[edges] = piece;
            pixel.units[edges] = PixelBatch::unitOf(figures);
        }
    }
    pixel.stack = stack;
    pixel.figureCount = figures;
    m_byEdgeCount[edges].push_back(m_pixels.size());
    m_pixels.setSize(m_pixels.size() + 1);
    return true;
}

inline void BatchSolver::addToBatch(const Pixel& pixel, std::size_t edgeCount)
{
    const std::size_t lane = m_batch.count++;
    if (lane == 0) {
        m_batch.edgeCount = edgeCount;
        m_batch.figureCount = 0;
        m_batch.meanWindings = {};
    }
    m_inBatch[lane] = &pixel;
    for (std::size_t i = 0; i < edgeCount; ++i) {
        m_batch.froms[i][lane] = m_store.froms[pixel.pieces[i]];
        m_batch.tos[i][lane] = m_store.tos[pixel.pieces[i]];
        m_batch.units[i][lane] = pixel.units[i];
    }
    for (std::size_t i = edgeCount; i < m_batch.edgeCount; ++i)
        m_batch.froms[i][lane] = m_batch.tos[i][lane] = 0;
    std::int32_t insideBits = 0;
    for (std::size_t f = 0; f < pixel.figureCount; ++f) {
        m_batch.meanWindings[f][lane] = pixel.figures[f]->amount;
        insideBits += PixelBatch::unitOf(f) * (pixel.figures[f]->rule == FillRule::NonZero ? 0x7F : 1);
    }
    m_batch.insideBits[lane] = insideBits;
    m_batch.figureCount = std::max(m_batch.figureCount, pixel.figureCount);
}

template <std::size_t Figures, typename Add>
inline void BatchSolver::forEachFace(const Pixel& pixel, Rgba behind, std::size_t figure, std::size_t face,
                                     const Add& add) const
{
    if constexpr (Figures == 0) {
        add(face, behind);
    } else {
        const Fragment& own = *pixel.figures[figure];
        forEachFace<Figures - 1>(pixel, over(own.outside(), behind), figure + 1, face, add);
        forEachFace<Figures - 1>(pixel, over(own.inside(), behind), figure + 1, face | std::size_t{1} << figure, add);
    }
}

template <std::size_t Figures> Rgba BatchSolver::meanOf(std::size_t lane) const
{
    const Pixel& pixel = *m_inBatch[lane];
    Rgba sum{};
    if (m_space.worksInLight()) {
        forEachFace<Figures>(pixel, *pixel.stack.color, 0, 0,
                             [&](std::size_t face, Rgba color) { sum += color * m_batch.areas[face][lane]; });
        return sum;
    }
    // Gamma costs too much to spend on faces that are not there.
    std::array<Rgba, std::size_t{1} << Figures> colors;
    coverage::RowMask present = 0;
    forEachFace<Figures>(pixel, *pixel.stack.color, 0, 0, [&](std::size_t face, Rgba color) {
        colors[face] = color;
        present |= coverage::RowMask{m_batch.areas[face][lane] > 0} << face;
    });
    coverage::forEachBit(present, [&](int bit) {
        const auto face = static_cast<std::size_t>(bit);
        sum += m_space.toLight(colors[face]) * m_batch.areas[face][lane];
    });
    return m_space.fromLight(sum);
}

void BatchSolver::solveBatch()
{
    // Spare lanes would otherwise add work with the crossings of earlier pixels.
    for (std::size_t lane = m_batch.count; lane < mostEdgeLanes; ++lane)
        for (std::size_t i = 0; i < m_batch.edgeCount; ++i)
            m_batch.froms[i][lane] = m_batch.tos[i][lane] = 0;
    m_kernels.measureFaces(m_batch);
    for (std::size_t lane = 0; lane < m_batch.count; ++lane) {
        const Pixel& pixel = *m_inBatch[lane];
        if (m_batch.failed[lane] != 0) [[unlikely]]
            m_left.push_back(pixel.stack);
        else if (pixel.figureCount == 2)
            *pixel.stack.color = meanOf<2>(lane);
        else if (pixel.figureCount == 1)
            *pixel.stack.color = meanOf<1>(lane);
        else
            *pixel.stack.color = pixel.figureCount == 3 ? meanOf<3>(lane) : meanOf<4>(lane);
    }
    m_batch.count = 0;
}

SPANDREL_HOT_LOOP [[gnu::flatten]] std::span<const BatchSolver::Waiting> BatchSolver::solve()
{
    m_left.clear();
    for (std::size_t edgeCount = m_byEdgeCount.size(); edgeCount-- > 0;) {
        for (const std::uint32_t index : m_byEdgeCount[edgeCount]) {
            addToBatch(m_pixels[index], edgeCount);
            if (m_batch.count == mostEdgeLanes)
                solveBatch();
        }
        m_byEdgeCount[edgeCount].clear();
    }
    if (m_batch.count != 0)
        solveBatch();
    m_pixels.clear();
    return m_left;
}

} // namespace spandrel::raster::visibility
