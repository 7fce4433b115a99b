#pragma once

#include "core/analyses/context.h"

#include <QComboBox>

namespace pb::ui {

/// Chooses the channel of a file of phasors that another is held against, or none.
class AgainstBox : public QComboBox {
public:
    /// `choose` gets its number, or nothing.
    explicit AgainstBox(const std::function<void(const QString&)>& choose);

    void follow(const std::optional<analyses::ChosenPhasors>& chosen, const QString& against);

private:
    std::weak_ptr<const io::PhasorFile> m_file;
};

} // namespace pb::ui
