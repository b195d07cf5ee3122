#pragma once

#include <QMessageBox>

namespace spandrel::ui::widgets {

/// The texts are shown as they are, never as HTML.
void showFailure(QWidget* parent, const QString& title, const QString& text);

struct Answer {
    QString text;
    QMessageBox::ButtonRole role;
};

/// The role of the answer chosen. The first is the default, and Escape gives the one with RejectRole.
QMessageBox::ButtonRole ask(QWidget* parent, const QString& title, const QString& text,
                            const std::vector<Answer>& answers);

} // namespace spandrel::ui::widgets
