#include "core/document/links.h"
#include "core/edit/bucket.h"
#include "core/edit/inking/symmetric_erasing.h"
#include "core/edit/matching_fills.h"
#include "core/edit/symmetry.h"
#include "tests/support/pictures.h"
#include "tests/support/suite.h"

using namespace spandrel;
using namespace spandrel::testing;
using edit::Symmetry;

class SymmetryTest : public QObject {
    Q_OBJECT

    using enum Symmetry::Kind;
    static constexpr Point centre{100, 100};
    static constexpr Color red{255, 0, 0};

    static NodePtr lineOf(Point from, Point to)
    {
        return stroked(Path::polygon(std::array{from, to}, false), Color::black(), {.width = 2});
    }
    static std::vector<NodePtr> repeated(const NodePtr& node, const Symmetry& symmetry)
    {
        std::vector<NodeKey> keys(symmetry.placements().size());
        std::ranges::generate(keys, newNodeKey);
        return edit::withSymmetricCopies(node, symmetry.placements(), keys);
    }
    static Document drawn(const std::vector<NodePtr>& nodes, const Symmetry& symmetry)
    {
        std::vector<NodePtr> all;
        for (const NodePtr& node : nodes)
            std::ranges::copy(repeated(node, symmetry), std::back_inserter(all));
        return documentOf(all, 200, 200);
    }
    static NodePtr formed(Form form, const Style& style = {.fill = red})
    {
        return makeNode({.content = Shape{.style = style, .form = form}});
    }
    /// Six spokes that stand out past a rim.
    static Document wheel()
    {
        const Style rim{.fill = NoPaint{}, .stroke = Color::black(), .pen = {.width = 2}};
        return drawn({formed(EllipseForm{centre, {60, 60}}, rim), lineOf(centre, {100, 20})}, {Ring, 6, centre});
    }
    static QColor colourAt(const Document& document, Point at)
    {
        return picture(document).pixelColor(static_cast<int>(at.x), static_cast<int>(at.y));
    }
    static Point polar(double degrees, double radius)
    {
        return centre + direction((degrees - 90) * std::numbers::pi / 180) * radius;
    }
    static std::size_t objectCount(const Document& document) { return document.layers()[0]->group()->children.size(); }

private slots:
    void eachSectorGetsOneImage()
    {
        for (const Symmetry::Kind kind : {LeftRight, TopBottom, BothMirrors, Ring, Kaleidoscope}) {
            for (int ways = Symmetry::fewestWays; ways <= Symmetry::mostWays; ++ways) {
                const Symmetry symmetry{kind, ways, {31, 47}};
                const std::vector<Point> rays = symmetry.rays();
                const Point inFirst = symmetry.centre + Transform::rotation(0.01).map(rays[0]) * 50;
                std::vector<Point> images{inFirst};
                for (const Transform& placement : symmetry.placements())
                    images.push_back(placement.map(inFirst));
                QCOMPARE(images.size(), rays.size());
                for (std::size_t i = 0; i < rays.size(); ++i) {
                    const auto isInSector = [&](Point image) {
                        const Point arm = image - symmetry.centre;
                        return cross(rays[i], arm) > 0 && cross(arm, rays[(i + 1) % rays.size()]) > 0;
                    };
                    QCOMPARE(std::ranges::count_if(images, isInSector), 1);
                }
            }
        }
    }

    void aMirroredDrawingIsItsOwnMirrorImage()
    {
        const Document document = drawn({lineOf({20, 30}, {90, 170})}, {LeftRight, 2, centre});
        QVERIFY(paintedArea(picture(document)) > 600);
        QVERIFY(largestDifference(picture(document), picture(document).mirrored(true, false)) <= 1);
    }

    void aFormGetsNoCopyThatWouldLieOnAnother()
    {
        QCOMPARE(repeated(formed(EllipseForm{centre, {60, 60}}), {Kaleidoscope, 7, centre}).size(), 1U);
        QCOMPARE(repeated(formed(RectangleForm{{70, 70, 130, 130}, {}}), {Ring, 8, centre}).size(), 2U);
        QCOMPARE(repeated(formed(EllipseForm{{100, 40}, {10, 20}}), {Kaleidoscope, 6, centre}).size(), 6U);
        QCOMPARE(repeated(formed(EllipseForm{{101, 100}, {60, 60}}), {Ring, 5, centre}).size(), 5U);
        QCOMPARE(repeated(lineOf(centre, {100, 20}), {LeftRight, 2, centre}).size(), 2U);
    }

