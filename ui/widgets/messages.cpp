#include "ui/widgets/messages.h"

#include <QPushButton>

namespace spandrel::ui::widgets {

void showFailure(QWidget* parent, const QString& title, const QString& text)
{
    QMessageBox box(QMessageBox::Warning, title, text, QMessageBox::Ok, parent);
    box.setTextFormat(Qt::PlainText);
    box.exec();
}

QMessageBox::ButtonRole ask(QWidget* parent, const QString& title, const QString& text,
                            const std::vector<Answer>& answers, const QStringList& items)
{
    static constexpr qsizetype mostItems = 12;
    static constexpr qsizetype longestItem = 140;
    QString list;
    for (const QString& item : items.mid(0, mostItems))
        list += QStringLiteral("\n• ") + (item.size() > longestItem ? QString(item.left(longestItem) + u'…') : item);
    if (items.size() > mostItems)
        list += QStringLiteral("\n…");
    QMessageBox box(QMessageBox::Question, title, list.isEmpty() ? text : QString(text + u'\n' + list),
                    QMessageBox::NoButton, parent);
    if (list.contains(u'…'))
        box.setDetailedText(items.join("\n\n"));
    box.setTextFormat(Qt::PlainText);
    for (const Answer& answer : answers) {
        QPushButton* button = box.addButton(answer.text, answer.role);
        if (box.defaultButton() == nullptr)
            box.setDefaultButton(button);
    }
    box.exec();
    return box.clickedButton() != nullptr ? box.buttonRole(box.clickedButton()) : QMessageBox::RejectRole;
}

} // namespace spandrel::ui::widgets
