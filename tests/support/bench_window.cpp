#include "tests/support/bench_window.h"

#include "ui/panels/table_view.h"
#include "ui/shell/appearance.h"

#include <QAbstractSpinBox>
#include <QApplication>
#include <QComboBox>
#include <QDropEvent>
#include <QFileDialog>
#include <QLineEdit>
#include <QListView>
#include <QMessageBox>
#include <QMimeData>
#include <QTabWidget>
#include <QTimer>

namespace pb::test {
namespace {

constexpr int patienceMs = 600'000;

void require(bool condition, const QString& what)
{
    if (!condition)
        throw std::runtime_error(what.toStdString());
}

} // namespace

BenchWindow::BenchWindow()
{
    ui::applyColourScheme(ui::ColourScheme::Light);
    m_window.resize(1366, 740);
    m_window.show();
    require(QTest::qWaitForWindowActive(&m_window), "the window did not open");
    settle();
}

ui::Page& BenchWindow::page()
{
    return dynamic_cast<ui::Page&>(*m_window.findChild<QTabWidget*>("pages")->currentWidget());
}

QObject& BenchWindow::findObject(const QString& path)
{
    const QStringList names = path.split(u'/');
    QObject* object = page().findChild<QObject*>(names.front()) != nullptr ? static_cast<QObject*>(&page()) : &m_window;
    for (const QString& name : names) {
        // Pages that are not on show may use the same name.
        const QList<QObject*> named = object->findChildren<QObject*>(name);
        const auto shown =
            std::ranges::find_if(named, [](QObject* each) { return each->property("visible").toBool(); });
        object = shown != named.end() ? *shown : named.value(0);
        require(object != nullptr, "there is no " + path);
    }
    return *object;
}

void BenchWindow::settle()
{
    const QList<ui::JobRunner*> runners =
        m_window.findChildren<ui::JobRunner*>() + m_session.findChildren<ui::JobRunner*>();
    QCoreApplication::processEvents();
    const auto isIdle = [&] { return page().isSettled() && std::ranges::none_of(runners, &ui::JobRunner::busy); };
    require(QTest::qWaitFor(isIdle, patienceMs), "the window did not settle");
}

void BenchWindow::click(const QString& path)
{
    auto& widget = find<QWidget>(path);
    require(widget.isVisible() && widget.isEnabled(), path + " cannot be clicked");
    QTest::mouseClick(&widget, Qt::LeftButton, {}, {8, widget.height() / 2});
    settle();
}

void BenchWindow::trigger(const QString& action)
{
    QAction* found = m_window.findChild<QAction*>(action);
    require(found != nullptr && found->isEnabled(), action + " cannot be triggered");
    found->trigger();
    settle();
}

void BenchWindow::type(const QString& path, const QString& text)
{
    auto& widget = find<QWidget>(path);
    widget.setFocus();
    QTest::keyClick(&widget, Qt::Key_A, Qt::ControlModifier);
    QTest::keyClicks(&widget, text);
    QTest::keyClick(&widget, Qt::Key_Return);
    settle();
}

void BenchWindow::choose(const QString& path, const QString& itemText)
{
    auto& box = find<QComboBox>(path);
    const int index = box.findText(itemText, Qt::MatchStartsWith);
    require(index >= 0, path + " does not offer " + itemText);
    box.setCurrentIndex(index);
    emit box.textActivated(box.currentText());
    emit box.activated(index);
    settle();
}

void BenchWindow::showPage(const QString& name)
{
    m_window.findChild<QTabWidget*>("pages")->setCurrentWidget(m_window.findChild<ui::Page*>(name));
    settle();
}

void BenchWindow::tick(const QString& estimator)
{
    auto& list = *m_window.findChild<QListView*>("estimators");
    const QModelIndex row =
        list.model()->match(list.model()->index(0, 0), Qt::DisplayRole, estimator, 1, Qt::MatchExactly).value(0);
    require(row.isValid(), estimator + " is not listed");
    list.scrollTo(row);
    QTest::mouseClick(list.viewport(), Qt::LeftButton, {}, {10, list.visualRect(row).center().y()});
    settle();
}

void BenchWindow::drop(const QString& file)
{
    QMimeData data;
    data.setUrls({QUrl::fromLocalFile(file)});
    QDragEnterEvent enter({50, 50}, Qt::CopyAction, &data, Qt::LeftButton, {});
    QApplication::sendEvent(&m_window, &enter);
    require(enter.isAccepted(), "the window refused the drop");
    QDropEvent dropped({50, 50}, Qt::CopyAction, &data, Qt::LeftButton, {});
    QApplication::sendEvent(&m_window, &dropped);
    settle();
}

void BenchWindow::onNextDialog(const std::function<void(QDialog&)>& answer)
{
    auto* timer = new QTimer(&m_window);
    QObject::connect(timer, &QTimer::timeout, timer, [timer, answer] {
        if (auto* dialog = qobject_cast<QDialog*>(QApplication::activeModalWidget())) {
            timer->stop();
            answer(*dialog);
        }
    });
    timer->start(10);
}

void BenchWindow::answerWithFile(const QString& path)
{
    onNextDialog([path](QDialog& dialog) {
        dialog.findChild<QLineEdit*>("fileNameEdit")->setText(path);
        dialog.accept();
    });
}

void BenchWindow::triggerWithFile(const QString& action, const QString& file)
{
    answerWithFile(file);
    trigger(action);
}

QString BenchWindow::takeMessage()
{
    auto* box = qobject_cast<QMessageBox*>(QApplication::activeModalWidget());
    if (box == nullptr)
        return {};
    QString text = box->text();
    box->close();
    m_window.activateWindow();
    return text;
}

ui::charts::ChartView& BenchWindow::chart(const QString& name)
{
    QObject& object = findObject(name);
    auto* view = qobject_cast<ui::charts::ChartView*>(&object);
    return view != nullptr ? *view : *object.findChild<ui::charts::ChartView*>();
}

std::vector<double> BenchWindow::drawn(const QString& chartName, const QString& trace)
{
    std::vector<double> values;
    for (const QPointF point : chart(chartName).drawnPoints(trace))
        values.push_back(point.y());
    return values;
}

QStringList BenchWindow::levelLabels(const QString& chartName)
{
    QStringList labels;
    for (const ui::charts::Level& level : chart(chartName).plot()->levels)
        labels << level.label;
    return labels;
}

QString BenchWindow::cell(const QString& table, const QString& row, const QString& column)
{
    const QAbstractItemModel& model = *find<QTableView>(table).model();
    for (int r = 0; r < model.rowCount(); ++r) {
        for (int c = 0; c < model.columnCount() && model.index(r, 0).data().toString() == row; ++c) {
            if (model.headerData(c, Qt::Horizontal).toString() == column)
                return model.index(r, c).data().toString();
        }
    }
    return "(no such cell)";
}

} // namespace pb::test
