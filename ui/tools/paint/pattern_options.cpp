#include "ui/canvas/options_bar.h"
#include "ui/session/patterns.h"
#include "ui/tools/paint/pattern_tool.h"

#include <QAbstractButton>
#include <QComboBox>
#include <numbers>

namespace spandrel::ui::tools::paint {
namespace {

double degreesOf(const Transform& transform) { return std::atan2(transform.b, transform.a) * 180 / std::numbers::pi; }

/// How long the tile's sides are on the page, for each unit of the pattern's own.
Point sideScales(const Transform& transform)
{
    return {length({transform.a, transform.b}), length({transform.c, transform.d})};
}

} // namespace

QString PatternTool::hint() const
{
    switch (m_part) {
    case Part::Origin: return tr("Drag to move the pattern · Shift: straight · Ctrl: no snapping");
    case Part::Corner: return tr("Drag to scale and turn the pattern · Shift: steps of 15° · Alt: no turning");
    case Part::Width:
    case Part::Height: return tr("Drag to space the tiles out or crop them · Ctrl: no snapping");
    case Part::Body: break;
    }
    return tr("Drag an object's pattern to move it, click to select · Shift: straight");
}

void PatternTool::transformAboutTile(const QString& label, const std::function<Transform(const Transform&)>& by)
{
    if (const auto now = subject()) {
        const Transform step = by(now->pattern.transform).about(now->handle(Part::Origin));
        session().commit(label, withChange([&](Pattern& pattern) { pattern.transform = step * pattern.transform; }),
                         label);
    }
}

void PatternTool::addTileOptions(OptionsBar& bar)
{
    const auto addSide = [&](const QString& name, double Rect::*from, double Rect::*to, double Point::*axis) {
        return bar.addNumber(
            name, widgets::lengths(0.1, Document::largestSide),
            [=, this] {
                const auto now = subject();
                return now ? (now->tile.*to - now->tile.*from) * sideScales(now->pattern.transform).*axis : 0;
            },
            [=, this](double side) {
                const Change resize = [&](Pattern& pattern) {
                    pattern.tile.*to = pattern.tile.*from + side / sideScales(pattern.transform).*axis;
                };
                session().commit(tr("Resize Tile"), withChange(resize), name);
            });
    };
    QWidget* width = addSide(tr("Tile width"), &Rect::left, &Rect::right, &Point::x);
    QWidget* height = addSide(tr("Tile height"), &Rect::top, &Rect::bottom, &Point::y);
    QWidget* fit = bar.addButton(tr("Fit to Art"), [this] {
        session().commit(tr("Resize Tile"), withChange([&](Pattern& pattern) {
                             if (const Rect art = edit::drawing::artBounds(session().document(), pattern);
                                 art.width() > 0 && art.height() > 0)
                                 pattern.tile = art;
                         }));
    });
    for (QWidget* control : {width, height, fit})
        bar.enableWhen(control, [this] { return subject().has_value(); });
}

void PatternTool::addOptions(OptionsBar& bar)
{
    bar.addChoice(
        tr("On"), {tr("Fill"), tr("Stroke")}, [this] { return static_cast<int>(session().paintRole()); },
        [this](int index) { session().setPaintRole(static_cast<edit::PaintRole>(index)); });
    const auto placement = [this] { return subject().value_or(Subject{}).pattern.transform; };
    QWidget* scale = bar.addNumber(
        tr("Scale"), {0.1, 100'000, 1, tr("%"), 10}, [=] { return placement().meanScale() * 100; },
        [this](double percent) {
            transformAboutTile(tr("Scale Pattern"), [&](const Transform& now) {
                const double factor = percent / 100 / now.meanScale();
                return Transform::scaling(factor, factor);
            });
        });
    QWidget* angle = bar.addNumber(
        tr("Angle"), {-180, 180, 1, tr("°"), 15}, [=] { return degreesOf(placement()); },
        [this](double degrees) {
            transformAboutTile(tr("Turn Pattern"), [&](const Transform& now) {
                return Transform::rotation((degrees - degreesOf(now)) * std::numbers::pi / 180);
            });
        });
    for (QWidget* control : {scale, angle})
        bar.enableWhen(control, [this] { return subject().has_value(); });
    addTileOptions(bar);
    bar.addSeparator();

    bar.enableWhen(bar.addButton(tr("Make Pattern"), [this] { makePattern(session()); }),
                   [this] { return !session().selection().empty(); });
    bar.enableWhen(bar.addButton(tr("Edit Tile"), [this] { editPattern(session()); }),
                   [this] { return selectsPattern(session()); });
    bar.showWhen(bar.addButton(tr("Finish Editing"), [this] { finishPatternEditing(session()); }),
                 [this] { return isEditingPattern(session()); });
}

} // namespace spandrel::ui::tools::paint
