#pragma once

#include "core/document/document.h"
#include "ui/canvas/canvas.h"
#include "ui/work/background_job.h"

#include <QCoreApplication>
#include <QDialog>

class QDialogButtonBox;
class QFormLayout;
class QLabel;

namespace spandrel::ui::dialogs {

/// Asks for the settings of an operation, and shows its result on the canvas as they change.
class PreviewDialog : public QDialog {
    Q_DECLARE_TR_FUNCTIONS(PreviewDialog)

public:
    struct Outcome {
        Document document;
        QString remark = {};
        /// If there are any, these are selected afterwards.
        KeySet made = {};
    };
    /// It runs on another thread, so it must own what it uses. What it throws is shown, and holds back OK.
    using Operation = std::function<Outcome(const Document&)>;

    /// The title is also that of the undo step.
    PreviewDialog(Canvas& canvas, const QString& title);

    /// The controls write straight into the values, which must outlive the dialog.
    void addLength(const QString& label, double& pixels, double least, double step);
    void addChoice(const QString& label, const QStringList& choices, int& index);

    /// Controls of the caller's own, which call refresh() when they change.
    void addWidget(QWidget* widget);
    void refresh();
    /// The same for slow operations: it does not wait for the one under way, but cancels it.
    void restart();

    /// `current` gives the operation for the values as they are. If the user accepts, the outcome is committed.
    std::optional<Outcome> run(std::function<Operation()> current);

    /// OK waits for the work under way.
    void done(int result) override;

private:
    void standClearOfSelection();
    void present(std::optional<Outcome> outcome, const QString& remark);

    Canvas& m_canvas;
    std::function<Operation()> m_current;
    std::optional<Outcome> m_outcome;
    bool m_accepting = false;
    QFormLayout* m_form;
    QLabel* m_remark;
    QDialogButtonBox* m_buttons;
    work::BackgroundJob m_job{[this](const QString& why) { present({}, why); }};
};

} // namespace spandrel::ui::dialogs
