#include "ui/tools/select/selection_geometry.h"

#include "ui/canvas/options_bar.h"
#include "ui/session/session.h"

#include <QDoubleSpinBox>
#include <QtMath>

namespace spandrel::ui::tools::select {

Point shareOf(const edit::drawing::SelectionBox& box, Point onPage)
{
    const Point inBox = box.fromPage().map(onPage) - box.box.topLeft();
    const auto share = [](double length, double side) { return side > 0 ? length / side : 0.5; };
    return {share(inBox.x, box.box.width()), share(inBox.y, box.box.height())};
}

const SelectionGeometry::Measures& SelectionGeometry::measured() const
{
    const NodePtr& root = m_session.shown().root;
    if (!m_measures || m_measures->root.lock() != root) {
        const std::vector<Located> objects = locateAll(m_session.shown(), m_session.selection());
        const edit::drawing::SelectionBox box = edit::drawing::selectionBox(m_session.shown(), objects);
        m_measures = {root, box, box.angle == 0 ? box.box : edit::drawing::uprightBox(m_session.shown(), objects)};
    }
    return *m_measures;
}

Point SelectionGeometry::pivot() const { return m_session.arranging().pivot().value_or(box().at({0.5, 0.5})); }

void SelectionGeometry::moveBy(Point shift)
{
    m_session.arranging().commit(tr("Move"), {Transform::translation(shift)}, QStringLiteral("place"));
}

void SelectionGeometry::resize(bool width, double length)
{
    const double old = width ? box().box.width() : box().box.height();
    if (!(old > 1e-9 && length > 0))
        return;
    const double factor = length / old;
    const double other = m_keepsProportions ? factor : 1;
    const std::optional<Point> moved = m_session.arranging().pivot();
    const Point factors = width ? Point{factor, other} : Point{other, factor};
    m_session.arranging().commit(tr("Resize"),
                                 stretch(box().stretch(factors, moved ? shareOf(box(), *moved) : Point{})),
                                 QStringLiteral("size"));
}

void SelectionGeometry::turnTo(double degrees)
{
    const Transform turn = Transform::rotation(qDegreesToRadians(degrees) - box().angle).about(pivot());
    m_session.arranging().commit(tr("Rotate"), {turn}, QStringLiteral("angle"));
}

void SelectionGeometry::addLength(OptionsBar& bar, const QString& label, double least, std::function<double()> get,
                                  std::function<void(double)> set)
{
    QDoubleSpinBox* field = bar.addNumber(
        label, widgets::lengths(least, 1e8), [this, get = std::move(get)] { return box().box.isEmpty() ? 0 : get(); },
        std::move(set));
    bar.enableWhen(field, [this] { return !box().box.isEmpty(); });
}

void SelectionGeometry::addOptions(OptionsBar& bar)
{
    addLength(
        bar, tr("X"), -1e8, [this] { return measured().upright.left; },
        [this](double x) {
            moveBy({x - measured().upright.left, 0});
        });
    addLength(
        bar, tr("Y"), -1e8, [this] { return measured().upright.top; },
        [this](double y) {
            moveBy({0, y - measured().upright.top});
        });
    addLength(
        bar, tr("W"), 0, [this] { return box().box.width(); }, [this](double width) { resize(true, width); });
    bar.addToggle(
        tr("Keep proportions"), [this] { return m_keepsProportions; }, [this](bool on) { m_keepsProportions = on; },
        QStringLiteral("keep-proportions"));
    addLength(
        bar, tr("H"), 0, [this] { return box().box.height(); }, [this](double height) { resize(false, height); });
    QDoubleSpinBox* angle = bar.addNumber(
        tr("Angle"), {-360, 360, 2, QStringLiteral("°")}, [this] { return qRadiansToDegrees(box().angle); },
        [this](double degrees) { turnTo(degrees); });
    bar.enableWhen(angle, [this] { return !box().box.isEmpty(); });
    bar.addSeparator();
    bar.addToggle(
        tr("Scale strokes"), [this] { return m_scalesStrokes; }, [this](bool on) { m_scalesStrokes = on; });
}

} // namespace spandrel::ui::tools::select
