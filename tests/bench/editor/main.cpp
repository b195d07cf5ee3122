// Usage: bench_editor DRAWING.svg. Measures what keeps the editor fluid, each against its reference in the same run.

#include "core/document/failure.h"
#include "core/edit/transform.h"
#include "core/io/load.h"
#include "core/scene/leaves.h"
#include "tests/bench/editor/copies.h"
#include "tests/bench/editor/frames.h"
#include "tests/bench/editor/inking.h"
#include "ui/canvas/canvas.h"
#include "ui/session/session.h"

#include <QApplication>
#include <cstdio>
#include <malloc.h>

using namespace spandrel;
using namespace spandrel::ui;

namespace {

double heapBytes() { return static_cast<double>(mallinfo2().uordblks + mallinfo2().hblkhd); }

/// Each from the event to the pixels in the window, with snapping on.
void measureDrag(const Document& document)
{
    Session session(document);
    Canvas canvas(session);
    const Timing full = timedRedraw(canvas);

    const Point start = document.page().centre() + Point{3, 2};
    sendMouse(canvas, QEvent::MouseButtonPress, start);
    const Timing drag = timed(200, [&](int i) {
        sendMouse(canvas, QEvent::MouseMove, start + Point{10.0 + 2 * i, 10.0 + i});
        showFrame(canvas);
    });
    if (session.selection().size() != 1 || session.shown() == document)
        throw Failure("There is no object to drag in the middle of the page.");
    std::printf("full redraw %.2f ms, drag frame %.2f ms (worst %.2f): ratio %.3f\n", full.median, drag.median,
                drag.worst, drag.median / full.median);
}

/// Each from the change to a canvas that is finished, with no stand-in pixels left.
void measureNavigation(const Document& document)
{
    Session session(document);
    Canvas canvas(session);
    const Timing full = timedRedraw(canvas);
    const double fitted = canvas.zoom();
    const Timing zoom = timed(30, [&](int i) {
        canvas.setZoom(fitted * (1 + 0.05 * (i + 1)));
        showFrame(canvas);
    });
    const Timing pan = timed(30, [&](int) {
        canvas.panBy({32, 16});
        showFrame(canvas);
    });
    std::printf("full redraw %.2f ms; zoom %.2f ms: ratio %.2f; pan by 32 × 16 %.2f ms: ratio %.3f\n", full.median,
                zoom.median, zoom.median / full.median, pan.median, pan.median / full.median);
}

void measureUndo(const Document& document, double documentBytes)
{
    std::vector<NodeKey> leaves;
    forEachLeafIn(document, document.page(), [&](const PlacedItem& leaf) { leaves.push_back(leaf.place.node->key); });
    for (const std::size_t count : {std::size_t{1}, std::size_t{100}, std::size_t{10'000}}) {
        constexpr int steps = 20;
        const KeySet keys(leaves.end() - static_cast<std::ptrdiff_t>(std::min(count, leaves.size())), leaves.end());
        Session session(document);
        const double before = heapBytes();
        for (int i = 0; i < steps; ++i)
            session.commit("Move", edit::withTransformed(session.document(), keys, Transform::translation({1, 0})));
        const double bytes = (heapBytes() - before) / steps;
        std::printf("undo step that moves %zu of %zu objects: %.1f kB, %.4f of the drawing\n", keys.size(),
                    leaves.size(), bytes / 1000, bytes / documentBytes);
    }
}

} // namespace

int main(int argc, char** argv)
{
    qputenv("QT_QPA_PLATFORM", "offscreen");
    const QApplication application(argc, argv);
    try {
        if (argc != 2)
            throw Failure("Usage: bench_editor DRAWING.svg");
        const double before = heapBytes();
        const Document document = io::loadFile(QApplication::arguments()[1]).document;
        measureUndo(document, heapBytes() - before);
        measureDrag(document);
        measureNavigation(document);
        measureCopies();
        measureInking();
        return 0;
    } catch (const std::exception& error) {
        std::fprintf(stderr, "%s\n", error.what());
        return 1;
    }
}
