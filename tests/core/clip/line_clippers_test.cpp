#include "core/clip/line_clippers.h"
#include "core/geometry/overlay/line_cutter.h"
#include "core/geometry/step_observer.h"
#include "tests/support/outlines.h"
#include "tests/support/suite.h"

#include <polyclipping/clipper.hpp>
#include <rapidcheck.h>

using namespace spandrel;
using namespace spandrel::testing;

namespace {

using Clipped = std::optional<clip::LineSegment>;

std::array<Clipped, 4> byEveryClipper(const clip::LineSegment& line, const Rect& window,
                                      StepObserver* observer = nullptr)
{
    return {clip::clipCohenSutherland(line, window, observer), clip::clipSkala(line, window, observer),
            clip::clipLiangBarsky(line, window, observer),
            clip::clipCyrusBeck(line, clip::ConvexWindow(window.corners()), observer)};
}

bool agree(const Clipped& a, const Clipped& b)
{
    return a && b ? distance(a->from, b->from) < 1e-9 && distance(a->to, b->to) < 1e-9 : !a && !b;
}

Clipped byLineCutter(const clip::LineSegment& line, std::span<const Point> window)
{
    const Path part =
        overlay::LineCutter({Path::polygon(window)}).inside(Path::polygon(std::array{line.from, line.to}, false));
    return part.isEmpty() ? Clipped{} : clip::LineSegment{part.points().front(), part.points().back()};
}

double lengthByOverlayLibrary(const clip::LineSegment& line, std::span<const Point> window)
{
    constexpr double scale = 1e7;
    const auto scaled = [](std::span<const Point> points) {
        ClipperLib::Path path;
        for (const Point p : points)
            path.emplace_back(std::llround(p.x * scale), std::llround(p.y * scale));
        return path;
    };
    ClipperLib::Clipper clipper;
    clipper.AddPath(scaled(std::array{line.from, line.to}), ClipperLib::ptSubject, false);
    clipper.AddPath(scaled(window), ClipperLib::ptClip, true);
    ClipperLib::PolyTree tree;
    clipper.Execute(ClipperLib::ctIntersection, tree);
    if (tree.ChildCount() == 0)
        return 0;
    const ClipperLib::Path& part = tree.Childs.front()->Contour;
    return std::hypot(part.back().X - part.front().X, part.back().Y - part.front().Y) / scale;
}

} // namespace

class LineClippersTest : public QObject {
    Q_OBJECT

private slots:
    void theWorkedExample()
    {
        for (const Clipped& part : byEveryClipper({{0.5, 0.5}, {3, 3}}, {1, 1, 4, 4}))
            QVERIFY(agree(part, clip::LineSegment{{1, 1}, {3, 3}}));
        QVERIFY((clip::clipPoints(Ring{{2, 2}, {5, 2}, {4, 4}}, {1, 1, 4, 4}) == Ring{{2, 2}, {4, 4}}));
    }

    /// Lines along the border, through corners, ending on sides, and of no length.
    void allAgreeOnEveryLineOfAGrid()
    {
        const Rect window{1, 2, 4, 4};
        for (int n = 0; n < 7 * 7 * 7 * 7; ++n) {
            const auto digit = [n](int place) { return static_cast<double>(n / place % 7 - 1); };
            const clip::LineSegment line{{digit(1), digit(7)}, {digit(49), digit(343)}};
            const Clipped wanted = byLineCutter(line, window.corners());
            for (const Clipped& part : byEveryClipper(line, window))
                QVERIFY2(agree(part, wanted), qPrintable(QString::number(n)));
        }
    }

    void allAgreeWithTheOverlayLibrary()
    {
        QVERIFY(rc::check([](unsigned seed) {
            std::mt19937 random(seed);
            const Rect window = Rect::between(randomPoint(random, 10), randomPoint(random, 10));
            const clip::LineSegment line{randomPoint(random, 10), randomPoint(random, 10)};
            const double wanted = lengthByOverlayLibrary(line, window.corners());
            for (const Clipped& part : byEveryClipper(line, window)) {
                RC_ASSERT(agree(part, byLineCutter(line, window.corners())));
                RC_ASSERT(std::abs((part ? distance(part->from, part->to) : 0) - wanted) < 1e-3);
            }
        }));
    }

    void linesThroughACornerDoNotDependOnRounding()
    {
        QVERIFY(rc::check([](unsigned seed) {
            std::mt19937 random(seed);
            const Rect window{0.1, 0.3, 7.7, 9.1};
            const Point inside = window.topLeft() + randomPoint(random, 7);
            for (const Clipped& part : byEveryClipper({lerp(inside, window.topLeft(), 3), inside}, window))
                RC_ASSERT(agree(part, clip::LineSegment{window.topLeft(), inside}));
        }));
    }

    void cyrusBeckTakesAnyConvexWindow()
    {
        QVERIFY(rc::check([](unsigned seed) {
            std::mt19937 random(seed);
            const Ring window = gridRing(random, 3);
            const Ring ends = gridRing(random, 2);
            RC_PRE(isConvex(window));
            RC_ASSERT(agree(clip::clipCyrusBeck({ends[0], ends[1]}, clip::ConvexWindow(window)),
                            byLineCutter({ends[0], ends[1]}, window)));
        }));
    }

    void badWindowsAreRefused()
    {
        QVERIFY_THROWS_EXCEPTION(std::invalid_argument, clip::ConvexWindow(Ring{{0, 0}, {9, 0}, {2, 2}, {0, 9}}));
        QVERIFY_THROWS_EXCEPTION(std::invalid_argument, clip::ConvexWindow(Ring{{0, 0}, {1, 1}, {2, 2}}));
        QVERIFY(!clip::asRectangle(Ring{{0, 0}, {4, 4}, {4, 0}, {0, 4}}));
        QVERIFY(!clip::asRectangle(Ring{{0, 0}, {4, 0}, {4, 4}}));
        QVERIFY((clip::asRectangle(Ring{{4, 1}, {0, 3}}) == Rect{0, 1, 4, 3}));
    }

    void watchingChangesNothing()
    {
        StepObserver observer;
        const clip::LineSegment line{{0, 0.5}, {5, 6}};
        QVERIFY(byEveryClipper(line, {1, 1, 4, 4}, &observer) == byEveryClipper(line, {1, 1, 4, 4}));
        QVERIFY(observer.steps.size() >= 16);
    }
};

SPANDREL_SUITE(LineClippersTest)
#include "line_clippers_test.moc"
