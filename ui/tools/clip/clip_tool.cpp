#include "core/edit/clipping/regions.h"
#include "core/edit/hit_test.h"
#include "core/geometry/overlay/line_cutter.h"
#include "ui/canvas/canvas.h"
#include "ui/canvas/keys.h"
#include "ui/canvas/options_bar.h"
#include "ui/canvas/overlay.h"
#include "ui/session/session.h"
#include "ui/tools/clip/clip_commands.h"
#include "ui/tools/clip/clip_editor.h"
#include "ui/tools/clip/hidden_part.h"
#include "ui/tools/clip/region_sketch.h"

#include <QAbstractButton>

namespace spandrel::ui::tools::clip {
namespace {

/// Draws new clips, and lends the pointer to a ClipEditor over the clip that is being edited.
class ClipTool : public Tool {
    Q_DECLARE_TR_FUNCTIONS(ClipTool)

public:
    explicit ClipTool(Canvas& canvas) : Tool(canvas), m_editor(canvas), m_hidden(canvas)
    {
        connect(&session(), &Session::documentChanged, this, [this] { findClips(true); });
        for (const auto change : {&Session::selectionChanged, &Session::containerChanged})
            connect(&session(), change, this, [this] { findClips(false); });
    }

    void activate() override
    {
        m_active = true;
        findClips(false);
    }

    void deactivate() override
    {
        m_active = m_adding = false;
        m_editor.setClip({});
        m_hidden.clear();
    }

    void hover(const Pointer& pointer) override
    {
        if (m_sketch)
            extendSketch(pointer);
        else if (m_adding || !m_editor.aimAt(pointer.position))
            snapped(pointer);
    }

    void press(const Pointer& pointer) override
    {
        if (m_sketch) {
            extendSketch(pointer);
            return;
        }
        m_lent = !m_adding && (m_editor.aimAt(pointer.position) || takeUpClipAt(pointer.position));
        if (m_lent)
            m_editor.press(pointer);
        else
            m_sketch.emplace(m_kind, m_kind == Kind::Lasso ? pointer.position : snapped(pointer), onPage(1));
    }

    void drag(const Pointer& pointer) override
    {
        if (m_lent)
            m_editor.drag(pointer);
        else if (m_sketch && pointer.dragged)
            extendSketch(pointer);
    }

    void release(const Pointer& pointer) override
    {
        if (std::exchange(m_lent, false)) {
            m_editor.release(pointer);
        } else if (isBusy() && !m_sketch->isAtStart()) {
            m_sketch->addCorner();
        } else if (m_sketch && (isBusy() || pointer.dragged)) {
            finishSketch();
        } else if (std::exchange(m_sketch, std::nullopt)) {
            const auto object =
                edit::objectAt(session().document(), pointer.origin, reach() / 2, session().container());
            session().select(object ? KeySet{object->node->key} : KeySet{});
        }
    }

    void doubleClick(const Pointer& pointer) override
    {
        if (isBusy())
            finishSketch();
        else if (!m_adding && m_editor.aimAt(pointer.position))
            m_editor.doubleClick(pointer);
    }

    bool isBusy() const override { return m_sketch && m_sketch->kind() == Kind::Polygon; }

    void cancel() override
    {
        m_sketch.reset();
        m_lent = false;
        m_editor.cancel();
    }

    bool wantsKey(const QKeyEvent& event) const override
    {
        return m_sketch ? isBusy() && (isEnter(event) || isErase(event)) : m_editor.wantsKey(event);
    }

    void keyPress(const QKeyEvent& event) override
    {
        if (!m_sketch)
            m_editor.keyPress(event);
        else if (isEnter(event))
            finishSketch();
        else if (!m_sketch->dropCorner())
            m_sketch.reset();
    }

    void paintOverlay(Overlay& overlay) const override
    {
        if (m_editor.clip())
            m_hidden.paint(overlay, m_editor.clip()->owner);
        for (const edit::clipping::ClipRef& clip : m_clips)
            overlay.outline(outlineOf(clip), clip == m_editor.clip() ? Overlay::Line::Dashed : Overlay::Line::Faint);
        if (m_sketch) {
            overlay.tint(m_sketch->outline());
            overlay.outline(m_sketch->outline(), Overlay::Line::Dashed);
            if (isBusy())
                overlay.handle(m_sketch->start(), Overlay::Handle::Square, m_sketch->isAtStart());
        } else if (!m_adding) {
            m_editor.paintOverlay(overlay);
        }
    }

    bool showsSelection() const override { return !m_editor.clip(); }

    QString hint() const override
    {
        if (isBusy())
            return tr("Click for a corner; click the first one or press Enter to finish · Shift: steps of 15° · "
                      "Backspace: take a corner back");
        if (!m_sketch && m_editor.isAimed())
            return m_editor.hint();
        const QString target = session().selection().empty() ? tr("the current layer") : tr("the selection");
        if (m_kind == Kind::Polygon)
            return tr("Click the corners of a region to clip %1 · Ctrl: no snapping").arg(target);
        if (m_kind == Kind::Lasso)
            return tr("Draw round a region to clip %1, click to select").arg(target);
        return tr("Drag to clip %1, click to select · Shift: equal sides · Alt: from the centre · Ctrl: no snapping")
            .arg(target);
    }

    QCursor cursor() const override { return !m_sketch && m_editor.isAimed() ? m_editor.cursor() : Tool::cursor(); }

