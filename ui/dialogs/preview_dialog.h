#pragma once

#include "core/document/document.h"

#include <QDialog>
#include <QTimer>

class QDialogButtonBox;
class QFormLayout;
class QLabel;

namespace spandrel {

class Session;

/// Asks for the settings of an operation, and shows its result on the canvas as they change.
class PreviewDialog : public QDialog {
public:
    struct Outcome {
        Document document;
        QString remark = {};
    };

    /// It stands in a corner of `canvas`, clear of the preview.
    PreviewDialog(Session& session, const QString& title, QWidget* canvas);

    /// The controls write straight into the values, which must outlive the dialog.
    void addLength(const QString& label, double& pixels, double least, double step);
    void addChoice(const QString& label, const QStringList& choices, int& index);

    /// True if the user accepts. What `attempt` throws is shown, and holds back OK. Nothing is committed.
    bool run(std::function<Outcome()> attempt);

private:
    void refresh();

    Session& m_session;
    std::function<Outcome()> m_attempt;
    QFormLayout* m_form;
    QLabel* m_remark;
    QDialogButtonBox* m_buttons;
    /// Changes in quick succession share one preview.
    QTimer m_pause;
};

} // namespace spandrel
