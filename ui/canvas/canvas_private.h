#pragma once

#include "ui/canvas/canvas.h"
#include "ui/canvas/canvas_snapping.h"
#include "ui/canvas/canvas_symmetry.h"
#include "ui/canvas/frame/frame.h"
#include "ui/canvas/outline_view.h"
#include "ui/canvas/pointer_input.h"
#include "ui/canvas/ruler.h"
#include "ui/canvas/symmetry_bar.h"

#include <QPointer>

namespace spandrel::ui::inline canvas {

class Canvas::Private {
public:
    Private(Canvas& owner, Session& shownSession) : canvas(owner), session(shownSession) {}

    /// Takes up the viewport's size and pixel ratio.
    void measure();
    /// Follows every change of the camera or of an aid.
    void showView();
    void showDrawing();
    void updateScrollBars();
    void placeRulers();
    void aimAt(const Rect& pageArea);
    void paint();
    void paintSelection(Overlay& overlay) const;

    Canvas& canvas;
    Session& session;
    Camera camera;
    bool keepsPageFitted = true;
    bool settingScrollBars = false;
    bool takesText = false;
    /// By Aid.
    std::array<bool, 6> aids{true, false, true, false, false, false};
    OutlineView outlines;
    QString lastHint;
    std::vector<std::pair<QPointer<QObject>, std::function<void(Overlay&)>>> overlays;
    CanvasSnapping snapping{canvas};
    CanvasSymmetry symmetry{canvas, [this] { showView(); }};
    // These ask the canvas for its session, so they are made once it has one.
    std::optional<frame::Frame> frame;
    std::optional<ToolHost> host;
    std::optional<PointerInput> pointer;
    std::optional<SymmetryBar> symmetryBar;
    std::optional<Ruler> topRuler;
    std::optional<Ruler> leftRuler;
};

} // namespace spandrel::ui::inline canvas
