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
/// `items` are listed under the text; if they are long, in short there and in full behind a button.
QMessageBox::ButtonRole ask(QWidget* parent, const QString& title, const QString& text,
                            const std::vector<Answer>& answers, const QStringList& items = {});

} // namespace spandrel::ui::widgets
