#include "core/document/failure.h"
#include "core/edit/inking/line_art.h"
#include "core/edit/inking/widths.h"
#include "ui/canvas/canvas.h"
#include "ui/canvas/overlay.h"
#include "ui/canvas/tool.h"
#include "ui/widgets/units.h"

namespace spandrel::ui::tools::paths {
namespace {

using edit::inking::Line;
using edit::inking::LinePoint;

class WidthTool : public Tool {
    Q_DECLARE_TR_FUNCTIONS(WidthTool)

public:
    explicit WidthTool(Canvas& canvas) : Tool(canvas)
    {
        connect(&session(), &Session::documentChanged, this, [this] { cancel(); });
    }

    void hover(const Pointer& pointer) override
    {
        if (!m_art)
            m_art.emplace(session().document());
        m_grip.reset();
        const auto hit = m_art->lineAt(pointer.position, reach());
        if (!hit || !(hit->line->length() > 0))
            return;
        m_grip = {hit->line, hit->point, hit->point.along / hit->line->length()};
        const WidthProfile stops = stopsOf(*hit->line);
        double nearest = reach();
        for (std::size_t i = 0; i < stops.size(); ++i) {
            const double along = stops[i].at * hit->line->length();
            if (const double away = std::abs(along - hit->point.along) * hit->line->scale(); away <= nearest) {
                nearest = away;
                m_grip = {hit->line, hit->line->at(along), stops[i].at, i};
            }
        }
    }

    void press(const Pointer& pointer) override { hover(pointer); }

    void drag(const Pointer& pointer) override
    {
        if (!m_grip || !pointer.dragged)
            return;
        const Line& line = *m_grip->line;
        const LinePoint& held = m_grip->point;
        m_dragged = held;
        edit::inking::StopChange change{.at = m_grip->at, .spreads = !pointer.ctrl};
        if (pointer.shift && isInnerStop()) {
            m_dragged = line.nearest(pointer.position, Document::largestSide).value_or(held);
            m_dragged->radius = held.radius;
            change = {m_grip->stop, m_dragged->along / line.length()};
        } else {
            // The edge that was taken hold of follows the pointer. From the middle, either edge does.
            const double from = cross(held.heading, pointer.origin - held.centre);
            const double to = cross(held.heading, pointer.position - held.centre);
            const bool byEdge = std::abs(from) > std::max(held.radius / 2, onPage(1));
            m_dragged->radius =
                std::max(held.radius + (byEdge ? (to - from) * std::copysign(1, from) : std::abs(to - from)), 0.0);
        }
        change.width = 2 * m_dragged->radius;
        session().preview(withStopChanged(session().document(), line, change));
    }

    void release(const Pointer& pointer) override
    {
        if (!m_grip)
            throw Failure(tr("There is no unlocked line there."));
        if (std::exchange(m_dragged, {}))
            session().commit(tr("Width"), session().shown());
        else if (pointer.alt && isInnerStop())
            session().commit(tr("Remove Width Point"),
                             withStopChanged(session().document(), *m_grip->line, {m_grip->stop}));
        hover(pointer);
    }

    void cancel() override
    {
        m_dragged.reset();
        m_grip.reset();
        m_art.reset();
    }

    void paintOverlay(Overlay& overlay) const override
    {
        if (!m_grip)
            return;
        const Line& line = *m_grip->line;
        overlay.outline(session().shown(), line.place(), Overlay::Line::Faint);
        for (const WidthStop& stop : stopsOf(line))
            overlay.handle(line.at(stop.at * line.length()).centre, Overlay::Handle::Dot);
        const LinePoint held = m_dragged.value_or(m_grip->point);
        const Point across = perpendicular(held.heading) * held.radius;
        overlay.line(held.centre - across, held.centre + across);
        for (const Point edge : {held.centre - across, held.centre + across})
            overlay.handle(edge, Overlay::Handle::Dot, true);
        overlay.label(held.centre, widgets::lengthText(2 * held.radius, session().document()));
    }

    bool showsSelection() const override { return false; }

    QString hint() const override
    {
        return isInnerStop() ? tr("Drag to change the width here · Ctrl: this point alone · Shift: slide it along · "
                                  "Alt+click: remove it")
                             : tr("Drag out from a line to widen it there, or push its edge in to thin it");
    }

private:
    /// The place on a line that a drag changes.
    struct Grip {
        const Line* line = nullptr;
        LinePoint point;
        /// The share of the line's length.
        double at = 0;
        /// If there is one here already.
        std::optional<std::size_t> stop = {};
    };

    bool isInnerStop() const { return m_grip && m_grip->stop && m_grip->at > 0 && m_grip->at < 1; }

    std::optional<edit::inking::LineArt> m_art;
    std::optional<Grip> m_grip;
    std::optional<LinePoint> m_dragged;
};

const bool widthRegistered = registerTool<WidthTool>({"width", QT_TRANSLATE_NOOP("Tools", "Width"), "tool-width", "W"});

} // namespace
} // namespace spandrel::ui::tools::paths