    void theSymmetryIsReadBackFromTheCopies()
    {
        for (const Symmetry& symmetry : {Symmetry{LeftRight, 6, {70.5, 100}}, Symmetry{TopBottom, 6, {100, 30}},
                                         Symmetry{BothMirrors, 6, {20, 30}}, Symmetry{Ring, 2, {20, 30}},
                                         Symmetry{Ring, 32, {150, 30}}, Symmetry{Kaleidoscope, 5, {20, 130}}})
            QVERIFY(edit::symmetryIn(drawn({lineOf({5, 5}, {20, 9})}, symmetry)) == symmetry);
        QVERIFY(!edit::symmetryIn(documentOf({lineOf({5, 5}, {20, 9})})));
    }

    void oneClickFillsEveryMatchingRegionOnce()
    {
        const Document document = wheel();
        const fill::BucketSettings settings{.repeats = Symmetry{Ring, 3, centre}.placements()};
        edit::BucketStroke stroke(document, settings, red, 1);
        stroke.moveTo(polar(30, 40), 1);
        stroke.moveTo(polar(35, 45), 1);
        QCOMPARE(stroke.regionCount(), 3);
        for (int sector = 0; sector < 6; ++sector)
            QCOMPARE(colourAt(stroke.document(), polar(30 + 60 * sector, 40)) == QColor(Qt::red), sector % 2 == 0);
        QCOMPARE(
            edit::withMatchingPlans(document, {fill::planFill(document, polar(30, 75), settings)}, settings).size(),
            1U);
    }

    void whereTheDrawingIsNotSymmetricTheOutsideIsNotFlooded()
    {
        const Document document =
            documentOf({stroked(Path::rectangle({20, 20, 60, 60}), Color::black(), {.width = 2})}, 200, 200);
        const fill::BucketSettings settings{.repeats = Symmetry{BothMirrors, 2, {130, 100}}.placements()};
        QCOMPARE(edit::withMatchingPlans(document, {fill::planFill(document, {40, 40}, settings)}, settings).size(),
                 1U);
    }

    void aClickOnAFilledCopyRecoloursItsOriginal()
    {
        const Symmetry symmetry{Ring, 4, centre};
        const Document document = drawn({formed(EllipseForm{{100, 40}, {10, 20}})}, symmetry);
        edit::BucketStroke stroke(document, {.repeats = symmetry.placements()}, Color{0, 0, 255}, 1);
        stroke.moveTo({160, 100}, 1);
        QCOMPARE(objectCount(stroke.document()), 4U);
        QCOMPARE(colourAt(stroke.document(), {40, 100}), QColor(Qt::blue));
    }

    void anOvershootOfACopyIsTrimmedAllRound()
    {
        const Document document = wheel();
        const edit::inking::SymmetricErasing erasing(document, Symmetry{Ring, 6, centre}.placements());
        edit::inking::LineEraser eraser(document, edit::inking::LineEraser::Extent::ToCrossing);
        const auto piece = erasing.nearestPiece(eraser, polar(120, 72), 5);
        QVERIFY(piece);
        QCOMPARE(erasing.coursesOf(*piece).subpaths().size(), 6U);
        eraser.erase({&*piece, 1});
        const Document after = erasing.completed(eraser.result());
        QCOMPARE(objectCount(after), 7U);
        for (int spoke = 0; spoke < 6; ++spoke) {
            QCOMPARE(colourAt(after, polar(60 * spoke, 70)).alpha(), 0);
            QVERIFY(colourAt(after, polar(60 * spoke, 50)).alpha() > 128);
        }
    }

    void aLineThatIsErasedWholeTakesItsCopiesAlong()
    {
        const Document document = wheel();
        const edit::inking::SymmetricErasing erasing(document, Symmetry{Ring, 6, centre}.placements());
        edit::inking::LineEraser eraser(document, edit::inking::LineEraser::Extent::WholeLine);
        eraser.erase(erasing.piecesMet(eraser, polar(110, 72), polar(130, 72)));
        QCOMPARE(objectCount(erasing.completed(eraser.result())), 1U);
    }

    void aTrackCutsTheOriginalAndLeavesNoHolesInTheCopies()
    {
        const Document document = wheel();
        const edit::inking::SymmetricErasing erasing(document, Symmetry{Ring, 6, centre}.placements());
        edit::clipping::TrackEraser eraser(document, 8, erasing.trackScope({}));
        erasing.erase(eraser, Path::polygon(std::array{polar(110, 35), polar(130, 35)}, false));
        for (int spoke = 0; spoke < 6; ++spoke)
            QCOMPARE(colourAt(eraser.result(), polar(60 * spoke, 35)).alpha(), 0);
        QCOMPARE(copiesIn(eraser.result().root), copiesIn(document.root));
    }
};

SPANDREL_SUITE(SymmetryTest)
#include "symmetry_test.moc"
