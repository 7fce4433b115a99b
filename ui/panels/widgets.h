#pragma once

#include "ui/report/report.h"

#include <QComboBox>
#include <QDoubleSpinBox>
#include <QLabel>
#include <QToolButton>

class QBoxLayout;
class QButtonGroup;
class QPushButton;

/// Small widgets that panels and pages share.
namespace pb::ui {

/// A number with its unit, shown without trailing zeros. The wheel changes it only while it has the focus.
class NumberBox : public QDoubleSpinBox {
public:
    NumberBox(double lowest, double highest, const QString& unit, bool whole = false);

    /// Without announcing a change, and without disturbing what the user is typing.
    void showValue(double value);

    [[nodiscard]] QString textFromValue(double value) const override;
    [[nodiscard]] double valueFromText(const QString& text) const override;
    QValidator::State validate(QString& text, int& position) const override;
    [[nodiscard]] QSize sizeHint() const override;
    [[nodiscard]] QSize minimumSizeHint() const override;

protected:
    void wheelEvent(QWheelEvent* event) override;

private:
    [[nodiscard]] std::optional<double> parse(const QString& text) const;
};

/// Plain text in one of the report's tones. It wraps, or with `oneLine` is cut short and shown whole as a tooltip.
class Note : public QLabel {
public:
    explicit Note(bool oneLine = false);
    void show(const QString& text, report::Tone tone = report::Tone::Faint);

protected:
    void changeEvent(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

private:
    void recolour();
    report::Tone m_tone = report::Tone::Faint;
};

/// A row of buttons of which one is down.
class Segments : public QWidget {
    Q_OBJECT

public:
    Segments();
    QToolButton* add(int id, const QString& text, const QString& toolTip = {});
    [[nodiscard]] int current() const;
    /// Without announcing a change.
    void setCurrent(int id);
    [[nodiscard]] QAbstractButton* button(int id) const;

signals:
    void chosen(int id);

private:
    QButtonGroup* m_group;
};

/// Bold, and otherwise whatever the widget inherits.
[[nodiscard]] QFont boldFont();
[[nodiscard]] QLabel* headingLabel(const QString& text);
[[nodiscard]] QToolButton* iconButton(const QString& icon, const QString& name);
[[nodiscard]] QPushButton* textButton(const QString& objectName, const QString& text, const QString& help = {});
/// 50 Hz and 60 Hz, with those numbers as their ids.
[[nodiscard]] Segments* nominalButtons();

/// Names a control for tests, screen readers and the pointer.
void describeWidget(QWidget& widget, const QString& objectName, const QString& name, const QString& help);

template <typename Widget>
Widget* described(Widget* widget, const QString& objectName, const QString& name, const QString& help = {})
{
    describeWidget(*widget, objectName, name, help);
    return widget;
}

/// Adds a control after a label that reads its accessible name.
void addLabelled(QBoxLayout& layout, QWidget* control);

/// Selects the item with that data, adding it as `text` if there is none. Connect to activated() to hear only the user.
void selectData(QComboBox& box, const QVariant& data, const QString& text = {});

void deleteChildren(QLayout& layout);

/// Qt puts a new control last in the window's tab order. This moves those of `parent` back together, after its first.
void keepTabOrder(QWidget& parent);

} // namespace pb::ui
