#include "ui/tools/paint/pattern_tool.h"

#include "core/document/failure.h"
#include "core/edit/drawing/constraints.h"
#include "core/edit/drawing/gradient_editing.h"
#include "core/edit/hit_test.h"
#include "ui/canvas/overlay.h"

namespace spandrel::ui::tools::paint {
namespace {

const bool patternRegistered =
    registerTool<PatternTool>({"pattern", QT_TRANSLATE_NOOP("Tools", "Pattern"), "tool-pattern", "Shift+I"});

} // namespace

Point PatternTool::Subject::handle(Part part) const
{
    const Point at = part == Part::Corner   ? Point{tile.right, tile.bottom}
                     : part == Part::Width  ? Point{tile.right, tile.centre().y}
                     : part == Part::Height ? Point{tile.centre().x, tile.bottom}
                                            : tile.topLeft();
    return pattern.transform.map(at);
}

std::optional<PatternTool::Subject> PatternTool::subject() const
{
    if (m_drag)
        return m_drag->now;
    for (const Located& leaf : edit::drawing::paintableLeaves(session().selected())) {
        const auto pattern = edit::drawing::patternOnPage(leaf, session().paintRole());
        const auto fromPage = pattern ? pattern->transform.inverted() : std::nullopt;
        if (!pattern || !fromPage)
            continue;
        // The handles stay on the first tile while that is on the object, so that they do not jump after a drag.
        const Rect& first = pattern->tile;
        const Rect box = pageBounds(session().document(), leaf);
        const Point away = fromPage->map(box.centre()) - first.topLeft();
        const Point steps{std::floor(away.x / first.width()) * first.width(),
                          std::floor(away.y / first.height()) * first.height()};
        return Subject{*pattern,
                       box.intersected(pattern->transform.mapBounds(first)).isEmpty() ? first.moved(steps) : first};
    }
    return std::nullopt;
}

PatternTool::Part PatternTool::partAt(Point point) const
{
    Part found = Part::Body;
    double nearest = onPage(9);
    if (const auto now = subject()) {
        for (const Part part : {Part::Width, Part::Height, Part::Origin, Part::Corner}) {
            if (const double away = distance(now->handle(part), point); away <= nearest) {
                nearest = away;
                found = part;
            }
        }
    }
    return found;
}

void PatternTool::press(const Pointer& pointer)
{
    hover(pointer);
    if (m_part == Part::Body) {
        const auto leaf = edit::leafAt(session().document(), pointer.position, onPage(3));
        const auto isIt = [&](const Located& selected) { return selected.node->key == leaf->node->key; };
        if (!leaf || std::ranges::none_of(edit::drawing::paintableLeaves(session().selected()), isIt))
            session().select(leaf ? KeySet{leaf->node->key} : KeySet{});
    }
    if (const auto now = subject())
        m_drag = Drag{*now, *now};
}

PatternTool::Change PatternTool::changeFor(const Pointer& pointer, const Subject& atPress) const
{
    const Point origin = atPress.handle(Part::Origin);
    if (m_part == Part::Width || m_part == Part::Height) {
        const Rect& tile = atPress.tile;
        const Point reached =
            atPress.pattern.transform.inverted().value_or(Transform{}).map(snapped(pointer)) - tile.topLeft();
        const double least = onPage(1) / atPress.pattern.transform.meanScale();
        const Point size{m_part == Part::Width ? std::max(reached.x, least) : tile.width(),
                         m_part == Part::Height ? std::max(reached.y, least) : tile.height()};
        // The tile with the handles becomes the first, so that it stays where it is while the others spread.
        const Transform shift =
            Transform::translation(origin - atPress.pattern.transform.map(atPress.pattern.tile.topLeft()));
        return [size, shift, key = atPress.pattern.content->key](Pattern& pattern) {
            if (pattern.content->key != key)
                return;
            pattern.tile = Rect::between(pattern.tile.topLeft(), pattern.tile.topLeft() + size);
            pattern.transform = shift * pattern.transform;
        };
    }
    Transform by;
    if (m_part == Part::Corner) {
        const Transform fromOld =
            edit::drawing::frameOfAxis({origin, atPress.handle(Part::Corner)}).inverted().value_or(Transform{});
        by = edit::drawing::frameOfAxis({origin, snapped(pointer)}) * fromOld;
        const double turn = std::atan2(by.b, by.a);
        const Point heading = pointer.alt     ? Point{1, 0}
                              : pointer.shift ? edit::drawing::onSteppedRay({}, direction(turn))
                                              : direction(turn);
        const double scale = std::max(by.meanScale(), onPage(2) / distance(origin, atPress.handle(Part::Corner)));
        by = (Transform::rotation(std::atan2(heading.y, heading.x)) * Transform::scaling(scale, scale)).about(origin);
    } else {
        const Point from = m_part == Part::Origin ? origin : pointer.origin;
        const Point to = pointer.shift            ? edit::drawing::onSteppedRay(from, pointer.position)
                         : m_part == Part::Origin ? snapped(pointer)
                                                  : pointer.position;
        by = Transform::translation(to - from);
    }
    return [by](Pattern& pattern) { pattern.transform = by * pattern.transform; };
}

Document PatternTool::withChange(const Change& change) const
{
    KeySet leaves;
    for (const Located& leaf : edit::drawing::paintableLeaves(session().selected()))
        leaves.insert(leaf.node->key);
    return edit::drawing::withPatternsChanged(session().document(), leaves, session().paintRole(), change);
}

void PatternTool::drag(const Pointer& pointer)
{
    if (!pointer.dragged)
        return;
    if (!m_drag)
        throw Failure(tr("Start the drag on an object that is painted with a pattern. Object > Pattern makes one."));
    const Change change = changeFor(pointer, m_drag->atPress);
    m_drag->now = m_drag->atPress;
    change(m_drag->now.pattern);
    if (m_part == Part::Width || m_part == Part::Height)
        m_drag->now.tile = m_drag->now.pattern.tile;
    session().preview(withChange(change));
}

void PatternTool::release(const Pointer& pointer)
{
    if (!std::exchange(m_drag, std::nullopt) || !pointer.dragged)
        return;
    const QString label = m_part == Part::Corner                            ? tr("Scale Pattern")
                          : m_part == Part::Width || m_part == Part::Height ? tr("Resize Tile")
                                                                            : tr("Move Pattern");
    session().commit(label, session().shown());
}

void PatternTool::paintOverlay(Overlay& overlay) const
{
    const auto now = subject();
    if (!now)
        return;
    overlay.outline(Path::rectangle(now->tile).transformed(now->pattern.transform), Overlay::Line::Dashed);
    for (const Part part : {Part::Width, Part::Height})
        overlay.handle(now->handle(part), Overlay::Handle::Diamond, m_part == part);
    overlay.handle(now->handle(Part::Origin), Overlay::Handle::Square, m_part == Part::Origin);
    overlay.handle(now->handle(Part::Corner), Overlay::Handle::Round, m_part == Part::Corner);
}

} // namespace spandrel::ui::tools::paint
