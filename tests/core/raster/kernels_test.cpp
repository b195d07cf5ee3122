#include "core/raster/kernels.h"
#include "tests/core/raster/scenes.h"
#include "tests/support/suite.h"

using namespace spandrel;
using namespace spandrel::testing;

class KernelsTest : public QObject {
    Q_OBJECT

    /// Puts a seeded tile through every kernel. Each row of it comes out twice: straight and premultiplied.
    static QImage exercised(const raster::Kernels& kernels)
    {
        RandomArt art(7);
        const auto color = [&] {
            const auto channel = [&] { return static_cast<float>(art.between(0, 1)); };
            return Rgba{channel(), channel(), channel(), 1} * (art.chance(0.1) ? 0 : channel());
        };
        const auto runs = [&] {
            raster::coverage::RowMask mask = 0;
            for (int x = 0; x < raster::coverage::tileSize; ++x)
                mask |= raster::coverage::RowMask{art.chance(x > 0 && (mask >> (x - 1) & 1) != 0 ? 0.95 : 0.3)} << x;
            return mask;
        };
        std::vector<Rgba> tile(std::size_t{raster::coverage::tileSize} * raster::colorStride);
        std::array<Rgba, raster::coverage::tileSize> behind{};
        std::array<raster::coverage::RowMask, raster::coverage::tileSize> masks{};
        std::ranges::generate(tile, color);
        std::ranges::generate(behind, color);
        std::ranges::generate(masks, runs);

        const raster::coverage::RowMask rows = runs();
        kernels.fillBehind(tile.data(), rows, masks.data(), color());
        QImage image(raster::coverage::tileSize, 2 * raster::coverage::tileSize, QImage::Format_ARGB32);
        image.fill(0);
        for (int y = 0; y < raster::coverage::tileSize; ++y) {
            Rgba* row = tile.data() + std::ptrdiff_t{y} * raster::colorStride;
            kernels.paintBehind(row + y / 2, y / 2 + 1, behind.data(), 0.7F);
            kernels.packStraight(row, runs(), reinterpret_cast<std::uint32_t*>(image.scanLine(2 * y)));
            kernels.packPremultiplied(row, runs(), reinterpret_cast<std::uint32_t*>(image.scanLine(2 * y + 1)));
        }
        return image;
    }

private slots:
    void everyInstructionSetEqualsThePlainPath()
    {
        const QImage plain = exercised(raster::plainKernels());
        QVERIFY(paintedArea(plain) > 1000);
        QVERIFY(!raster::supportedKernels().empty());
        for (const raster::Kernels& kernels : raster::supportedKernels())
            QVERIFY2(largestDifference(exercised(kernels), plain) <= 1, kernels.name);
    }
};

SPANDREL_SUITE(KernelsTest)
#include "kernels_test.moc"
