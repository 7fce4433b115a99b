#include "ui/panels/estimator_list_model.h"

#include "ui/charts/format.h"
#include "ui/panels/table_view.h"
#include "ui/session/session.h"

#include <QFileInfo>

namespace pb::ui {

EstimatorListModel::EstimatorListModel(Session& session, QObject* parent)
    : QAbstractListModel(parent), m_session(session), m_entries(session.project().estimators)
{
    connect(&session, &Session::changed, this, &EstimatorListModel::follow);
}

void EstimatorListModel::follow()
{
    const std::vector<project::EstimatorEntry>& entries = m_session.project().estimators;
    const project::Project& project = m_session.project();
    const QString device = project.usesRecording && project.recording && project.recording->device
                               ? QFileInfo(project.recording->device->path).fileName()
                               : "";
    const int colour = device.isEmpty() ? 0 : project.recording->device->colour;
    if (entries.size() != m_entries.size() || device != m_device || colour != m_deviceColour) {
        beginResetModel();
        m_device = device;
        m_deviceColour = colour;
        m_entries = entries;
        endResetModel();
    } else if (entries != m_entries) {
        m_entries = entries;
        emit dataChanged(index(0), index(rowCount({}) - 1));
    }
}

int EstimatorListModel::rowCount(const QModelIndex& parent) const
{
    return parent.isValid() ? 0 : static_cast<int>(m_entries.size()) + (m_device.isEmpty() ? 0 : 1);
}

QVariant EstimatorListModel::data(const QModelIndex& index, int role) const
{
    if (!index.isValid())
        return {};
    if (index.row() == std::ssize(m_entries)) {
        if (role == Qt::DisplayRole)
            return tx("device: %1", m_device);
        return role == Qt::DecorationRole ? swatch(charts::Ink::series(m_deviceColour)) : QVariant();
    }
    const project::EstimatorEntry& entry = m_entries[index.row()];
    const estimators::Method& method = entry.spec.method();
    switch (role) {
    case Qt::DisplayRole:
        return qs(entry.spec.label());
    case Qt::CheckStateRole:
        return entry.enabled ? Qt::Checked : Qt::Unchecked;
    case Qt::DecorationRole:
        return swatch(charts::Ink::series(entry.colour));
    case Qt::ToolTipRole:
        return plainToolTip(translated(method.name) + u'\n' + translated(method.summary) + u'\n' + qs(method.source));
    default:
        return {};
    }
}

Qt::ItemFlags EstimatorListModel::flags(const QModelIndex& index) const
{
    if (index.row() == std::ssize(m_entries))
        return Qt::ItemIsEnabled | Qt::ItemIsSelectable;
    return index.isValid() ? Qt::ItemIsEnabled | Qt::ItemIsSelectable | Qt::ItemIsUserCheckable : Qt::NoItemFlags;
}

bool EstimatorListModel::setData(const QModelIndex& index, const QVariant& value, int role)
{
    if (!index.isValid() || role != Qt::CheckStateRole)
        return false;
    m_session.edit([&](project::Project& project) {
        if (index.row() < std::ssize(project.estimators))
            project.estimators[index.row()].enabled = value.toInt() == Qt::Checked;
    });
    return true;
}

} // namespace pb::ui
