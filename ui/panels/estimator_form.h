#pragma once

#include "core/estimators/method.h"

#include <QScrollArea>

class QFormLayout;

namespace pb::ui {

class Note;

/// The settings of one estimator. It is as tall for one as for another, so that choosing one moves nothing around it.
class EstimatorForm : public QScrollArea {
public:
    using Change = std::function<void(const estimators::Method&, const std::string& key, const std::string& value)>;

    /// Its controls come after `before` in the tab order.
    EstimatorForm(QWidget* before, Change change);

    /// Null for none. A program that is not ticked has not been asked for its settings.
    void show(const estimators::Spec* spec, bool isTicked);

    [[nodiscard]] QSize sizeHint() const override;
    [[nodiscard]] QSize minimumSizeHint() const override { return sizeHint(); }

private:
    [[nodiscard]] QWidget* makeChoice(const estimators::Parameter& parameter);
    [[nodiscard]] QWidget* makeNumber(const estimators::Parameter& parameter);
    void build(const estimators::Method& method);
    void clear();

    QWidget* m_before;
    Change m_change;
    QFormLayout* m_form;
    int m_rowHeight;
    std::optional<estimators::Spec> m_shown; ///< keeps alive the method that the form was built for
    std::vector<QWidget*> m_editors;
    Note* m_noSettings = nullptr; ///< in the place of editors
};

} // namespace pb::ui
