#include "core/document/failure.h"
#include "core/edit/builder/shape_builder.h"
#include "core/edit/copies.h"
#include "core/edit/transform.h"
#include "tests/support/pictures.h"
#include "tests/support/suite.h"

#include <random>

using namespace spandrel;
using namespace spandrel::testing;
using edit::builder::ShapeBuilder;

class ShapeBuilderTest : public QObject {
    Q_OBJECT

    static constexpr Color red{255, 0, 0};
    static constexpr Color green{0, 255, 0};
    static constexpr Color blue{0, 0, 255};

    static NodePtr disc(Point centre, double radius, Color color)
    {
        return filled(Path::ellipse(centre, {radius, radius}), color);
    }
    static NodePtr lineOf(Point from, Point to)
    {
        return stroked(Path::polygon(std::array{from, to}, false), Color::black(), {.width = 2});
    }
    static std::vector<NodePtr> objectsOf(const Document& document)
    {
        return document.layers()[0]->group()->children.toVector();
    }
    static Document merged(const Document& document, Point from, Point to)
    {
        const ShapeBuilder builder(document, keysOf(objectsOf(document)));
        return builder.merged(builder.arrangement().facesAlong(from, to), {.fill = green}).document;
    }
    static Document removed(const Document& document, Point from, Point to)
    {
        const ShapeBuilder builder(document, keysOf(objectsOf(document)));
        return builder.removed(builder.arrangement().facesAlong(from, to)).document;
    }
    static std::size_t straightCount(const NodePtr& node)
    {
        return static_cast<std::size_t>(std::ranges::count(node->shape()->path.verbs(), Path::Verb::Line));
    }

    const Document m_discs = documentOf({disc({38, 50}, 25, red), disc({62, 50}, 25, blue)});

private slots:
    void aDragAcrossEverythingGivesTheUnionInTheFirstRegionsStyle()
    {
        for (const auto& [from, to, color] : {std::tuple{2.0, 98.0, red}, {98.0, 2.0, blue}}) {
            const std::vector<NodePtr> objects = objectsOf(merged(m_discs, {from, 50}, {to, 50}));
            QCOMPARE(objects.size(), 1U);
            QVERIFY(objects[0]->shape()->style.fill == Paint(color));
            QCOMPARE(objects[0]->shape()->path.anchors().size(), 8U);
            QCOMPARE(straightCount(objects[0]), 0U);
        }
    }

    void aHiddenEdgeBoundsARegionToo()
    {
        const Document after = merged(m_discs, {20, 50}, {50, 50});
        QCOMPARE(objectsOf(after).size(), 2U);
        QCOMPARE(picture(after).pixelColor(60, 50), QColor(Qt::red));
        QCOMPARE(picture(after).pixelColor(66, 50), QColor(Qt::blue));
    }

    void removingTheOverlapCutsItFromBoth()
    {
        const Document after = removed(m_discs, {50, 50}, {50, 50});
        QCOMPARE(keysOf(objectsOf(after)), keysOf(objectsOf(m_discs)));
        QCOMPARE(picture(after).pixelColor(50, 50).alpha(), 0);
        QCOMPARE(picture(after).pixelColor(20, 50), QColor(Qt::red));
        QCOMPARE(straightCount(objectsOf(after)[0]), 0U);
    }

    void objectsOutsideTheRegionsStayAsTheyAre()
    {
        const Document after = removed(m_discs, {20, 50}, {20, 50});
        QCOMPARE(objectsOf(after)[1], objectsOf(m_discs)[1]);
    }

    void linesCloseARegionAndTheShapeGoesUnderThem()
    {
        // The last line stops just short of the first.
        const Document lines =
            documentOf({lineOf({10, 80}, {90, 80}), lineOf({15, 90}, {55, 10}), lineOf({45, 10}, {80, 79})});
        const std::vector<NodePtr> objects = objectsOf(merged(lines, {50, 60}, {50, 60}));
        QCOMPARE(objects.size(), 4U);
        QVERIFY(objects[0]->shape()->style.fill == Paint(green));
        QVERIFY(std::ranges::equal(std::span(objects).subspan(1), objectsOf(lines)));
        QVERIFY_THROWS_EXCEPTION(Failure, removed(lines, {50, 60}, {50, 60}));
    }

    void aLineDividesAShapeAndLosesWhatAMergeCrosses()
    {
        const Document divided = documentOf({disc({50, 50}, 30, red), lineOf({50, 5}, {50, 81})});
        const Document half = removed(divided, {30, 50}, {30, 50});
        QCOMPARE(picture(half).pixelColor(40, 50).alpha(), 0);
        QCOMPARE(objectsOf(half)[1], objectsOf(divided)[1]);
        const Document whole = merged(divided, {30, 50}, {70, 50});
        const Path left = objectsOf(whole).back()->shape()->path;
        QCOMPARE(left.subpaths().size(), 1U);
        QVERIFY(std::abs(left.bounds().bottom - 20) < 0.1);
    }

