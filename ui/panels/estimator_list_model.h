#pragma once

#include "core/project/project.h"

#include <QAbstractListModel>

namespace pb::ui {

class Session;

/// The session's estimators, each with its tick and its colour, and after them the device if one is being graded.
class EstimatorListModel : public QAbstractListModel {
public:
    EstimatorListModel(Session& session, QObject* parent);

    [[nodiscard]] int rowCount(const QModelIndex& parent) const override;
    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override;
    [[nodiscard]] Qt::ItemFlags flags(const QModelIndex& index) const override;
    bool setData(const QModelIndex& index, const QVariant& value, int role) override;

private:
    void follow();

    Session& m_session;
    std::vector<project::EstimatorEntry> m_entries;
    QString m_device;
    int m_deviceColour = 0;
};

} // namespace pb::ui
