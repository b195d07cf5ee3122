#pragma once

#include <QCoreApplication>
#include <QFrame>

class QLabel;
class QPlainTextEdit;
class QToolButton;

namespace spandrel::ui::workspace {

/// Lists, over the canvas, what a file could not keep. It is hidden until then.
class WarningBar : public QFrame {
    Q_DECLARE_TR_FUNCTIONS(WarningBar)

public:
    explicit WarningBar(QWidget* parent = nullptr);

    /// No warnings hide the bar.
    void present(const QString& summary, const QStringList& warnings);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    QLabel* m_summary;
    QToolButton* m_more;
    QPlainTextEdit* m_list;
};

} // namespace spandrel::ui::workspace
