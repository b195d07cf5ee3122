#pragma once

#include <QCoreApplication>
#include <QDialog>

namespace spandrel::ui::dialogs {

class AboutDialog : public QDialog {
    Q_DECLARE_TR_FUNCTIONS(AboutDialog)

public:
    explicit AboutDialog(QWidget* parent);
};

} // namespace spandrel::ui::dialogs
