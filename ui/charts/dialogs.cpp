#include "ui/charts/dialogs.h"

#include "ui/charts/format.h"

#include <QFileDialog>
#include <QMessageBox>

#include <algorithm>

namespace pb::ui {
namespace {

QString filtersFor(const QString& kindName, const QString& patterns)
{
    return kindName + " (" + patterns + u' ' + patterns.toUpper() + ");;" + tx("All files") + " (*)";
}

} // namespace

SaveChoice askWhereAndHowToSave(QWidget* parent, const QString& title, const QString& suggestedName,
                                const std::vector<FileKind>& kinds)
{
    QStringList filters;
    for (const FileKind& kind : kinds)
        filters << kind.name + " (*." + kind.extension + u')';
    QFileDialog dialog(parent, title);
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setNameFilters(filters);
    dialog.setDefaultSuffix(kinds.front().extension);
    dialog.selectFile(suggestedName + u'.' + kinds.front().extension);
    QObject::connect(&dialog, &QFileDialog::filterSelected, &dialog, [&](const QString& filter) {
        dialog.setDefaultSuffix(kinds[std::max<qsizetype>(filters.indexOf(filter), 0)].extension);
    });
    if (dialog.exec() != QDialog::Accepted)
        return {};
    return {dialog.selectedFiles().value(0),
            static_cast<std::size_t>(std::max<qsizetype>(filters.indexOf(dialog.selectedNameFilter()), 0))};
}

QString askWhatToOpen(QWidget* parent, const QString& title, const QString& kindName, const QString& patterns)
{
    return QFileDialog::getOpenFileName(parent, title, {}, filtersFor(kindName, patterns), nullptr,
                                        QFileDialog::HideNameFilterDetails);
}

QStringList askWhichToOpen(QWidget* parent, const QString& title, const QString& kindName, const QString& patterns)
{
    return QFileDialog::getOpenFileNames(parent, title, {}, filtersFor(kindName, patterns), nullptr,
                                         QFileDialog::HideNameFilterDetails);
}

void showError(QWidget* parent, const Message& message)
{
    auto* box = new QMessageBox(QMessageBox::Warning, "PhasorBench", {}, QMessageBox::Ok, parent);
    box->setTextFormat(Qt::PlainText);
    box->setText(translated(message));
    box->setAttribute(Qt::WA_DeleteOnClose);
    box->open();
}

} // namespace pb::ui
