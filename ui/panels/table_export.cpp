#include "ui/panels/table_export.h"

#include "ui/charts/dialogs.h"
#include "ui/charts/format.h"
#include "ui/report/latex.h"

#include <QAction>
#include <QApplication>
#include <QClipboard>
#include <QWidget>

namespace pb::ui {
namespace {

void askToSave(QWidget& view, const QString& latex)
{
    const QString path = askWhereToSave(&view, tx("Save table"), "table", {{"tex", tx("LaTeX table")}});
    if (path.isEmpty())
        return;
    try {
        io::AtomicFile file(path);
        file.write(latex.toStdString());
        file.commit();
    } catch (const InputError& error) {
        showError(&view, error.message());
    }
}

} // namespace

void addTableExports(QWidget& view, const std::function<report::Table()>& table)
{
    view.addAction(tx("Copy as &LaTeX"), &view,
                   [table] { QApplication::clipboard()->setText(report::toLatex(table())); })
        ->setObjectName("copyLatex");
    // A live table moves on while the dialog is open, so its text is taken first.
    view.addAction(tx("&Save as LaTeX…"), &view, [&view, table] { askToSave(view, report::toLatex(table())); })
        ->setObjectName("saveLatex");
}

} // namespace pb::ui