    void aCrackBetweenShapesThatNearlyFitIsClosed()
    {
        const Document cracked =
            documentOf({filled(Path::rectangle({10, 10, 50, 90}), red), filled(Path::rectangle({10, 40, 90, 60}), blue),
                        filled(Path::rectangle({10.05, 10, 50, 40}), green)});
        const Document after = removed(cracked, {30, 20}, {30, 20});
        QCOMPARE(picture(after, 8).pixelColor(80, 160).alpha(), 0);
    }

    void touchingCirclesLeaveNoSpecks()
    {
        const Document touching =
            documentOf({disc({50, 50}, 40, red), disc(Point{50, 50} + direction(0.7) * 15, 25, blue)});
        const std::vector<NodePtr> objects = objectsOf(merged(touching, {15, 50}, {60, 60}));
        QCOMPARE(objects.size(), 1U);
        QCOMPARE(objects[0]->shape()->path.subpaths().size(), 1U);
    }

    void transformsGroupsAndCopiesAreTakenAsTheyShow()
    {
        const NodePtr petal = filled(Path::ellipse({50, 35}, {10, 22}), red);
        const Document ring =
            edit::withRepeated(documentOf({petal}), {petal->key}, edit::ringPlacements(5, {50, 50}, {}, true)).document;
        const Document grouped = edit::withGrouped(ring, keysOf(objectsOf(ring))).document;
        const Document turned =
            edit::withTransformed(grouped, keysOf(objectsOf(grouped)), Transform{0.9, 0.2, -0.1, 0.8}.about({50, 50}));
        QVERIFY(ShapeBuilder(turned, keysOf(objectsOf(turned))).unlinksCopies());
        QVERIFY(!ShapeBuilder(ring, {petal->key}).unlinksCopies());
        QVERIFY(largestDifference(picture(merged(turned, {50, 50}, {53, 25}), 4), picture(turned, 4)) <= 12);
    }

    void whatCannotBeDoneIsRefused()
    {
        const NodePtr alone = disc({50, 50}, 20, red);
        QVERIFY_THROWS_EXCEPTION(Failure, merged(documentOf({alone}), {50, 50}, {50, 50}));
        QVERIFY_THROWS_EXCEPTION(Failure, ShapeBuilder(documentOf({alone}), {}));
        const NodePtr locked = edited(alone, [](Node& node) { node.locked = true; });
        QVERIFY_THROWS_EXCEPTION(Failure, ShapeBuilder(documentOf({locked}), {locked->key}));
    }

    /// On a coarse grid, so that shapes share edges and corners. All are one colour, so any seam changes the picture.
    void mergingAgainAndAgainLeavesNoSeamAndKeepsCurves()
    {
        for (unsigned seed = 0; seed < 40; ++seed) {
            std::mt19937 random(seed);
            const auto place = [&] { return 25.0 + 10 * static_cast<double>(random() % 6); };
            const auto size = [&] { return 10.0 + 5 * static_cast<double>(random() % 3); };
            const bool round = seed % 2 == 0;
            std::vector<NodePtr> shapes;
            while (shapes.size() < 6) {
                const Point at{place(), place()};
                const Point radii{size(), size()};
                const Rect box = Rect::between(at - radii, at + radii);
                shapes.push_back(
                    filled(round || random() % 2 == 0 ? Path::ellipse(at, radii) : Path::rectangle(box), red));
            }
            Document document = documentOf(shapes);
            const QImage before = picture(document, 3);
            for (int step = 0; step < 3; ++step) {
                const ShapeBuilder builder(document, keysOf(objectsOf(document)));
                auto faces = builder.arrangement().facesAlong({place() + 1, place() + 2}, {place() + 3, place()});
                std::erase_if(faces, [&](auto face) { return builder.arrangement().figuresOver(face).empty(); });
                if (faces.size() > 1)
                    document = builder.merged(faces, {}).document;
            }
            const int difference = largestDifference(picture(document, 3), before);
            QVERIFY2(difference <= 16, qPrintable(QString("seed %1: %2").arg(seed).arg(difference)));
            for (const NodePtr& object : objectsOf(document)) {
                QVERIFY2(object->shape()->path.anchors().size() < 60, qPrintable(QString::number(seed)));
                for (const Subpath& subpath : object->shape()->path.subpaths()) {
                    const Rect box = Path::fromSubpaths({&subpath, 1}).bounds();
                    QVERIFY2(std::min(box.width(), box.height()) > 0.01, qPrintable(QString::number(seed)));
                    for (const Segment& segment : subpath.segments)
                        QVERIFY2(!round || !segment.straight || segment.curve.arcLength() < 0.05,
                                 qPrintable(QString::number(seed)));
                }
            }
        }
    }
};

SPANDREL_SUITE(ShapeBuilderTest)
#include "shape_builder_test.moc"
