#include "ui/panels/estimator_list_model.h"

#include "ui/charts/format.h"
#include "ui/panels/swatch.h"
#include "ui/session/session.h"

#include <QFileInfo>

namespace pb::ui {

using estimators::Family;

EstimatorListModel::EstimatorListModel(Session& session, QObject* parent)
    : QAbstractListModel(parent), m_session(session)
{
    connect(&session, &Session::changed, this, &EstimatorListModel::follow);
    follow();
}

void EstimatorListModel::search(const QString& words)
{
    m_words = words.split(u' ', Qt::SkipEmptyParts);
    follow();
}

bool EstimatorListModel::isFound(const QString& text) const
{
    return std::ranges::all_of(m_words, [&](const QString& word) { return text.contains(word, Qt::CaseInsensitive); });
}

std::vector<EstimatorListModel::Row> EstimatorListModel::rowsOf(Family family) const
{
    const std::vector<project::EstimatorEntry>& entries = m_session.project().estimators;
    const QString title = translated(nameOf(family));
    std::vector<Row> rows;
    int members = 0;
    int ticked = 0;
    for (std::size_t i = 0; i < entries.size(); ++i) {
        const project::EstimatorEntry& entry = entries[i];
        const estimators::Method& method = entry.spec.method();
        if (method.family != family)
            continue;
        ++members;
        ticked += entry.enabled ? 1 : 0;
        const QString label = qs(entry.namedSpec().label());
        const QString what = qs(entry.spec.label()) + ": " + translated(method.name);
        if (isFound(QStringList{label, what, qs(method.name.text()), title}.join(u' '))) {
            rows.push_back({.kind = Row::Kind::Estimator,
                            .text = label,
                            .toolTip = what + u'\n' + translated(method.summary) + u'\n' + qs(method.source),
                            .entry = i,
                            .colour = entry.colour,
                            .ticked = entry.enabled});
        }
    }
    if (!rows.empty())
        rows.insert(rows.begin(), {.text = title, .count = QString("%1/%2").arg(ticked).arg(members)});
    return rows;
}

void EstimatorListModel::follow()
{
    const project::Project& project = m_session.project();
    std::vector<Row> rows;
    if (project.usesRecording && project.recording && project.recording->device) {
        const project::DeviceChoice& device = *project.recording->device;
        if (const QString text = tx("device: %1", QFileInfo(device.path).fileName()); isFound(text))
            rows.push_back({.kind = Row::Kind::Device, .text = text, .colour = device.colour, .ticked = true});
    }
    for (const Family family : estimators::families)
        std::ranges::move(rowsOf(family), std::back_inserter(rows));

    const bool aloneChanged = std::exchange(m_alone, project.shownAlone()) != project.shownAlone();
    const auto isSameTrace = [](const Row& a, const Row& b) { return a.kind == b.kind && a.entry == b.entry; };
    if (!std::ranges::equal(rows, m_rows, isSameTrace)) {
        beginResetModel();
        m_rows = std::move(rows);
        endResetModel();
    } else if (!rows.empty() && (rows != m_rows || aloneChanged)) {
        m_rows = std::move(rows);
        emit dataChanged(index(0), index(rowCount({}) - 1));
    }
}

QModelIndex EstimatorListModel::indexOf(std::size_t entry) const
{
    const auto row = std::ranges::find_if(
        m_rows, [&](const Row& each) { return each.kind == Row::Kind::Estimator && each.entry == entry; });
    return row != m_rows.end() ? index(static_cast<int>(row - m_rows.begin())) : QModelIndex();
}

int EstimatorListModel::rowCount(const QModelIndex& parent) const
{
    return parent.isValid() ? 0 : static_cast<int>(m_rows.size());
}

QVariant EstimatorListModel::data(const QModelIndex& index, int role) const
{
    if (!index.isValid())
        return {};
    const Row& row = at(index.row());
    if (role == Qt::DisplayRole || role == Qt::EditRole)
        return row.text;
    if (role == Qt::CheckStateRole && row.kind == Row::Kind::Estimator)
        return row.ticked ? Qt::Checked : Qt::Unchecked;
    if (role == Qt::DecorationRole && row.kind != Row::Kind::Heading)
        return swatch(charts::Ink::series(row.colour), row.ticked && m_alone && m_alone != row.colour);
    return role == Qt::ToolTipRole ? plainToolTip(row.toolTip) : QVariant();
}

Qt::ItemFlags EstimatorListModel::flags(const QModelIndex& index) const
{
    if (!index.isValid() || at(index.row()).kind == Row::Kind::Heading)
        return Qt::NoItemFlags;
    const Qt::ItemFlags usable = Qt::ItemIsEnabled | Qt::ItemIsSelectable;
    return at(index.row()).kind == Row::Kind::Device ? usable : usable | Qt::ItemIsUserCheckable | Qt::ItemIsEditable;
}

bool EstimatorListModel::setData(const QModelIndex& index, const QVariant& value, int role)
{
    if (!flags(index).testFlag(Qt::ItemIsEditable) || (role != Qt::CheckStateRole && role != Qt::EditRole))
        return false;
    const Row row = at(index.row());
    // Pasted text may have line breaks and other control characters.
    QString name = value.toString().simplified();
    name.removeIf([](QChar each) { return each.category() == QChar::Other_Control; });
    m_session.edit([&](project::Project& project) {
        if (row.entry >= project.estimators.size())
            return;
        if (role == Qt::CheckStateRole)
            project.setEnabled(row.entry, value.toInt() == Qt::Checked);
        else if (name != row.text.left(estimators::longestName))
            project.rename(row.entry, name.left(estimators::longestName).toStdString());
    });
    return true;
}

} // namespace pb::ui
