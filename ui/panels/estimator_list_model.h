#pragma once

#include "core/project/project.h"

#include <QAbstractListModel>

namespace pb::ui {

class Session;

/// The session's estimators under the headings of their families, each with its tick, its colour and its name. Before
/// them comes the device, if one is being graded.
class EstimatorListModel : public QAbstractListModel {
public:
    struct Row {
        enum class Kind { Heading, Estimator, Device };

        Kind kind = Kind::Heading;
        QString text;
        QString toolTip;
        QString count;         ///< of a heading: how many of its family are ticked
        std::size_t entry = 0; ///< of an estimator: its position in the project
        int colour = 0;
        bool ticked = false;

        bool operator==(const Row&) const = default;
    };

    EstimatorListModel(Session& session, QObject* parent);

    /// Leaves the estimators that have every word in their name, their method's name or their family.
    void search(const QString& words);

    [[nodiscard]] const Row& at(int row) const { return m_rows.at(row); }
    /// Invalid while the search hides it.
    [[nodiscard]] QModelIndex indexOf(std::size_t entry) const;

    [[nodiscard]] int rowCount(const QModelIndex& parent) const override;
    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override;
    [[nodiscard]] Qt::ItemFlags flags(const QModelIndex& index) const override;
    bool setData(const QModelIndex& index, const QVariant& value, int role) override;

private:
    [[nodiscard]] std::vector<Row> rowsOf(estimators::Family family) const;
    [[nodiscard]] bool isFound(const QString& text) const;
    void follow();

    Session& m_session;
    QStringList m_words;
    std::vector<Row> m_rows;
    std::optional<int> m_alone;
};

} // namespace pb::ui
