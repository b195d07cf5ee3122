#include "core/raster/tiles/tile_painter.h"
#include "core/raster/visibility/catmull.h"
#include "core/raster/visibility/resolver.h"
#include "core/scene/render.h"
#include "tests/core/raster/scenes.h"
#include "tests/support/suite.h"

using namespace spandrel;
using namespace spandrel::testing;

class EdgeKernelsTest : public QObject {
    Q_OBJECT

    using FixedPoint = raster::coverage::FixedPoint;
    static constexpr int subpixels = raster::coverage::subpixels;

    /// In the tile's coordinates. Empty if a piece leaves its pixel.
    static std::vector<FixedPoint> endsOfPieces(const raster::Kernels& kernels, const raster::TileEdges& edges)
    {
        using raster::coverage::xOf;
        using raster::coverage::yOf;
        static raster::PieceSums sums;
        static raster::PieceSums::Values<raster::coverage::PackedPoint> froms;
        static raster::PieceSums::Values<raster::coverage::PackedPoint> tos;
        const std::size_t count = kernels.edges->cut(edges, &froms[1], &tos[1], sums);
        std::vector<FixedPoint> ends;
        for (std::size_t i = 1; i <= count; ++i)
            for (const raster::coverage::PackedPoint end : {froms[i], tos[i]}) {
                if (xOf(end) > subpixels || yOf(end) < 0 || yOf(end) > subpixels)
                    return {};
                const raster::coverage::TilePixel pixel{sums.pixels[i]};
                ends.push_back({pixel.x() * subpixels + xOf(end), pixel.y() * subpixels + yOf(end)});
            }
        return ends;
    }

    /// Shapes on a grid finer than the pixels, so that edges coincide, overlap in part, end on each other and run along
    /// pixel borders.
    static Document crowdedPixels(unsigned seed)
    {
        RandomArt art(seed);
        const double step = std::array{0.25, 0.5, 0.125, 1.0 / 3, 1e-3}[seed % 5];
        const auto onGrid = [&] { return step * std::round(art.between(0, 4) / step); };
        std::vector<NodePtr> objects;
        for (unsigned i = 0; i < 1 + seed % 7; ++i) {
            Ring corners(3 + (seed % 11 == 0 ? 40 : i % 4));
            for (Point& corner : corners)
                corner = {onGrid(), onGrid()};
            objects.push_back(filled(Path::polygon(corners), art.color(i % 2 == 0 ? 0.5F : 1),
                                     art.chance(0.3) ? FillRule::EvenOdd : FillRule::NonZero));
        }
        return documentOf(objects, 4, 4);
    }

private slots:
    void piecesFollowTheirEdgeAlikeInBothDirections()
    {
        RandomArt art(1);
        for (int round = 0; round < 1500; ++round) {
            const int grid = std::array{1, subpixels / 2, subpixels}[static_cast<std::size_t>(round % 3)];
            const double reach = std::array{0.5, 3.0, 64.0, 64.0}[static_cast<std::size_t>(round % 4)];
            const auto onGrid = [&](double pixels) {
                return grid * static_cast<int>(std::round(std::clamp(pixels, 0.0, 64.0) * subpixels / grid));
            };
            const Point start{art.between(0, 63), art.between(0, 63)};
            const FixedPoint from{onGrid(start.x), onGrid(start.y)};
            const FixedPoint to{onGrid(start.x + art.between(-reach, reach)),
                                onGrid(start.y + art.between(-reach, reach))};
            const bool partsNothing = from == to || (from.y == to.y && from.y % subpixels == 0);
            const Point along = normalized(Point{1.0 * (to.x - from.x), 1.0 * (to.y - from.y)});
            for (const raster::Kernels& kernels : everyKernelSet()) {
                std::vector<FixedPoint> ends = endsOfPieces(kernels, {1, {{{from, to}}}});
                QCOMPARE(ends.empty(), partsNothing);
                if (partsNothing)
                    continue;
                QVERIFY2(ends.front() == from && ends.back() == to, kernels.name);
                for (std::size_t i = 1; i + 1 < ends.size(); i += 2) {
                    const Point offset{1.0 * (ends[i].x - from.x), 1.0 * (ends[i].y - from.y)};
                    QVERIFY2(ends[i] == ends[i + 1] && std::abs(cross(along, offset)) < 1, kernels.name);
                }
                std::ranges::reverse(ends);
                QVERIFY2(ends == endsOfPieces(kernels, {1, {{{to, from}}}}), kernels.name);
            }
        }
    }

    /// Catmull's algorithm shares nothing with the kernels but the pieces.
    void everySolverGivesTheExactMeanOnEveryInstructionSet()
    {
        int batched = 0;
        int leftByBatch = 0;
        for (unsigned seed = 1; seed <= 150; ++seed) {
            const Document document = crowdedPixels(seed);
            const raster::DisplayList list = displayList(document, View::ofPage(document));
            for (const raster::Kernels& kernels : everyKernelSet()) {
                const raster::tiles::Job job(list.items, {.gamma = {1}}, {0, 0, 4, 4}, false, kernels);
                const auto painter = std::make_unique<raster::tiles::TilePainter>(job);
                const raster::tiles::TileLayer& layer = painter->paint({});
                raster::visibility::FaceSolver faces(painter->store(), *job.space, *kernels.edges);
                raster::visibility::BatchSolver batches(painter->store(), *job.space, *kernels.edges);
                raster::visibility::PixelScene scene;
                for (int i = 0; i < 16; ++i) {
                    const raster::visibility::Stack stack = layer.stackAt(i % 4, i / 4);
                    if (stack.rearmost == 0)
                        continue;
                    scene.gather(painter->store(), stack);
                    const auto pieces = raster::visibility::visiblePieces(scene);
                    if (!pieces)
                        continue;
                    Rgba exact{};
                    for (const raster::visibility::VisiblePiece& piece : *pieces)
                        exact += piece.color * static_cast<float>(piece.area);
                    const auto isExact = [&](Rgba color) {
                        return std::ranges::all_of(std::array{0, 1, 2, 3},
                                                   [&](int c) { return std::abs(color[c] - exact[c]) < 0.5F / 255; });
                    };
                    const QByteArray where =
                        QString("%1, seed %2, pixel %3").arg(kernels.name).arg(seed).arg(i).toUtf8();
                    QVERIFY2(isExact(faces.mean(stack).value()), where);
                    if (Rgba color = stack.backing; batches.take({&color, stack.rearmost})) {
                        const bool isLeft = !batches.solve().empty();
                        ++(isLeft ? leftByBatch : batched);
                        QVERIFY2(isLeft || isExact(color), where);
                    }
                }
            }
        }
        QVERIFY(batched > 10 * leftByBatch && leftByBatch > 0);
    }
};

SPANDREL_SUITE(EdgeKernelsTest)
#include "edge_kernels_test.moc"
