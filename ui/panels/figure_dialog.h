#pragma once

#include "ui/charts/figure.h"
#include "ui/panels/setting_controls.h"

#include <QDialog>

class QComboBox;
class QFormLayout;
class QLabel;

namespace pb::ui {

class Note;

/// Shows charts as they will be in a paper, and saves them. The style is the project's.
class FigureDialog : public QDialog {
public:
    /// It opens on the panel `chosen`, or else on all of them.
    FigureDialog(Session& session, std::vector<charts::FigurePanel> panels, std::optional<int> chosen, QWidget* parent);

    [[nodiscard]] charts::Figure figure() const;

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    void addPresets(QFormLayout& form);
    [[nodiscard]] project::FigureStyle fittedTo(double widthMm, int perRow) const;
    void choosePreset(double widthMm, int perRow);
    /// Offers the larger preset if the charts that were chosen do not fit.
    void makeRoom();
    void takeOffer(project::Project& project);
    void follow();
    void askToSave();

    Session& m_session;
    std::vector<charts::FigurePanel> m_panels;
    QComboBox* m_chart;
    QLabel* m_preview;
    Note* m_note;
    /// Shown in the place of the project's style, which it becomes only once the user changes something.
    std::optional<project::FigureStyle> m_offer;
    SettingControls m_controls{m_session, [this](project::Project& project) { takeOffer(project); }};
};

/// Opens the dialog on the charts that are in view within `page`, with `chosen` first if it is one of them.
void exportFigure(Session& session, QWidget& page, const QWidget* chosen = nullptr);

} // namespace pb::ui
