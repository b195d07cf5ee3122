#include "ui/tools/select/selection_geometry.h"

#include "core/edit/transform.h"
#include "ui/canvas/options_bar.h"
#include "ui/session/selection.h"
#include "ui/session/session.h"
#include "ui/widgets/units.h"

#include <QDoubleSpinBox>
#include <QtMath>

namespace spandrel::ui::tools::select {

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

Document SelectionGeometry::stretched(const Transform& onPage) const
{
    return (m_scalesStrokes ? edit::withTransformed
                            : edit::drawing::withStretched)(m_session.document(), movableSelection(m_session), onPage);
}

void SelectionGeometry::moveBy(Point shift)
{
    m_session.commit(
        tr("Move"),
        edit::withTransformed(m_session.document(), movableSelection(m_session), Transform::translation(shift)),
        QStringLiteral("place"));
}

void SelectionGeometry::resize(bool width, double length)
{
    const double old = width ? box().box.width() : box().box.height();
    if (!(old > 1e-9 && length > 0))
        return;
    const double factor = length / old;
    const double other = m_keepsProportions ? factor : 1;
    m_session.commit(tr("Resize"),
                     stretched(box().stretch(width ? Point{factor, other} : Point{other, factor}, {0, 0})),
                     QStringLiteral("size"));
}

void SelectionGeometry::turnTo(double degrees)
{
    const Transform turn = Transform::rotation(qDegreesToRadians(degrees) - box().angle).about(box().at({0.5, 0.5}));
    m_session.commit(tr("Rotate"), edit::withTransformed(m_session.document(), movableSelection(m_session), turn),
                     QStringLiteral("angle"));
}

void SelectionGeometry::addLength(OptionsBar& bar, const QString& label, double least, std::function<double()> get,
                                  std::function<void(double)> set)
{
    const auto scale = [this] { return widgets::pixelsPerUnit(m_session.document()); };
    QDoubleSpinBox* field = bar.addNumber(
        label, {least, 1e8, 3},
        [this, scale, get = std::move(get)] {
            const double steps = m_session.document().unit == Unit::Inches ? 1000 : 100;
            return box().box.isEmpty() ? 0 : std::round(get() / scale() * steps) / steps;
        },
        [scale, set = std::move(set)](double value) { set(value * scale()); });
    bar.controls().onRefresh([this, field] {
        if (const QString suffix = u' ' + widgets::symbolOf(m_session.document().unit); field->suffix() != suffix)
            field->setSuffix(suffix);
    });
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
