#include "core/edit/inking/knife.h"
#include "core/geometry/fit/curve_fit.h"
#include "ui/canvas/canvas.h"
#include "ui/canvas/overlay.h"
#include "ui/canvas/tool.h"
#include "ui/work/waiting.h"

namespace spandrel::ui::tools::clip {
namespace {

class KnifeTool : public Tool {
    Q_DECLARE_TR_FUNCTIONS(KnifeTool)

public:
    using Tool::Tool;

    void press(const Pointer& pointer) override
    {
        session().requireEditableContainer();
        m_track = {pointer.position};
    }

    void drag(const Pointer& pointer) override
    {
        if (pointer.shift)
            m_track.resize(1);
        m_track.push_back(pointer.position);
    }

    void release(const Pointer& pointer) override
    {
        const Ring track = std::exchange(m_track, {});
        if (!pointer.dragged) {
            session().select({});
            return;
        }
        const Subpath fitted = fit::fitCurve(track, false, {.tolerance = onPage(0.8), .cornerAngle = 0.9});
        const bool onSelection = !session().selection().empty();
        const auto result = work::computedInBackground(
            &canvas(), tr("Cutting…"),
            [document = session().document(), cut = Path::fromSubpaths({&fitted, 1}),
             scope = onSelection ? session().selection() : KeySet{session().currentLayer()}] {
                return edit::inking::withKnifeCut(document, cut, scope);
            });
        if (!result)
            return;
        // The next cut is for the same objects as this one.
        KeySet selection = session().selection();
        if (onSelection)
            selection.insert(result->made.begin(), result->made.end());
        session().commitAndSelect(tr("Knife"), result->document, selection);
        session().showMessage(tr("Pieces made by the cut: %L1.").arg(result->made.size()));
    }

    void cancel() override { m_track.clear(); }

    void paintOverlay(Overlay& overlay) const override
    {
        overlay.outline(Path::polygon(m_track, false), Overlay::Line::Dashed);
    }

    QString hint() const override
    {
        return session().selection().empty()
                   ? tr("Drag across the shapes and lines of this layer to cut them · Shift: straight")
                   : tr("Drag across the selection to cut it · Shift: straight · Click: select nothing");
    }

private:
    Ring m_track;
};

const bool knifeRegistered =
    registerTool<KnifeTool>({"knife", QT_TRANSLATE_NOOP("Tools", "Knife"), "tool-knife", "Shift+C"});

} // namespace
} // namespace spandrel::ui::tools::clip
