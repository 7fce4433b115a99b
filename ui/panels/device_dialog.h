#pragma once

#include "core/io/text/table.h"
#include "core/project/project.h"
#include "ui/session/job_runner.h"

#include <QDialog>

class QDialogButtonBox;

namespace pb::ui {

class Note;

/// Asks how to read a device's table of phasors, and says at each change whether that reading works.
class DeviceDialog : public QDialog {
public:
    DeviceDialog(std::shared_ptr<const io::CsvTable> table, const io::PhasorMapping& mapping, engine::Source source,
                 QWidget* parent);

    [[nodiscard]] io::PhasorMapping mapping() const;

private:
    [[nodiscard]] QWidget* editorFor(const io::PhasorMapping::Setting& setting, const QString& value);
    void showFoundColumns();
    void check();

    std::shared_ptr<const io::CsvTable> m_table;
    engine::Source m_source;
    std::vector<std::function<QString()>> m_values; ///< one for each setting
    Note* m_status;
    QDialogButtonBox* m_buttons;
    JobRunner m_jobs{this};
};

} // namespace pb::ui
