#include "ui/panels/estimator_form.h"

#include "core/engine/plugins/program.h"
#include "core/text.h"
#include "ui/charts/format.h"
#include "ui/panels/widgets.h"

#include <QFormLayout>
#include <QLineEdit>
#include <QRegularExpressionValidator>

namespace pb::ui {
namespace {

using estimators::Parameter;

constexpr int rowsInView = 3; ///< the most settings of a built-in method; a user's further ones scroll

bool declaresItsSettings(const estimators::Spec& spec)
{
    using engine::plugins::Program;
    const Program* program = Program::of(spec);
    return program != nullptr && program->kind() != Program::Kind::Command;
}

} // namespace

EstimatorForm::EstimatorForm(QWidget* before, Change change)
    : m_before(before), m_change(std::move(change)), m_form(new QFormLayout(new QWidget(this))),
      m_rowHeight(QComboBox().sizeHint().height())
{
    m_form->setContentsMargins(2, 0, 0, 0);
    m_form->setVerticalSpacing(2);
    setWidget(m_form->parentWidget());
    setWidgetResizable(true);
    setFrameShape(NoFrame);
    setFocusPolicy(Qt::NoFocus);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Fixed);
}

QSize EstimatorForm::sizeHint() const
{
    return {0, rowsInView * m_rowHeight + (rowsInView - 1) * m_form->verticalSpacing()};
}

QWidget* EstimatorForm::makeChoice(const Parameter& parameter)
{
    const auto& choice = std::get<Parameter::Choice>(parameter.kind);
    auto* box = new QComboBox;
    box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    box->setMinimumContentsLength(4);
    for (const std::string& option : choice.options)
        box->addItem(qs(option), qs(option));
    const auto take = [this, box, key = parameter.key] {
        m_change(m_shown->method(), key, box->currentText().toStdString());
    };
    connect(box, &QComboBox::textActivated, this, take);
    if (choice.takesAnyWord) {
        box->setEditable(true);
        box->setCompleter(nullptr);
        box->setValidator(new QRegularExpressionValidator(QRegularExpression("[^,]*"), box));
        connect(box->lineEdit(), &QLineEdit::editingFinished, this, take);
    }
    return box;
}

QWidget* EstimatorForm::makeNumber(const Parameter& parameter)
{
    const auto* real = std::get_if<Parameter::Real>(&parameter.kind);
    const auto* whole = std::get_if<Parameter::Whole>(&parameter.kind);
    auto* box = real != nullptr ? new NumberBox(real->lowest, real->highest, translated(parameter.unit))
                                : new NumberBox(whole->lowest, whole->highest, translated(parameter.unit), true);
    // Qt rounds a value to its box's decimals, and a user's setting may be of any size.
    if (real != nullptr && !parameter.hasLimits())
        box->setDecimals(std::numeric_limits<double>::max_exponent10);
    box->setStepType(QAbstractSpinBox::DefaultStepType);
    box->setSingleStep(real != nullptr ? real->step : 1);
    connect(box, &NumberBox::valueChanged, this,
            [this, key = parameter.key](double value) { m_change(m_shown->method(), key, toText(value)); });
    return box;
}

void EstimatorForm::build(const estimators::Method& method)
{
    for (const Parameter& parameter : method.parameters) {
        QWidget* editor =
            std::holds_alternative<Parameter::Choice>(parameter.kind) ? makeChoice(parameter) : makeNumber(parameter);
        described(editor, "setting." + qs(parameter.key), translated(parameter.label), translated(parameter.help));
        editor->setFixedHeight(m_rowHeight);
        // A user's setting may have a name of any length.
        auto* label = new QLabel(
            fontMetrics().elidedText(editor->accessibleName(), Qt::ElideMiddle, 20 * fontMetrics().averageCharWidth()));
        label->setTextFormat(Qt::PlainText);
        label->setToolTip(plainToolTip(editor->accessibleName() + u'\n' + translated(parameter.help)));
        label->setBuddy(editor);
        m_form->addRow(label, editor);
        QWidget::setTabOrder(m_editors.empty() ? m_before : m_editors.back(), editor);
        m_editors.push_back(editor);
    }
    if (method.parameters.empty()) {
        m_noSettings = described(new Note, "noSettings", {});
        m_noSettings->setAlignment(Qt::AlignTop);
        m_form->addRow(m_noSettings);
    }
}

void EstimatorForm::clear()
{
    // A box that is removed while it has the focus would report its text, as if it had been edited.
    for (const QWidget* editor : std::exchange(m_editors, {})) {
        editor->disconnect(this);
        for (const QLineEdit* line : editor->findChildren<QLineEdit*>())
            line->disconnect(this);
    }
    m_noSettings = nullptr;
    while (m_form->rowCount() > 0)
        m_form->removeRow(0);
}

void EstimatorForm::show(const estimators::Spec* spec, bool isTicked)
{
    if (spec == nullptr || !m_shown || &m_shown->method() != &spec->method()) {
        clear();
        if (spec != nullptr)
            build(spec->method());
    }
    m_shown = spec != nullptr ? std::optional(*spec) : std::nullopt;
    if (spec != nullptr && m_noSettings != nullptr)
        m_noSettings->show(!isTicked && declaresItsSettings(*spec)
                               ? tx("Any settings that it has show once it is ticked and has run.")
                               : tx("It has no settings."));
    for (std::size_t i = 0; spec != nullptr && i < m_editors.size(); ++i) {
        const std::string value = estimators::valueText(spec->value(spec->method().parameters[i].key));
        if (auto* box = qobject_cast<QComboBox*>(m_editors[i]))
            selectData(*box, qs(value), qs(value));
        else
            dynamic_cast<NumberBox&>(*m_editors[i]).showValue(parseNumber(value).value());
    }
}

} // namespace pb::ui
