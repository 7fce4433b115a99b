#pragma once

#include "core/io/csv/contents.h"
#include "core/io/formats.h"
#include "core/project/project.h"
#include "ui/session/job_runner.h"

#include <QDialog>

class QComboBox;
class QDialogButtonBox;
class QFormLayout;

namespace pb::ui {

class ColumnTable;
class Note;

/// Asks how to read a file, and says at each change what that reading gives.
class ImportDialog : public QDialog {
public:
    /// With a `waveform`, the file is to be graded against it.
    ImportDialog(project::RecordingChoice choice, std::optional<engine::Source> waveform, QWidget* parent);

    /// The one that it was given, with its options and its mapping as chosen.
    [[nodiscard]] project::RecordingChoice choice() const;

private:
    struct Reading;
    using Set = std::function<void(const QString&)>;
    using Items = std::vector<std::pair<QString, QString>>; ///< text and value

    [[nodiscard]] static Reading read(const project::RecordingChoice& choice,
                                      const std::optional<engine::Source>& waveform);

    void addReadingOptions(const io::Format& format);
    void addMapping(const io::Format& format);
    /// A list, or a line of text if there are no `items`. It shows for a file of that content, or for any.
    QWidget* addEditor(const QString& name, const QString& label, const Items& items, const QString& value,
                       std::optional<io::Content> only, const Set& set);
    void chooseContent(io::Content content);
    void chooseRoles(const io::GivenRoles& roles);
    void check();
    void showReading(const Reading& reading);
    void showEditorsFor(io::Content content);

    struct Editor {
        QWidget* widget = nullptr;
        QFormLayout* form = nullptr;
        std::optional<io::Content> only;
    };

    project::RecordingChoice m_choice;
    std::optional<engine::Source> m_waveform;
    io::Content m_content = io::Content::Samples;
    ColumnTable* m_columns;
    std::array<QFormLayout*, 2> m_forms;
    std::vector<Editor> m_editors;
    QComboBox* m_kind = nullptr;
    QComboBox* m_phasor = nullptr;
    Note* m_status;
    QDialogButtonBox* m_buttons;
    JobRunner m_jobs{this};
};

} // namespace pb::ui
