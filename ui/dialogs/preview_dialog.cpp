#include "ui/dialogs/preview_dialog.h"

#include "core/edit/drawing/resize.h"
#include "core/geometry/cancellation.h"
#include "ui/canvas/canvas.h"
#include "ui/session/session.h"
#include "ui/widgets/number_field.h"

#include <QComboBox>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLabel>
#include <QPushButton>

namespace spandrel::ui::dialogs {

PreviewDialog::PreviewDialog(Canvas& canvas, const QString& title)
    : QDialog(&canvas), m_canvas(canvas), m_form(new QFormLayout), m_remark(new QLabel(tr("Working…"))),
      m_buttons(new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel))
{
    setWindowTitle(title);
    m_remark->setTextFormat(Qt::PlainText);
    m_remark->setWordWrap(true);
    m_remark->setAlignment(Qt::AlignTop);
    m_remark->setMinimumSize(40 * fontMetrics().averageCharWidth(), 2 * fontMetrics().lineSpacing());
    auto* column = new QVBoxLayout(this);
    column->addLayout(m_form);
    column->addWidget(m_remark, 1);
    column->addWidget(m_buttons);
    connect(m_buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(m_buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
}

void PreviewDialog::addLength(const QString& label, double& pixels, double least, double step)
{
    auto* box = new widgets::NumberField(widgets::lengths(least, 100'000, 2, step));
    box->showUnitsOf(m_canvas.session().document());
    box->setValue(pixels);
    connect(box, &QDoubleSpinBox::valueChanged, this, [this, &pixels](double value) {
        pixels = value;
        refresh();
    });
    m_form->addRow(label, box);
    box->setFocus();
    box->selectAll();
}

void PreviewDialog::addChoice(const QString& label, const QStringList& choices, int& index)
{
    auto* box = new QComboBox;
    box->addItems(choices);
    box->setCurrentIndex(index);
    connect(box, &QComboBox::currentIndexChanged, this, [this, &index](int value) {
        index = value;
        refresh();
    });
    m_form->addRow(label, box);
}

void PreviewDialog::addWidget(QWidget* widget) { m_form->addRow(widget); }

std::optional<PreviewDialog::Outcome> PreviewDialog::run(std::function<Operation()> current)
{
    Session& session = m_canvas.session();
    m_current = std::move(current);
    refresh();
    standClearOfSelection();
    const bool accepted = exec() == Accepted;
    m_job.cancel();
    session.cancelPreview();
    if (!accepted)
        return std::nullopt;
    session.commitAndSelect(windowTitle(), m_outcome->document,
                            m_outcome->made.empty() ? session.selection() : m_outcome->made);
    return m_outcome;
}

void PreviewDialog::done(int result)
{
    m_accepting = result == Accepted && m_job.isRunning();
    if (result != Accepted || (!m_accepting && m_outcome))
        QDialog::done(result);
}

/// In the corner of the canvas that is farthest from it. With nothing selected the whole drawing matters, so over the
/// panels.
void PreviewDialog::standClearOfSelection()
{
    constexpr int margin = 28;
    adjustSize();
    const QRect room = m_canvas.rect().adjusted(margin, margin, -margin, -2 * margin);
    const Point middle = m_canvas.visibleArea().centre();
    const Rect box = edit::drawing::uprightBox(m_canvas.session().document(), m_canvas.session().selected());
    if (box.isEmpty()) {
        const QWidget& editor = *m_canvas.window();
        move(editor.mapToGlobal(QPoint(editor.width() - width() - margin / 4, 2 * margin)));
        return;
    }
    const Point side = box.centre() - middle;
    QRect place = rect();
    place.moveTopRight(room.topRight());
    if (side.x > 0)
        place.moveLeft(room.left());
    if (side.y < 0)
        place.moveBottom(room.bottom());
    move(m_canvas.mapToGlobal(place.topLeft()));
}

void PreviewDialog::refresh()
{
    setCursor(Qt::BusyCursor);
    m_buttons->button(QDialogButtonBox::Ok)->setEnabled(true);
    m_job.queue([this, operation = m_current(),
                 document = m_canvas.session().settledDocument()](const std::atomic<bool>* cancelled) {
        const CancellationScope scope(cancelled);
        return [this, outcome = operation(document)] { present(outcome, outcome.remark); };
    });
}

void PreviewDialog::restart()
{
    m_job.cancel();
    m_remark->setText(tr("Working…"));
    refresh();
}

void PreviewDialog::present(std::optional<Outcome> outcome, const QString& remark)
{
    m_outcome = std::move(outcome);
    m_remark->setText(remark);
    if (m_outcome)
        m_canvas.session().preview(m_outcome->document);
    else
        m_canvas.session().cancelPreview();
    if (m_job.isRunning())
        return;
    unsetCursor();
    m_buttons->button(QDialogButtonBox::Ok)->setEnabled(m_outcome.has_value());
    if (m_accepting)
        accept();
}

} // namespace spandrel::ui::dialogs
