#include "core/edit/drawing/constraints.h"
#include "ui/canvas/options_bar.h"
#include "ui/tools/common/style_options.h"
#include "ui/tools/shapes/shape_tool.h"
#include "ui/widgets/units.h"

#include <QComboBox>

namespace spandrel::ui::tools::shapes {
namespace {

class EllipseTool : public ShapeTool {
    Q_DECLARE_TR_FUNCTIONS(EllipseTool)

public:
    explicit EllipseTool(Canvas& canvas)
        : ShapeTool(canvas, {edit::drawing::FormHandle::ArcStart, edit::drawing::FormHandle::ArcEnd})
    {
    }

    void addOptions(OptionsBar& bar) override
    {
        common::addPaintOptions(bar, session(), true);
        bar.addSeparator();
        addAngle(bar, tr("Start"), -360, &EllipseForm::startAngle);
        addAngle(bar, tr("Sweep"), 1, &EllipseForm::sweep);
        QComboBox* closure = bar.addChoice(
            tr("Ends"), {tr("Pie"), tr("Chord"), tr("Open arc")},
            [this] { return static_cast<int>(formOnShow(m_pattern).closure); },
            [this](int index) {
                changeForms(m_pattern,
                            [&](EllipseForm& form) { form.closure = static_cast<EllipseForm::Closure>(index); });
            });
        bar.enableWhen(closure, [this] { return !formOnShow(m_pattern).isWhole(); });
    }

private:
    void addAngle(OptionsBar& bar, const QString& label, double least, double EllipseForm::*angle)
    {
        bar.addNumber(
            label, {least, 360, 1, QStringLiteral("°"), 15},
            [this, angle] { return formOnShow(m_pattern).*angle / EllipseForm::fullTurn * 360; },
            [this, angle](double degrees) {
                changeForms(m_pattern, [&](EllipseForm& form) { form.*angle = degrees / 360 * EllipseForm::fullTurn; });
            });
    }

    std::optional<Draft> draft(Point from, Point to, const Pointer& pointer) const override
    {
        const Rect box = edit::drawing::draggedBox(from, to, pointer.shift, pointer.alt);
        if (box.width() <= 0 || box.height() <= 0)
            return std::nullopt;
        EllipseForm form = m_pattern;
        form.centre = box.centre();
        form.radii = {box.width() / 2, box.height() / 2};
        return Draft{{.form = form}, widgets::sizeText(form.radii * 2, session().document())};
    }

    Wording wording() const override
    {
        return {tr("Draw Ellipse"), tr("Drag to draw an ellipse"), tr("Shift: circle · Alt: from the centre")};
    }

    EllipseForm m_pattern;
};

const bool ellipseRegistered =
    registerTool<EllipseTool>({"ellipse", QT_TRANSLATE_NOOP("Tools", "Ellipse"), "tool-ellipse", "E"});

} // namespace
} // namespace spandrel::ui::tools::shapes
