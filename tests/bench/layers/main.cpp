// The Layers panel on a drawing of 288 and of 28,800 objects. Scrolling should cost the same in both.

#include "core/edit/transform.h"
#include "ui/panels/layers/layer_tree.h"
#include "ui/session/session.h"

#include <QApplication>
#include <QScrollBar>
#include <benchmark/benchmark.h>

using namespace spandrel;
using namespace spandrel::ui;

namespace {

NodePtr tile(std::int64_t index)
{
    const std::int64_t row = index / 240;
    const Point corner{static_cast<double>(index % 240) * 8, static_cast<double>(row) * 8};
    return makeShape(Path::polygon(Ring{corner, corner + Point{8, 0}, corner + Point{0, 8}}),
                     {.fill = Color{static_cast<std::uint8_t>(index), 90, 160}});
}

Document tiles(std::int64_t count)
{
    std::vector<NodePtr> nodes(static_cast<std::size_t>(count));
    std::ranges::generate(nodes, [index = 0]() mutable { return tile(index++); });
    return {.root = makeGroup(std::array{makeLayer("Tiles", nodes)})};
}

/// Times `step` and the repaint that follows it.
void frames(benchmark::State& state, void (*step)(Session&, panels::layers::LayerTree&))
{
    Session session(tiles(state.range(0)));
    panels::layers::LayerTree tree(session);
    tree.resize(300, 600);
    tree.show();
    session.select({session.document().layers()[0]->group()->children[100]->key});
    QApplication::processEvents();
    while (state.KeepRunning()) {
        step(session, tree);
        QApplication::processEvents();
    }
}

void scrollAPage(Session& /*session*/, panels::layers::LayerTree& tree)
{
    QScrollBar* bar = tree.verticalScrollBar();
    bar->setValue((bar->value() + bar->pageStep()) % bar->maximum());
}

void moveAnObject(Session& session, panels::layers::LayerTree& /*tree*/)
{
    session.commit("Move",
                   edit::withTransformed(session.document(), session.selection(), Transform::translation({1, 0})));
}

void addOrRemoveAnObject(Session& session, panels::layers::LayerTree& /*tree*/)
{
    if (session.isModified())
        session.undo();
    else
        session.add("Draw", {tile(0)});
}

} // namespace

BENCHMARK_CAPTURE(frames, scroll, &scrollAPage)->Arg(288)->Arg(28'800)->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(frames, move, &moveAnObject)->Arg(288)->Arg(28'800)->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(frames, add, &addOrRemoveAnObject)->Arg(288)->Arg(28'800)->Unit(benchmark::kMillisecond);

int main(int argc, char** argv)
{
    qputenv("QT_QPA_PLATFORM", "offscreen");
    const QApplication application(argc, argv);
    benchmark::Initialize(&argc, argv);
    benchmark::RunSpecifiedBenchmarks();
}
