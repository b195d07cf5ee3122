#include "core/raster/gradient_kernel.h"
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
        std::vector<Rgba> tile(std::size_t{raster::coverage::tileSize} * raster::coverage::rowStride);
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
            Rgba* row = tile.data() + std::ptrdiff_t{y} * raster::coverage::rowStride;
            kernels.paintBehind(row + y / 2, y / 2 + 1, behind.data(), 0.7F);
            std::vector<Rgba> copy(row, row + raster::coverage::tileSize);
            kernels.packStraight(copy.data(), runs(), reinterpret_cast<std::uint32_t*>(image.scanLine(2 * y)));
            kernels.packPremultiplied(row, runs(), reinterpret_cast<std::uint32_t*>(image.scanLine(2 * y + 1)));
        }
        kernels.fillPacked(image.bits(), image.bytesPerLine(), runs(), masks.data(), 0xFF336699);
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

    void packingLeavesZeroInJustThosePixels()
    {
        constexpr raster::coverage::RowMask packed = 0x00FF'FFF8'0000'7F05;
        for (const raster::Kernels& kernels : everyKernelSet()) {
            std::vector row(raster::coverage::tileSize, splat(1));
            std::vector<std::uint32_t> out(row.size());
            kernels.packPremultiplied(row.data(), packed, out.data());
            for (std::size_t x = 0; x < row.size(); ++x) {
                const bool isPacked = (packed >> x & 1) != 0;
                QVERIFY2(alphaOf(row[x]) == (isPacked ? 0 : 1) && out[x] == (isPacked ? ~0U : 0), kernels.name);
            }
        }
    }

    void aGradientHasItsColourAtEachPlaceOfARowOfAnyLength()
    {
        // Red rises to 1 at a quarter, and falls to 0 at the end.
        const std::array<raster::Ramp, 4> ramps{{{{0, 0, 0, 1}, {}, -2, 0},
                                                 {{0, 0, 0, 1}, {4, 0, 0, 0}, 0, 0.25F},
                                                 {{1, 0, 0, 1}, {-4.0F / 3, 0, 0, 0}, 0.25F, 1},
                                                 {{0, 0, 0, 1}, {}, 1, 2}}};
        const auto redAt = [](double t) { return std::min(4 * t, (1 - t) * 4 / 3); };
        for (const raster::Kernels& kernels : everyKernelSet())
            for (const bool radial : {false, true})
                for (const int count : {1, 3, 8, 13, 64}) {
                    std::vector out(static_cast<std::size_t>(count) + 1, splat(7));
                    kernels.shadeGradient({ramps, Spread::Repeat, -0.07F, 0, radial, 0, 0, 0, -1}, 0.9F, 0.3F, count,
                                          out.data());
                    QCOMPARE(alphaOf(out.back()), 7);
                    for (int i = 0; i < count; ++i) {
                        const double t = radial ? std::hypot(0.9 - 0.07 * i, 0.3) : 0.9 - 0.07 * i;
                        QVERIFY2(std::abs(out[static_cast<std::size_t>(i)][0] - redAt(t - std::floor(t))) < 1e-4,
                                 kernels.name);
                    }
                }
    }
};

SPANDREL_SUITE(KernelsTest)
#include "kernels_test.moc"
