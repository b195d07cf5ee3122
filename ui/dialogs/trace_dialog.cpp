#include "ui/dialogs/trace_dialog.h"

#include "core/document/failure.h"
#include "core/edit/tracing/trace_image.h"
#include "ui/dialogs/preview_dialog.h"
#include "ui/session/session.h"
#include "ui/widgets/number_field.h"
#include "ui/widgets/plain_text.h"

#include <QCheckBox>
#include <QComboBox>
#include <QFormLayout>
#include <QLabel>
#include <QProgressBar>
#include <QTimer>

namespace spandrel::ui::dialogs {
namespace {

class TraceForm : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(TraceForm)

public:
    TraceForm(PreviewDialog& dialog, const Located& image)
        : m_dialog(dialog), m_image(image.node->key), m_isLocked(image.locked), m_form(new QFormLayout(this))
    {
        const Bitmap& bitmap = image.node->image()->data->bitmap;
        m_form->setContentsMargins({});
        addModes(trace::suggestedMode(bitmap));
        m_threshold = addNumber(tr("&Threshold:"), {5, 95, 0, tr("%"), 5}, 50,
                                tr("How dark ink is. Lower makes lines bolder, and keeps fainter ones."));
        m_colors = addNumber(tr("&Colours:"), {0, trace::mostColors, 0, {}, 1}, 0, tr("The most colours to use."));
        m_colors->setSpecialValueText(tr("Automatic"));
        m_speck = addNumber(tr("S&peck size:"), {0, 100'000, 0, tr(" px²"), 2}, edit::tracing::usualSpeckArea(bitmap),
                            tr("Smaller marks and holes are left out."));
        m_smoothing = addNumber(tr("&Smoothing:"), {0.5, 10, 1, tr("×"), 0.5}, 1,
                                tr("More gives fewer nodes, and less a closer fit."));
        m_keep->setEnabled(!m_isLocked);
        connect(m_keep, &QCheckBox::toggled, this, [this] { m_dialog.restart(); });
        m_form->addRow(m_keep);
        addProgress();
        showMode();
    }

    PreviewDialog::Operation operation()
    {
        const edit::tracing::TraceOptions options{.mode = mode(),
                                                  .colors = static_cast<int>(m_colors->value()),
                                                  .threshold = m_threshold->value() / 100,
                                                  .speckArea = m_speck->value(),
                                                  .smoothing = m_smoothing->value(),
                                                  .keepsImage = m_keep->isChecked()};
        m_done = std::make_shared<std::atomic<double>>(0);
        return [options, image = m_image, isLocked = m_isLocked, done = m_done](const Document& document) {
            const auto traced =
                edit::tracing::withImageTraced(document, image, options, [&](double share) { *done = share; });
            *done = 1;
            QString remark = tr("Objects: %L1. Nodes: %L2.").arg(traced.objects).arg(traced.nodes);
            if (traced.colors > 1)
                remark += ' ' + tr("Colours: %L1.").arg(traced.colors);
            if (isLocked)
                remark += ' ' + tr("The image is locked, so it stays, under a new layer.");
            return PreviewDialog::Outcome{traced.document, remark, {traced.made}};
        };
    }

private:
    trace::Mode mode() const { return static_cast<trace::Mode>(m_modes->currentIndex()); }

    void addModes(trace::Mode suggested)
    {
        QStringList names{tr("Ink"), tr("Centre lines"), tr("Colours"), tr("Pixels")};
        QString& best = names[static_cast<int>(suggested)];
        best = tr("%1 (suggested)").arg(best);
        m_modes->addItems(names);
        m_modes->setCurrentIndex(static_cast<int>(suggested));
        m_modes->setAccessibleName(tr("Mode"));
        setFocusProxy(m_modes);
        connect(m_modes, &QComboBox::currentIndexChanged, this, [this] {
            showMode();
            m_dialog.restart();
        });
        m_form->addRow(tr("&Mode:"), m_modes);
        m_form->addRow(QString(), m_purpose);
    }

    QDoubleSpinBox* addNumber(const QString& label, const widgets::NumberRange& range, double value, const QString& tip)
    {
        auto* field = new widgets::NumberField(range);
        field->setValue(value);
        field->setToolTip(tip);
        field->setAccessibleName(widgets::bareText(label).remove(':'));
        connect(field, &QDoubleSpinBox::valueChanged, this, [this] { m_dialog.restart(); });
        m_form->addRow(label, field);
        return field;
    }

    void addProgress()
    {
        auto* bar = new QProgressBar;
        bar->setAccessibleName(tr("Progress"));
        bar->setTextVisible(false);
        bar->setFixedHeight(fontMetrics().lineSpacing() / 2);
        m_form->addRow(bar);
        auto* timer = new QTimer(this);
        connect(timer, &QTimer::timeout, this, [this, bar] { bar->setValue(static_cast<int>(100 * *m_done)); });
        timer->start(50);
    }

    void showMode()
    {
        const QStringList purposes{tr("Filled outlines, true to the pen."), tr("Strokes to erase and reshape."),
                                   tr("Flat regions, with swatches."), tr("Every pixel, as it is.")};
        m_purpose->setText(purposes[m_modes->currentIndex()]);
        const auto enable = [this](QWidget* field, bool enabled) {
            field->setEnabled(enabled);
            m_form->labelForField(field)->setEnabled(enabled);
        };
        enable(m_threshold, mode() == trace::Mode::Ink || mode() == trace::Mode::CentreLines);
        enable(m_colors, mode() == trace::Mode::Colors);
        enable(m_speck, mode() != trace::Mode::Pixels);
        enable(m_smoothing, mode() != trace::Mode::Pixels);
    }

    PreviewDialog& m_dialog;
    NodeKey m_image;
    bool m_isLocked;
    QFormLayout* m_form;
    QComboBox* m_modes = new QComboBox;
    QLabel* m_purpose = new QLabel;
    QCheckBox* m_keep = new QCheckBox(tr("&Keep the image, hidden"));
    QDoubleSpinBox* m_threshold = nullptr;
    QDoubleSpinBox* m_colors = nullptr;
    QDoubleSpinBox* m_speck = nullptr;
    QDoubleSpinBox* m_smoothing = nullptr;
    /// How far the latest tracing has come. Its thread may outlive the dialog.
    std::shared_ptr<std::atomic<double>> m_done = std::make_shared<std::atomic<double>>(0);
};

} // namespace

void runTraceDialog(Canvas& canvas)
{
    Session& session = canvas.session();
    const std::vector<Located> images = edit::tracing::imagesIn(session.settledDocument(), session.selection());
    if (images.empty())
        throw Failure(session.selection().empty()
                          ? TraceForm::tr("There is no image to trace. Open or place one first.")
                          : TraceForm::tr("The selection has no image. For shapes, use Path > Outline to Strokes."));
    PreviewDialog dialog(canvas, TraceForm::tr("Trace Image"));
    auto* form = new TraceForm(dialog, images.back());
    dialog.addWidget(form);
    form->setFocus();
    dialog.run([form] { return form->operation(); });
}

} // namespace spandrel::ui::dialogs
