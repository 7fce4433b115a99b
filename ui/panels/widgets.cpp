#include "ui/panels/widgets.h"

#include "core/text.h"
#include "ui/charts/format.h"
#include "ui/panels/icons.h"
#include "ui/report/tones.h"

#include <QApplication>
#include <QBoxLayout>
#include <QButtonGroup>
#include <QPainter>
#include <QPushButton>
#include <QWheelEvent>

#include <cmath>

namespace pb::ui {

NumberBox::NumberBox(double lowest, double highest, const QString& unit, bool whole)
{
    setDecimals(whole ? 0 : 10);
    setRange(lowest, highest);
    setSuffix(unit.isEmpty() || unit == u"°" ? unit : u' ' + unit);
    setStepType(whole ? DefaultStepType : AdaptiveDecimalStepType);
    setKeyboardTracking(false);
    setCorrectionMode(CorrectToNearestValue);
    setFocusPolicy(Qt::StrongFocus);
    setAlignment(Qt::AlignRight);
}

void NumberBox::showValue(double value)
{
    const QSignalBlocker blocker(this);
    if (value != this->value())
        setValue(value);
}

QString NumberBox::textFromValue(double value) const
{
    return qs(toText(value));
}

std::optional<double> NumberBox::parse(const QString& text) const
{
    const QString number = text.endsWith(suffix()) ? text.chopped(suffix().size()) : text;
    return parseNumber(QString(number).replace(u',', u'.').toStdString());
}

double NumberBox::valueFromText(const QString& text) const
{
    return std::clamp(parse(text).value_or(value()), minimum(), maximum());
}

QValidator::State NumberBox::validate(QString& text, int& /*position*/) const
{
    const std::optional<double> number = parse(text);
    return number && *number >= minimum() && *number <= maximum() ? QValidator::Acceptable : QValidator::Intermediate;
}

QSize NumberBox::sizeHint() const
{
    return {fontMetrics().horizontalAdvance("00000" + suffix()) + 28, QDoubleSpinBox::sizeHint().height()};
}

QSize NumberBox::minimumSizeHint() const
{
    return {fontMetrics().horizontalAdvance("000") + 28, sizeHint().height()};
}

void NumberBox::wheelEvent(QWheelEvent* event)
{
    if (hasFocus())
        QDoubleSpinBox::wheelEvent(event);
    else
        event->ignore();
}

Note::Note(bool oneLine)
{
    setTextFormat(Qt::PlainText);
    setWordWrap(!oneLine);
    QSizePolicy policy = sizePolicy();
    policy.setHorizontalPolicy(QSizePolicy::Ignored);
    setSizePolicy(policy);
}

void Note::show(const QString& text, report::Tone tone)
{
    setText(text);
    if (!wordWrap())
        setToolTip(plainToolTip(text));
    m_tone = tone;
    recolour();
}

void Note::recolour()
{
    const QColor colour = colourOf(m_tone, charts::Theme::of(QApplication::palette()));
    if (palette().color(QPalette::WindowText) == colour)
        return;
    QPalette own;
    own.setColor(QPalette::WindowText, colour);
    setPalette(own);
}

void Note::changeEvent(QEvent* event)
{
    QLabel::changeEvent(event);
    if (event->type() == QEvent::PaletteChange)
        recolour();
}

void Note::paintEvent(QPaintEvent* event)
{
    if (wordWrap())
        QLabel::paintEvent(event);
    else
        QPainter(this).drawText(contentsRect(), static_cast<int>(alignment()),
                                fontMetrics().elidedText(text(), Qt::ElideRight, contentsRect().width()));
}

Segments::Segments() : m_group(new QButtonGroup(this))
{
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->setSpacing(0);
    connect(m_group, &QButtonGroup::idClicked, this, &Segments::chosen);
}

QToolButton* Segments::add(int id, const QString& text, const QString& toolTip)
{
    auto* added = new QToolButton;
    added->setText(text);
    added->setToolTip(plainToolTip(toolTip));
    added->setCheckable(true);
    added->setAutoRaise(true);
    added->setChecked(m_group->buttons().isEmpty());
    m_group->addButton(added, id);
    layout()->addWidget(added);
    return added;
}

int Segments::current() const
{
    return m_group->checkedId();
}

void Segments::setCurrent(int id)
{
    m_group->setExclusive(false);
    for (QAbstractButton* each : m_group->buttons())
        each->setChecked(each == button(id));
    m_group->setExclusive(true);
}

QAbstractButton* Segments::button(int id) const
{
    return m_group->button(id);
}

QFont boldFont()
{
    QFont bold;
    bold.setBold(true);
    return bold;
}

QLabel* headingLabel(const QString& text)
{
    auto* label = new QLabel(text);
    label->setTextFormat(Qt::PlainText);
    label->setFont(boldFont());
    return label;
}

QToolButton* iconButton(const QString& icon, const QString& name)
{
    auto* button = described(new QToolButton, icon, name, name);
    button->setIcon(themedIcon(icon));
    button->setAutoRaise(true);
    return button;
}

QPushButton* textButton(const QString& objectName, const QString& text, const QString& help)
{
    return described(new QPushButton(text), objectName, text, help);
}

Segments* nominalButtons()
{
    auto* buttons = new Segments;
    for (const int nominalHz : {50, 60})
        buttons->add(nominalHz, QString::number(nominalHz) + " Hz", tx("Nominal frequency of the system."))
            ->setObjectName(QString("nominal.%1").arg(nominalHz));
    return buttons;
}

void describeWidget(QWidget& widget, const QString& objectName, const QString& name, const QString& help)
{
    widget.setObjectName(objectName);
    widget.setAccessibleName(name);
    widget.setAccessibleDescription(help);
    widget.setToolTip(plainToolTip(help));
}

void addLabelled(QBoxLayout& layout, QWidget* control)
{
    auto* label = new QLabel(control->accessibleName());
    label->setBuddy(control);
    label->setToolTip(control->toolTip());
    layout.addWidget(label);
    layout.addWidget(control);
    layout.addSpacing(6);
}

void selectData(QComboBox& box, const QVariant& data, const QString& text)
{
    if (box.findData(data) < 0 && !text.isEmpty())
        box.addItem(text, data);
    box.setCurrentIndex(box.findData(data));
}

void keepTabOrder(QWidget& parent)
{
    QWidget* previous = nullptr;
    for (QWidget* child : parent.findChildren<QWidget*>(Qt::FindDirectChildrenOnly)) {
        if ((child->focusPolicy() & Qt::TabFocus) == 0)
            continue;
        if (previous != nullptr)
            QWidget::setTabOrder(previous, child);
        previous = child;
    }
}

void deleteChildren(QLayout& layout)
{
    while (const std::unique_ptr<QLayoutItem> item{layout.takeAt(0)}) {
        if (QWidget* widget = item->widget()) {
            // It may be the very widget whose signal led here.
            widget->hide();
            widget->setObjectName("");
            widget->deleteLater();
        } else if (item->layout() != nullptr) {
            deleteChildren(*item->layout());
        }
    }
}

} // namespace pb::ui
