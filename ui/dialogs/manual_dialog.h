#pragma once

#include <QCoreApplication>
#include <QDialog>

namespace spandrel::ui::dialogs {

/// The pages of docs/, which are built into the program.
class ManualDialog : public QDialog {
    Q_DECLARE_TR_FUNCTIONS(ManualDialog)

public:
    /// Shows the window's one manual, beside which drawing goes on.
    static void showFor(QWidget& window);

private:
    explicit ManualDialog(QWidget& window);
};

} // namespace spandrel::ui::dialogs
