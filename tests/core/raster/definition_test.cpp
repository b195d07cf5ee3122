// The default mode against the definition of a pixel, worked out here with none of the renderer's code.

#include "tests/core/raster/scenes.h"
#include "tests/support/suite.h"

using namespace spandrel;
using namespace spandrel::testing;

class PixelDefinitionTest : public QObject {
    Q_OBJECT

    static constexpr int side = 24;
    using Rgb = std::array<double, 3>;

    struct Mark {
        NodePtr node;
        Color color;
        /// Negative inside, and never more than the distance to the edge.
        std::function<double(Point)> distanceOutside;
    };

    static std::vector<Mark> marksOf(RandomArt& art)
    {
        const auto spot = [&] { return Point{art.between(2, side - 2), art.between(2, side - 2)}; };
        std::vector<Mark> marks;
        for (const float alpha : {1.0F, 0.6F}) {
            const Point centre = spot();
            const double radius = art.between(2, 9);
            const double width = art.between(0.5, 3);
            const Path circle = Path::ellipse(centre, {radius, radius});
            const std::array colors{art.color(alpha), art.color(alpha), Color{255, 0, 0}, Color::black()};
            marks.push_back(
                {filled(circle, colors[0]), colors[0], [=](Point p) { return distance(p, centre) - radius; }});
            marks.push_back({stroked(circle, colors[1], {.width = width}), colors[1],
                             [=](Point p) { return std::abs(distance(p, centre) - radius) - width / 2; }});
            // The black hairline has to hide the red one altogether.
            const Point from = spot();
            const Point to = spot();
            const auto besideLine = [=](Point p) {
                const Point along = (to - from) / distance(from, to);
                return std::max(std::abs(cross(along, p - from)) - 0.5,
                                std::abs(dot(along, p - lerp(from, to, 0.5))) - distance(from, to) / 2);
            };
            for (const Color color : {colors[2], colors[3]})
                marks.push_back(
                    {stroked(Path::polygon(Ring{from, to}, false), color, {.hairline = true}), color, besideLine});
        }
        return marks;
    }

    static double lightOf(double value, bool srgb)
    {
        return !srgb ? value : value <= 0.04045 ? value / 12.92 : std::pow((value + 0.055) / 1.055, 2.4);
    }

    /// Over white, where the marks of these bits lie.
    static Rgb lightWhere(const std::vector<Mark>& marks, unsigned bits, bool srgb)
    {
        Rgb value{1, 1, 1};
        for (const Mark& mark : marks) {
            const std::array own{mark.color.red, mark.color.green, mark.color.blue};
            for (std::size_t c = 0; c < 3 && (bits & 1U) != 0; ++c)
                value[c] = std::lerp(value[c], own[c] / 255.0, static_cast<double>(mark.color.alpha));
            bits >>= 1U;
        }
        return {lightOf(value[0], srgb), lightOf(value[1], srgb), lightOf(value[2], srgb)};
    }

    /// The share of the pixel for each combination of marks, by a Fibonacci lattice of points.
    static std::map<unsigned, double> sharesIn(const std::vector<Mark>& marks, Point corner)
    {
        constexpr int points = 1597;
        constexpr int stride = 987;
        std::vector<unsigned> bits(points);
        for (std::size_t m = 0; m < marks.size(); ++m) {
            const double atCentre = marks[m].distanceOutside(corner + Point{0.5, 0.5});
            for (int i = 0; i < points && atCentre < 0.75; ++i) {
                const Point p = corner + Point{i + 0.5, i * stride % points + 0.5} / points;
                bits[static_cast<std::size_t>(i)] |= atCentre < -0.75 || marks[m].distanceOutside(p) < 0 ? 1U << m : 0;
            }
        }
        std::map<unsigned, double> shares;
        for (const unsigned combination : bits)
            shares[combination] += 1.0 / points;
        return shares;
    }

private slots:
    void curvesStrokesAndHairlinesStayWithinFourLevelsOfLight()
    {
        for (unsigned seed = 1; seed <= 3; ++seed) {
            RandomArt art(seed);
            const std::vector<Mark> marks = marksOf(art);
            std::vector nodes{paper()};
            std::ranges::transform(marks, std::back_inserter(nodes), &Mark::node);
            const Document drawing = documentOf(nodes, side, side);
            const std::array images{pictureWith(drawing, {.gamma = {1}}),
                                    pictureWith(drawing, {.gamma = Gamma::srgb()})};
            for (int i = 0; i < side * side; ++i) {
                const QPoint pixel(i % side, i / side);
                const auto shares = sharesIn(marks, {1.0 * pixel.x(), 1.0 * pixel.y()});
                for (const bool srgb : {false, true}) {
                    const QColor shown = images[srgb].pixelColor(pixel);
                    Rgb error{lightOf(shown.redF(), srgb), lightOf(shown.greenF(), srgb), lightOf(shown.blueF(), srgb)};
                    for (const auto& [bits, share] : shares)
                        std::ranges::transform(
                            error, lightWhere(marks, bits, srgb), error.begin(),
                            [part = share](double rest, double light) { return rest - part * light; });
                    const double worst = 255 * std::max(std::ranges::max(error), -std::ranges::min(error));
                    QVERIFY2(worst <= 4, qPrintable(QString("seed %1, pixel %2: %3").arg(seed).arg(i).arg(worst)));
                }
            }
        }
    }
};

SPANDREL_SUITE(PixelDefinitionTest)
#include "definition_test.moc"
