#include "tests/bench/editor/copies.h"

#include "core/document/links.h"
#include "core/edit/copies.h"
#include "core/edit/restyle.h"
#include "tests/bench/editor/frames.h"
#include "ui/session/session.h"

#include <cstdio>

using namespace spandrel;

namespace {

/// Recolours the nodes once a frame, from the edit to the pixels in the window.
std::pair<Timing, Timing> timedRecolouring(const Document& document, const KeySet& keys)
{
    ui::Session session(document);
    ui::Canvas canvas(session);
    const Timing full = timedRedraw(canvas);
    return {timed(100,
                  [&](int i) {
                      session.preview(edit::withRestyled(document, keys, [&](Style& style, const edit::StyleOwner&) {
                          style.fill = Color{static_cast<std::uint8_t>(i), 90, 160};
                      }));
                      showFrame(canvas);
                  }),
            full};
}

} // namespace

void measureCopies()
{
    const NodePtr star =
        makeNode({.content = Shape{.style = {.stroke = Color::black()},
                                   .form = StarForm{.centre = {24, 20}, .radius = 16, .innerRatio = 0.5}}});
    const Document one{.width = 1920, .height = 1080, .root = makeGroup(std::array{makeLayer({}, {&star, 1})})};
    std::vector<Transform> placements = edit::gridPlacements(40, 26, {47, 41});
    placements.resize(1000);
    const auto [linked, all] = edit::withRepeated(one, {star->key}, placements);

    const auto [original, full] = timedRecolouring(linked, {star->key});
    const Timing separate = timedRecolouring(withAllUnlinked(linked), all).first;
    std::printf("editing the original of 1000 copies %.2f ms: %.2f of a full redraw, %.2f of editing 1001 objects\n",
                original.median, original.median / full.median, original.median / separate.median);
}
