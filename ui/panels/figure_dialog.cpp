#include "ui/panels/figure_dialog.h"

#include "ui/charts/dialogs.h"
#include "ui/charts/format.h"
#include "ui/panels/guarded.h"
#include "ui/panels/widgets.h"

#include <QBoxLayout>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QPushButton>
#include <QSplitter>

namespace pb::ui {
namespace {

using project::FigureStyle;

constexpr double rowMm = 45;
constexpr double legendMm = 15;
/// What a journal's page has room for, beside a caption.
constexpr double tallestPresetMm = 220;

/// Which child it lies in of the page's outermost splitter; 0 without one.
int sideOf(const QWidget& widget, const QWidget& page)
{
    const auto* splitter = page.findChild<QSplitter*>();
    for (int i = 0; splitter != nullptr && i < splitter->count(); ++i) {
        if (splitter->widget(i)->isAncestorOf(&widget))
            return i;
    }
    return 0;
}

} // namespace

FigureDialog::FigureDialog(Session& session, std::vector<charts::FigurePanel> panels, std::optional<int> chosen,
                           QWidget* parent)
    : QDialog(parent), m_session(session), m_panels(std::move(panels)),
      m_chart(described(new QComboBox, "chart", tx("Chart"))),
      m_preview(described(new QLabel, "preview", tx("Preview"))), m_note(described(new Note, "note", {}))
{
    setObjectName("figure");
    setWindowTitle(tx("Export a figure"));
    m_chart->addItem(tx("All charts in view"));
    for (const charts::FigurePanel& panel : m_panels)
        m_chart->addItem(panel.title);
    m_chart->setCurrentIndex(chosen.value_or(-1) + 1);
    m_chart->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    m_chart->setMinimumContentsLength(18);
    m_preview->setAlignment(Qt::AlignCenter);
    m_preview->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    m_preview->setBackgroundRole(QPalette::Mid);
    m_preview->setAutoFillBackground(true);

    auto* form = new QFormLayout;
    form->addRow(tx("Chart"), m_chart);
    addPresets(*form);
    m_controls.addRows<FigureStyle>(*form);
    form->addRow(m_note);
    auto* buttons = new QDialogButtonBox;
    buttons->addButton(described(new QPushButton(tx("&Save…")), "save", tx("Save")), QDialogButtonBox::AcceptRole);
    buttons->addButton(tx("Close"), QDialogButtonBox::RejectRole);
    auto* side = new QVBoxLayout;
    side->addLayout(form, 1);
    side->addWidget(buttons);
    auto* row = new QHBoxLayout(this);
    row->addWidget(m_preview, 1);
    row->addLayout(side);

    connect(buttons, &QDialogButtonBox::accepted, this, &FigureDialog::askToSave);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(m_chart, &QComboBox::currentIndexChanged, this, &FigureDialog::makeRoom);
    connect(&session, &Session::changed, this, &FigureDialog::follow);
    resize(1080, 620);
    makeRoom();
}

void FigureDialog::addPresets(QFormLayout& form)
{
    auto* one = described(new QPushButton(tx("&One column")), "oneColumn", tx("One column"));
    auto* two = described(new QPushButton(tx("&Two columns")), "twoColumns", tx("Two columns"));
    auto* row = new QHBoxLayout;
    for (QPushButton* button : {one, two}) {
        button->setAutoDefault(false);
        row->addWidget(button);
    }
    form.addRow(row);
    connect(one, &QPushButton::clicked, this, [this] { choosePreset(project::oneColumnMm, 1); });
    connect(two, &QPushButton::clicked, this, [this] { choosePreset(project::twoColumnsMm, 2); });
}

FigureStyle FigureDialog::fittedTo(double widthMm, int perRow) const
{
    const int rows = (static_cast<int>(figure().panels.size()) + perRow - 1) / perRow;
    FigureStyle style = m_session.project().figure;
    style.widthMm = widthMm;
    style.heightMm = std::min(rows * rowMm + legendMm, tallestPresetMm);
    style.perRow = perRow;
    return style;
}

void FigureDialog::choosePreset(double widthMm, int perRow)
{
    m_session.edit([&](project::Project& project) {
        takeOffer(project);
        project.figure = fittedTo(widthMm, perRow);
    });
}

void FigureDialog::makeRoom()
{
    m_offer.reset();
    if (figure().isCramped() && figure().panels.size() > 1)
        m_offer = fittedTo(project::twoColumnsMm, 2);
    follow();
}

void FigureDialog::takeOffer(project::Project& project)
{
    if (!m_offer)
        return;
    project.figure = *m_offer;
    m_offer.reset();
    // The edit may lead back to the style that the project had, and the session then announces nothing.
    QMetaObject::invokeMethod(this, &FigureDialog::follow, Qt::QueuedConnection);
}

charts::Figure FigureDialog::figure() const
{
    const int chosen = m_chart->currentIndex() - 1;
    return {.panels = chosen < 0 ? m_panels : std::vector{m_panels[chosen]},
            .style = m_offer.value_or(m_session.project().figure)};
}

void FigureDialog::resizeEvent(QResizeEvent* event)
{
    QDialog::resizeEvent(event);
    follow();
}

void FigureDialog::follow()
{
    const charts::Figure shown = figure();
    project::Project styled = m_session.project();
    styled.figure = shown.style;
    m_controls.show(styled);
    const QSizeF room = (QSizeF(m_preview->size()) - QSizeF(24, 24)).expandedTo({50, 50}) * devicePixelRatioF();
    const double dotsPerMm = std::min(room.width() / shown.style.widthMm, room.height() / shown.style.heightMm);
    QImage image = shown.image(25.4 * dotsPerMm);
    image.setDevicePixelRatio(devicePixelRatioF());
    m_preview->setPixmap(QPixmap::fromImage(image));
    if (shown.isCramped())
        m_note->show(tx("The charts are too small to read. Choose one chart, or a size above."), report::Tone::Caution);
    else
        m_note->show(tx("Text is 8 points at this size. Lines differ in their dashes, so they also print in grey."));
}

void FigureDialog::askToSave()
{
    const QString path =
        askWhereToSave(this, tx("Save figure"), "figure",
                       {{"pdf", tx("PDF document")}, {"svg", tx("SVG image")}, {"png", tx("PNG image")}});
    if (path.isEmpty())
        return;
    guarded(this, [&] {
        figure().save(path);
        accept();
    });
}

void exportFigure(Session& session, QWidget& page, const QWidget* chosen)
{
    std::vector<QWidget*> widgets;
    std::ranges::copy_if(page.findChildren<QWidget*>(), std::back_inserter(widgets), [](QWidget* each) {
        return each->isVisible() && dynamic_cast<charts::PanelSource*>(each) != nullptr;
    });
    // In reading order, a splitter's sides one after the other. Neighbours' tops may differ by a heading.
    std::ranges::stable_sort(widgets, {}, [&](const QWidget* each) {
        const QPoint corner = each->mapTo(&page, QPoint());
        return std::tuple(sideOf(*each, page), corner.y() / 40, corner.x());
    });
    std::vector<charts::FigurePanel> panels;
    std::optional<int> first;
    for (QWidget* each : widgets) {
        if (std::optional<charts::FigurePanel> panel = dynamic_cast<charts::PanelSource&>(*each).panel()) {
            first = each == chosen ? static_cast<int>(panels.size()) : first;
            panels.push_back(std::move(*panel));
        }
    }
    if (panels.empty())
        showError(page.window(), msg("This page shows no chart yet."));
    else
        FigureDialog(session, std::move(panels), first, page.window()).exec();
}

} // namespace pb::ui
