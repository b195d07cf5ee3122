#include "ui/dialogs/preview_dialog.h"

#include "core/document/failure.h"
#include "ui/session/session.h"

#include <QComboBox>
#include <QCoreApplication>
#include <QDialogButtonBox>
#include <QDoubleSpinBox>
#include <QFormLayout>
#include <QLabel>
#include <QPushButton>

namespace spandrel {

PreviewDialog::PreviewDialog(Session& session, const QString& title, QWidget* canvas)
    : QDialog(canvas), m_session(session), m_form(new QFormLayout), m_remark(new QLabel),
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
    m_pause.setSingleShot(true);
    m_pause.setInterval(60);
    connect(&m_pause, &QTimer::timeout, this, &PreviewDialog::refresh);
}

void PreviewDialog::addLength(const QString& label, double& pixels, double least, double step)
{
    auto* box = new QDoubleSpinBox;
    box->setRange(least, 100'000);
    box->setSingleStep(step);
    box->setSuffix(QCoreApplication::translate("PreviewDialog", " px"));
    box->setValue(pixels);
    connect(box, &QDoubleSpinBox::valueChanged, this, [this, &pixels](double value) {
        pixels = value;
        m_pause.start();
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
        m_pause.start();
    });
    m_form->addRow(label, box);
}

bool PreviewDialog::run(std::function<Outcome()> attempt)
{
    m_attempt = std::move(attempt);
    refresh();
    adjustSize();
    move(parentWidget()->mapToGlobal(QPoint(std::max(0, parentWidget()->width() - width() - 24), 28)));
    const bool accepted = exec() == Accepted;
    m_pause.stop();
    m_session.cancelPreview();
    return accepted;
}

void PreviewDialog::refresh()
{
    bool works = false;
    try {
        Outcome outcome = m_attempt();
        m_session.preview(std::move(outcome.document));
        m_remark->setText(outcome.remark);
        works = true;
    } catch (const std::exception& error) {
        m_session.cancelPreview();
        m_remark->setText(messageOf(error));
    }
    m_buttons->button(QDialogButtonBox::Ok)->setEnabled(works);
}

} // namespace spandrel
