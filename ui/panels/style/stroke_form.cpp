#include "ui/panels/style/stroke_form.h"
#include "core/document/failure.h"
#include "ui/widgets/units.h"

#include <QAbstractButton>
#include <QComboBox>
#include <QDoubleSpinBox>
#include <QLineEdit>
#include <QRegularExpression>

namespace spandrel::ui::panels::style {

StrokeForm::StrokeForm(Session& session) : FormPanel(session)
{
    controls().onRefresh([this, &session] { m_now = currentStyle(session); });
}

void StrokeForm::addStrokeRows()
{
    addWidth();
    addDashes();
    addCorners();
    addArrowheads();
}

void StrokeForm::addWidth()
{
    QWidget* width = number(
        tr("Stroke width"), widgets::lengths(0, 10'000, 2), [this] { return pen().width * m_now.owner.scale; },
        [this](double value) {
            changePen(session(), tr("Stroke Width"), [&](Pen& pen, double scale) { pen.width = value / scale; });
        });
    QWidget* hairline = controls().toggle(
        tr("Hairline"), [this] { return pen().hairline; },
        [this](bool on) { changePen(session(), tr("Hairline"), [&](Pen& pen, double) { pen.hairline = on; }); });
    hairline->setToolTip(tr("One pixel wide at every zoom and export size"));
    addRow(tr("Width"), sideBySide({width, hairline}));
    QComboBox* side = choice(
        tr("Stroke position"), {tr("Centred"), tr("Inside"), tr("Outside")},
        [this] { return static_cast<int>(m_now.style.strokeAlignment); },
        [this](int index) {
            restyle(tr("Stroke Position"),
                    [&](Style& style, auto&) { style.strokeAlignment = static_cast<StrokeAlignment>(index); });
        });
    side->setToolTip(tr("Which side of a closed path the stroke lies on. On an open path it is centred."));
    addRow(tr("Position"), side);
    for (QWidget* control : std::array<QWidget*, 2>{width, side})
        enableWhen(control, [this] { return !pen().hairline; });
}

void StrokeForm::addDashes()
{
    auto* lengths = new QLineEdit;
    lengths->setAccessibleName(tr("Dash lengths"));
    lengths->setToolTip(tr("Lengths, on and off by turns, with spaces between"));
    const auto choose = [this, lengths](int index) {
        if (index < dashPresetCount)
            return changePen(session(), tr("Dashes"), [&](Pen& pen, double) { pen.dashes = dashPreset(index, pen); });
        changePen(session(), tr("Dashes"), [&](Pen& pen, double) { pen.dashes = {8 * pen.width, 3 * pen.width}; });
        lengths->setFocus();
    };
    addRow(tr("Dashes"), choice(
                             tr("Dashes"), {tr("Solid"), tr("Dashed"), tr("Dotted"), tr("Dash and dot"), tr("Custom")},
                             [this] { return dashPresetOf(pen()); }, choose));
    QWidget* offset = number(
        tr("Dash offset"), widgets::lengths(-10'000, 10'000, 1),
        [this] { return pen().dashOffset * m_now.owner.scale; },
        [this](double value) {
            changePen(session(), tr("Dashes"), [&](Pen& pen, double scale) { pen.dashOffset = value / scale; });
        });
    QWidget* row = sideBySide({lengths, offset});
    addRow(tr("Lengths"), row);
    showRowWhen(row, [this] { return !pen().dashes.empty(); });
    controls().onRefresh([this, lengths] {
        QStringList words;
        for (const double length : pen().dashes)
            words.append(
                QString::number(length * m_now.owner.scale / widgets::pixelsPerUnit(session().document()), 'g', 5));
        lengths->setText(words.join(' '));
    });
    connect(lengths, &QLineEdit::editingFinished, &controls(), [this, lengths] {
        if (lengths->isModified())
            controls().applyOnce([&] { readDashes(lengths->text()); });
    });
}

void StrokeForm::readDashes(const QString& text)
{
    // A comma between digits is a decimal mark, as in every other field.
    static const QRegularExpression between(QStringLiteral("[,;]?\\s+|;"));
    const Document& drawing = session().document();
    const double unit = widgets::pixelsPerUnit(drawing);
    std::vector<double> lengths;
    for (const QString& word : text.split(between, Qt::SkipEmptyParts)) {
        lengths.push_back(widgets::evaluateArithmetic(word, widgets::lengthUnits(drawing.resolution, unit)) * unit);
        if (lengths.back() < 0 || lengths.back() > Document::largestSide)
            throw Failure(tr("“%1” is no length that a dash can have.").arg(word));
    }
    if (std::ranges::all_of(lengths, [](double length) { return length == 0; }))
        lengths.clear();
    changePen(session(), tr("Dashes"), [&](Pen& pen, double scale) {
        pen.dashes = lengths;
        for (double& dash : pen.dashes)
            dash /= scale;
    });
}

void StrokeForm::addCorners()
{
    addRow(tr("Caps"), buttons(
                           {tr("Butt cap"), tr("Round cap"), tr("Square cap")}, {"cap-butt", "cap-round", "cap-square"},
                           [this] { return static_cast<int>(pen().cap); },
                           [this](int cap) {
                               changePen(session(), tr("Caps"),
                                         [&](Pen& pen, double) { pen.cap = static_cast<LineCap>(cap); });
                           }));
    addRow(tr("Joins"), buttons(
                            {tr("Miter join"), tr("Clipped miter join"), tr("Round join"), tr("Bevel join")},
                            {"join-miter", "join-miter-clip", "join-round", "join-bevel"},
                            [this] { return static_cast<int>(pen().join); },
                            [this](int join) {
                                changePen(session(), tr("Joins"),
                                          [&](Pen& pen, double) { pen.join = static_cast<LineJoin>(join); });
                            }));
    QWidget* limit = number(
        tr("Miter limit"), {1, 100, 1}, [this] { return pen().miterLimit; },
        [this](double value) {
            changePen(session(), tr("Miter Limit"), [&](Pen& pen, double) { pen.miterLimit = value; });
        });
    addRow(tr("Miter limit"), limit);
    enableWhen(limit, [this] { return pen().join == LineJoin::Miter || pen().join == LineJoin::MiterClip; });
}

void StrokeForm::addArrowheads()
{
    const auto arrow = [this](const QString& name, Arrowhead Style::*end) {
        QComboBox* box = choice(
            name, arrowheadTitles(), [this, end] { return static_cast<int>(m_now.style.*end); },
            [this, end](int head) { setArrowhead(session(), end, static_cast<Arrowhead>(head)); });
        box->setToolTip(name);
        return box;
    };
    addRow(tr("Arrows"), sideBySide({arrow(tr("Start arrowhead"), &Style::startArrow),
                                     arrow(tr("End arrowhead"), &Style::endArrow)}));
}

} // namespace spandrel::ui::panels::style
