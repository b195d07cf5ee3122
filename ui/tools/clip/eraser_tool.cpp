#include "core/edit/clipping/erase.h"
#include "core/geometry/fit/curve_fit.h"
#include "ui/canvas/canvas.h"
#include "ui/canvas/keys.h"
#include "ui/canvas/options_bar.h"
#include "ui/canvas/overlay.h"
#include "ui/canvas/tool.h"
#include "ui/session/session.h"

namespace spandrel::ui::tools::clip {
namespace {

class EraserTool : public Tool {
    Q_DECLARE_TR_FUNCTIONS(EraserTool)

public:
    using Tool::Tool;

    void hover(const Pointer& pointer) override { m_pointer = pointer.position; }

    void press(const Pointer& pointer) override
    {
        m_pointer = pointer.position;
        m_track = {pointer.position};
        session().preview(erased(session().document(), Path::polygon(m_track, false)));
    }

    void drag(const Pointer& pointer) override
    {
        m_pointer = pointer.position;
        if (m_track.empty() || !pointer.dragged || distance(m_track.back(), m_pointer) < onPage(2))
            return;
        // Each move erases only its own step from the preview, so a long scribble does not slow down.
        if (pointer.shift)
            m_track.resize(1);
        const Path step = Path::polygon(std::array{m_track.back(), m_pointer}, false);
        session().preview(erased(pointer.shift ? session().document() : session().shown(), step));
        m_track.push_back(m_pointer);
    }

    void release(const Pointer& pointer) override
    {
        Ring track = std::exchange(m_track, {});
        if (track.empty())
            return;
        if (pointer.dragged)
            track.push_back(pointer.position);
        // One cut along the smoothed track leaves far fewer nodes than the steps did.
        const Subpath fitted = fit::fitCurve(track, false, {.tolerance = onPage(0.8), .cornerAngle = 0.9});
        const Document after = erased(session().document(), Path::fromSubpaths({&fitted, 1}));
        if (after == session().document())
            session().showMessage(m_selectionOnly
                                      ? tr("Nothing was erased: the eraser is set to cut only the selection.")
                                      : tr("Nothing was erased. The eraser cuts unlocked shapes, lines and text."));
        session().commit(tr("Erase"), after);
    }

    void cancel() override { m_track.clear(); }

    bool wantsKey(const QKeyEvent& event) const override { return m_track.empty() && isBracket(event); }
    void keyPress(const QKeyEvent& event) override { m_size = sizeAfterBracket(event, m_size); }

    void paintOverlay(Overlay& overlay) const override
    {
        if (m_track.empty() && !canvas().viewport()->underMouse())
            return;
        for (const auto& [radius, color] : {std::pair{m_size / 2 + onPage(1), Qt::white}, {m_size / 2, Qt::black}})
            overlay.outline(Path::ellipse(m_pointer, {radius, radius}), Overlay::Line::Solid, color);
    }

    bool showsSelection() const override { return m_selectionOnly; }

    QString hint() const override
    {
        return tr("Click or drag to erase shapes, lines and text · Shift: straight · [ and ]: size");
    }

    void addOptions(OptionsBar& bar) override
    {
        bar.addNumber(
            tr("Size"), {0.1, largestTipSize, 1, tr(" px")}, [this] { return m_size; },
            [this](double size) { m_size = size; });
        bar.addToggle(
            tr("Selection only"), [this] { return m_selectionOnly; }, [this](bool on) { m_selectionOnly = on; });
    }

private:
    Document erased(const Document& document, const Path& track) const
    {
        if (!m_selectionOnly)
            return edit::clipping::withErased(document, track, m_size);
        return session().selection().empty()
                   ? document
                   : edit::clipping::withErased(document, track, m_size, session().selection());
    }

    double m_size = session().document().rendering.antialias == raster::Antialias::None ? 2 : 20;
    bool m_selectionOnly = false;
    Point m_pointer;
    Ring m_track;
};

const bool eraserRegistered =
    registerTool<EraserTool>({"eraser", QT_TRANSLATE_NOOP("Tools", "Eraser"), "tool-eraser", "Shift+E"});

} // namespace
} // namespace spandrel::ui::tools::clip
