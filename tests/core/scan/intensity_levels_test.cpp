#include "core/color/intensity_levels.h"
#include "tests/support/suite.h"

using namespace spandrel;

class IntensityLevelsTest : public QObject {
    Q_OBJECT

private slots:
    void levelsRiseAtAConstantRatio()
    {
        QCOMPARE(intensityRatio(0.125, 4), 2.0);
        const std::vector<double> levels = intensityLevels(0.01, 256);
        QVERIFY(levels.size() == 256 && levels.front() == 0.01 && levels.back() == 1);
        for (std::size_t i = 1; i < levels.size(); ++i)
            QVERIFY(std::abs(levels[i] / levels[i - 1] - 1.018224) < 1e-6);
    }

    void theTableUndoesGamma()
    {
        QCOMPARE(pixelValueTable({0.04, 0.16, 1}, Gamma{2}), (std::vector<std::uint8_t>{51, 102, 255}));
        QCOMPARE(pixelValueTable({0.5}, Gamma::srgb()).front(), 188);
    }
};

SPANDREL_SUITE(IntensityLevelsTest)
#include "intensity_levels_test.moc"
