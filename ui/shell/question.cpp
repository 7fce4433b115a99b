#include "ui/shell/question.h"

#include <QPushButton>

namespace pb::ui {

QString ask(QWidget* parent, const QString& title, const QString& question, const std::vector<Reply>& replies,
            std::optional<std::size_t> usual)
{
    QMessageBox box(QMessageBox::Question, title, question, QMessageBox::NoButton, parent);
    box.setTextFormat(Qt::PlainText);
    for (std::size_t i = 0; i < replies.size(); ++i) {
        QPushButton* button = box.addButton(replies[i].text, replies[i].role);
        button->setObjectName(replies[i].name);
        box.setEscapeButton(button);
        if (i == usual.value_or(replies.size() - 1))
            box.setDefaultButton(button);
    }
    box.exec();
    return box.clickedButton() != nullptr ? box.clickedButton()->objectName() : replies.back().name;
}

} // namespace pb::ui