    void addOptions(OptionsBar& bar) override
    {
        bar.addChoice(
            tr("Region"), {tr("Rectangle"), tr("Ellipse"), tr("Polygon"), tr("Lasso")},
            [this] { return static_cast<int>(m_kind); }, [this](int kind) { m_kind = static_cast<Kind>(kind); });
        const auto offer = [&](QAbstractButton* control, const QString& tip) {
            control->setToolTip(tip);
            bar.enableWhen(control, [this] { return m_editor.clip().has_value(); });
        };
        const auto offerSwitch = [&](const QString& name, const QString& tip, auto get, auto set) {
            offer(
                bar.addToggle(
                    name, [this, get] { return (commands().*get)(); }, [this, set](bool on) { (commands().*set)(on); }),
                tip);
        };
        offer(bar.addToggle(
                  tr("Add another"), [this] { return m_adding; }, [this](bool on) { m_adding = on; }),
              tr("The next drag makes a further clip, even if it starts inside this one."));
        bar.addSeparator();
        offer(
            bar.addToggle(
                tr("Nodes"), [this] { return m_editor.showsNodes(); }, [this](bool on) { m_editor.setShowsNodes(on); }),
            tr("Edit the clip's nodes instead of its box."));
        offerSwitch(tr("On"), tr("A clip that is off hides nothing."), &ClipCommands::isOn, &ClipCommands::setOn);
        offerSwitch(tr("Invert"), tr("Hide the inside and show the outside."), &ClipCommands::isInverted,
                    &ClipCommands::setInverted);
        offerSwitch(tr("Even-odd"), tr("Where the region overlaps itself, it has a hole."), &ClipCommands::isEvenOdd,
                    &ClipCommands::setEvenOdd);
        bar.addSeparator();
        offer(bar.addButton(tr("Trim"), [this] { commands().trim(&canvas()); }),
              tr("Cut away what is hidden, for good."));
        offer(bar.addButton(tr("Release"), [this] { commands().release(); }), tr("Make the region an object."));
        offer(bar.addButton(tr("Remove"), [this] { commands().remove(); }), tr("Take the clip away."));
    }

private:
    using Kind = RegionSketch::Kind;

    ClipCommands commands() const
    {
        return {session(), m_editor.clip() ? std::vector{*m_editor.clip()} : std::vector<edit::clipping::ClipRef>{}};
    }

    /// Lists the clips on the target and around it. Only its own are edited at once, so that an object on a clipped
    /// layer can still be given a clip.
    void findClips(bool keepsCurrent)
    {
        if (!m_active)
            return;
        const KeySet& selection = session().selection();
        const NodeKey target = selection.empty()       ? session().container()
                               : selection.size() == 1 ? *selection.begin()
                                                       : 0;
        const std::size_t countBefore = std::exchange(m_clips, {}).size();
        for (const Located& place : lineage(session().document(), target != 0 ? target : session().container()))
            for (std::size_t i = 0; i < place.node->clips.size() && !place.locked; ++i)
                m_clips.push_back({place.node->key, i});

        std::optional<edit::clipping::ClipRef> current = m_editor.clip();
        if (!keepsCurrent || m_clips.size() != countBefore || std::ranges::count(m_clips, current) == 0)
            current = !m_clips.empty() && m_clips.back().owner == target ? std::optional(m_clips.back()) : std::nullopt;
        m_editor.setClip(current);
        m_adding = m_adding && current;
        changed();
    }

    Path outlineOf(const edit::clipping::ClipRef& clip) const
    {
        const auto owner = locate(session().shown(), clip.owner);
        if (!owner || clip.index >= owner->node->clips.size())
            return {};
        const Node& region = *owner->node->clips[clip.index].region;
        return edit::clipping::outlinesOf(evaluateAlone(region), owner->toPage() * region.transform);
    }

    /// Starts to edit the clip whose outline passes the point.
    bool takeUpClipAt(Point point)
    {
        const overlay::LineCutter near({Path::rectangle(Rect::between(point, point).grown(reach() / 2))});
        const auto found = std::find_if(m_clips.rbegin(), m_clips.rend(), [&](const edit::clipping::ClipRef& clip) {
            return !near.inside(outlineOf(clip)).isEmpty();
        });
        if (found == m_clips.rend())
            return false;
        m_editor.setClip(*found);
        m_editor.aimAt(point);
        return true;
    }

    void extendSketch(const Pointer& pointer)
    {
        m_sketch->moveTo(m_sketch->kind() == Kind::Lasso ? pointer.position : snapped(pointer), pointer.shift,
                         pointer.alt);
    }

    void finishSketch()
    {
        const NodePtr region = edit::clipping::makeClipRegion(std::exchange(m_sketch, std::nullopt)->finished());
        m_adding = false;
        const bool clipsLayer = session().selection().empty();
        if (clipsLayer)
            session().requireEditableContainer();
        const edit::Restructured result = edit::clipping::withClipAdded(
            session().document(), clipsLayer ? KeySet{session().container()} : session().selection(), region);
        session().commitAndSelect(tr("Clip"), result.document, clipsLayer ? KeySet{} : result.made);
        if (clipsLayer)
            session().showMessage(tr("The layer is clipped: what you draw on it stays inside the region."));
    }

    ClipEditor m_editor;
    mutable HiddenPart m_hidden;
    std::vector<edit::clipping::ClipRef> m_clips;
    Kind m_kind = Kind::Rectangle;
    std::optional<RegionSketch> m_sketch;
    bool m_active = false;
    /// The editor has the pointer until the button goes up.
    bool m_lent = false;
    bool m_adding = false;
};

const bool clipToolRegistered =
    registerTool<ClipTool>({"clip", QT_TRANSLATE_NOOP("Tools", "Clip Region"), "tool-clip", "C"});

} // namespace
} // namespace spandrel::ui::tools::clip
