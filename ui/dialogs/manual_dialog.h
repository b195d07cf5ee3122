#pragma once

#include <QCoreApplication>
#include <QDialog>

namespace spandrel::ui::dialogs {

/// The pages of docs/, which are built into the program, in the order of docs/README.md.
class ManualDialog : public QDialog {
    Q_DECLARE_TR_FUNCTIONS(ManualDialog)

public:
    /// Shows the window's one manual, beside which drawing goes on.
    static void showFor(QWidget& window);

private:
    explicit ManualDialog(QWidget& window);
};

} // namespace spandrel::ui::dialogs
