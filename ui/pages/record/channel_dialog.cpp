#include "ui/pages/record/channel_dialog.h"

#include "ui/charts/format.h"
#include "ui/panels/widgets.h"

#include <QCheckBox>
#include <QDialogButtonBox>
#include <QGridLayout>
#include <QLineEdit>
#include <QListWidget>
#include <QPushButton>

#include <set>

namespace pb::ui {
namespace {

namespace record = analyses::record;
using analyses::RecordChoices;

QString numbered(std::size_t index, const QString& name)
{
    return QString::number(index + 1) + "  " + name;
}

QString analogText(const io::Recording& recording, std::size_t index)
{
    return numbered(index, withUnit(qs(recording.analogName(index)), qs(recording.analog[index].unit)));
}

void addTickable(QListWidget& list, const QString& text, std::size_t index, const std::vector<std::size_t>& ticked)
{
    auto* item = new QListWidgetItem(text, &list);
    item->setData(Qt::UserRole, static_cast<qulonglong>(index));
    item->setCheckState(std::ranges::count(ticked, index) > 0 ? Qt::Checked : Qt::Unchecked);
}

std::vector<std::size_t> tickedIn(const QListWidget& list)
{
    std::vector<std::size_t> ticked;
    for (int row = 0; row < list.count(); ++row) {
        if (list.item(row)->checkState() == Qt::Checked)
            ticked.push_back(list.item(row)->data(Qt::UserRole).toULongLong());
    }
    return ticked;
}

/// Those that change come first.
void listDigitals(QListWidget& list, const io::Recording& recording, const std::vector<std::size_t>& ticked)
{
    for (const std::size_t i : record::changingDigitals(recording)) {
        const QString first = QString::number(recording.timeS(recording.digital[i].changes.front()), 'f', 4);
        addTickable(list, numbered(i, tx("%1, changes at %2 s", record::digitalName(recording, i), first)), i, ticked);
    }
    for (std::size_t i = 0; i < recording.digital.size(); ++i) {
        const io::DigitalChannel& channel = recording.digital[i];
        if (channel.changes.empty())
            addTickable(list, numbered(i, tx("%1, stays %2", record::digitalName(recording, i), channel.first ? 1 : 0)),
                        i, ticked);
    }
}

QLineEdit* searchFor(const std::array<QListWidget*, 2>& lists)
{
    auto* search = described(new QLineEdit, "search", tx("Search the channels"));
    search->setPlaceholderText(search->accessibleName());
    search->setClearButtonEnabled(true);
    QObject::connect(search, &QLineEdit::textChanged, [lists](const QString& text) {
        for (QListWidget* list : lists) {
            for (int row = 0; row < list->count(); ++row)
                list->setRowHidden(row, !list->item(row)->text().contains(text, Qt::CaseInsensitive));
        }
    });
    return search;
}

} // namespace

ChannelDialog::ChannelDialog(const io::Recording& recording, Channels shown, QWidget* parent)
    : QDialog(parent), m_shown(std::move(shown)),
      m_betweenPhases(new QCheckBox(tx("The voltages are between phases: AB, BC and CA"))),
      m_others(described(new QListWidget, "others", tx("Also draw"))),
      m_digitals(described(new QListWidget, "digitals", tx("Digital channels"))),
      m_objection(described(new Note, "objection", {})),
      m_buttons(new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel))
{
    setWindowTitle(tx("Channels"));
    auto* phases = new QGridLayout;
    m_voltages = addPhases(*phases, recording, false);
    m_currents = addPhases(*phases, recording, true);
    m_betweenPhases->setObjectName("betweenPhases");
    m_betweenPhases->setChecked(m_shown.areBetweenPhases);

    for (std::size_t i = 0; i < recording.analog.size(); ++i)
        addTickable(*m_others, analogText(recording, i), i, m_shown.others);
    listDigitals(*m_digitals, recording, m_shown.digitals);
    auto* lists = new QGridLayout;
    for (QListWidget* list : {m_others, m_digitals}) {
        const int column = list == m_others ? 0 : 1;
        lists->addWidget(headingLabel(list->accessibleName()), 0, column);
        lists->addWidget(list, 1, column);
    }

    auto* column = new QVBoxLayout(this);
    column->addLayout(phases);
    column->addWidget(m_betweenPhases);
    column->addWidget(searchFor({m_others, m_digitals}));
    column->addLayout(lists, 1);
    column->addWidget(m_objection);
    column->addWidget(m_buttons);

    QPushButton* guess = m_buttons->addButton(tx("Guess again"), QDialogButtonBox::ResetRole);
    guess->setObjectName("guess");
    connect(guess, &QPushButton::clicked, this, [this] {
        m_guessesAgain = true;
        accept();
    });
    connect(m_buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(m_buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    check();
    resize(800, 540);
}

ChannelDialog::Boxes ChannelDialog::addPhases(QGridLayout& grid, const io::Recording& recording, bool ofCurrents)
{
    const io::ChannelSet& shown = ofCurrents ? m_shown.currents : m_shown.voltages;
    const record::Kind wrongKind = ofCurrents ? record::Kind::Voltage : record::Kind::Current;
    const QString title = ofCurrents ? tx("Currents") : tx("Voltages");
    const int row = ofCurrents ? 2 : 1;
    grid.addWidget(headingLabel(title), row, 0);
    Boxes boxes{};
    for (int k = 0; k < 3; ++k) {
        const QString letter = QString("ABC")[k];
        if (!ofCurrents)
            grid.addWidget(headingLabel(tx("Phase %1", letter)), 0, k + 1);
        auto* box = described(new QComboBox, (ofCurrents ? "current" : "voltage") + letter,
                              title + ", " + tx("Phase %1", letter));
        box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
        box->addItem(tx("none"), -1);
        for (std::size_t i = 0; i < recording.analog.size(); ++i) {
            if (record::baseUnitOf(recording.analog[i].unit).kind != wrongKind)
                box->addItem(analogText(recording, i), static_cast<int>(i));
        }
        selectData(*box, k < std::ssize(shown) ? static_cast<int>(shown[k]) : -1);
        connect(box, &QComboBox::currentIndexChanged, this, &ChannelDialog::check);
        grid.addWidget(box, row, k + 1);
        grid.setColumnStretch(k + 1, 1);
        boxes[k] = box;
    }
    return boxes;
}

io::ChannelSet ChannelDialog::chosenIn(const Boxes& boxes)
{
    io::ChannelSet channels;
    for (const QComboBox* box : boxes) {
        if (box->currentIndex() > 0)
            channels.push_back(box->currentData().toULongLong());
    }
    return channels;
}

void ChannelDialog::check()
{
    const io::ChannelSet voltages = chosenIn(m_voltages);
    const io::ChannelSet currents = chosenIn(m_currents);
    std::set distinct(voltages.begin(), voltages.end());
    distinct.insert(currents.begin(), currents.end());
    QString objection;
    if (distinct.empty())
        objection = tx("Choose a voltage or a current.");
    else if (voltages.size() == 2 || currents.size() == 2)
        objection = tx("Choose three phases, or one.");
    else if (distinct.size() < voltages.size() + currents.size())
        objection = tx("A channel is chosen twice.");
    m_objection->show(objection, report::Tone::Bad);
    m_buttons->button(QDialogButtonBox::Ok)->setEnabled(objection.isEmpty());
}

void ChannelDialog::applyTo(RecordChoices& choices) const
{
    const auto apply = [&](QString& text, const std::vector<std::size_t>& now, bool isUnchanged) {
        if (m_guessesAgain)
            text.clear();
        else if (!isUnchanged)
            text = RecordChoices::textOf(now);
    };
    // A guess at the voltages goes by the currents, so it could not stay as it was shown.
    const bool keepsPhases = chosenIn(m_voltages) == m_shown.voltages && chosenIn(m_currents) == m_shown.currents;
    apply(choices.voltages, chosenIn(m_voltages), keepsPhases);
    apply(choices.currents, chosenIn(m_currents), keepsPhases);
    apply(choices.others, tickedIn(*m_others), std::ranges::is_permutation(tickedIn(*m_others), m_shown.others));
    apply(choices.digitals, tickedIn(*m_digitals),
          std::ranges::is_permutation(tickedIn(*m_digitals), m_shown.digitals));
    if (m_guessesAgain)
        choices.wiring.reset();
    else if (m_betweenPhases->isChecked() != m_shown.areBetweenPhases)
        choices.wiring = m_betweenPhases->isChecked() ? record::Wiring::BetweenPhases : record::Wiring::ToEarth;
}

} // namespace pb::ui
