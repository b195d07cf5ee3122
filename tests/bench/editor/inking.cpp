#include "tests/bench/editor/inking.h"

#include "core/document/failure.h"
#include "tests/bench/editor/frames.h"
#include "ui/canvas/canvas_symmetry.h"
#include "ui/canvas/options_bar.h"

#include <QComboBox>
#include <cstdio>
#include <random>

using namespace spandrel;
using namespace spandrel::ui;

namespace {

/// Tapered curves, each about 100 pixels long.
Document inkedPage()
{
    Document document{.width = 1920, .height = 1080};
    std::mt19937 random(1);
    const auto upTo = [&](double most) { return std::uniform_real_distribution<double>(0, most)(random); };
    std::vector<NodePtr> strokes;
    while (strokes.size() < 5000) {
        const Point start{upTo(document.width), upTo(document.height)};
        const double heading = upTo(7);
        const auto ahead = [&](double length) { return start + direction(heading + upTo(0.6)) * length; };
        Path path;
        path.moveTo(start);
        path.cubicTo(ahead(30), ahead(70), ahead(100));
        const Pen pen{.width = 1.5 + upTo(3),
                      .cap = LineCap::Round,
                      .join = LineJoin::Round,
                      .profiles = {smoothProfile({{0, 0.1}, {0.4, 1}, {1, 0.1}})}};
        strokes.push_back(makeShape(path, {.fill = NoPaint{}, .stroke = Color::black(), .pen = pen}));
    }
    return withInserted(document, (*document.layers().begin())->key, strokes);
}

/// A spiral outwards, in steps of about six pixels.
Point scribbleAt(int step)
{
    const double turn = std::sqrt(40.0 + 1.5 * step);
    return Point{960, 540} + direction(turn) * (8 * turn);
}

void chooseEraserMode(Canvas& canvas, int mode)
{
    const OptionsBar options(canvas);
    auto* modes = options.findChild<QComboBox*>();
    emit modes->activated(mode);
}

void measureGesture(Canvas& canvas, const char* name, double redraw)
{
    constexpr int frames = 200;
    int step = 0;
    const auto frame = [&](int) {
        sendMouse(canvas, QEvent::MouseMove, scribbleAt(++step));
        showFrame(canvas);
    };
    sendMouse(canvas, QEvent::MouseButtonPress, scribbleAt(step));
    const Timing early = timed(frames, frame);
    timed(8 * frames, frame);
    const Timing late = timed(frames, frame);
    if (canvas.session().shown() == canvas.session().document())
        throw Failure("The gesture changed nothing.");
    std::printf("%s: frame %.2f ms, ratio %.3f; 2,000 frames on %.2f ms, ratio %.3f\n", name, early.median,
                early.median / redraw, late.median, late.median / redraw);
    canvas.session().undo();
    showFrame(canvas);
}

} // namespace

void measureInking()
{
    Session session(inkedPage());
    Canvas canvas(session);
    const double redraw = timedRedraw(canvas).median;
    std::printf("5,000 strokes: full redraw %.2f ms\n", redraw);
    canvas.setTool("brush");
    measureGesture(canvas, "brush", redraw);
    canvas.setOrientation({30});
    const double turned = timedRedraw(canvas).median;
    std::printf("view turned by 30 degrees: full redraw %.2f ms, ratio %.3f\n", turned, turned / redraw);
    measureGesture(canvas, "brush, view turned", redraw);
    canvas.setOrientation({});
    canvas.symmetry().setSettings({edit::Symmetry::Kind::Ring, 8, session.document().page().centre()});
    canvas.symmetry().setOn(true);
    measureGesture(canvas, "brush, 8 ways", redraw);
    canvas.symmetry().setOn(false);
    canvas.setTool("eraser");
    measureGesture(canvas, "eraser, track", redraw);
    chooseEraserMode(canvas, 1);
    measureGesture(canvas, "eraser, to the crossing", redraw);
}
