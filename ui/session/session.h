#pragma once

#include "core/engine/phasor_set.h"
#include "core/project/project.h"
#include "ui/session/job_runner.h"

namespace pb::ui {

/// What stands in the place of a recording until one is open.
[[nodiscard]] Message noRecordingYet();

/// The set-up that the window shows, with its source made ready. Panels edit it and pages follow it.
class Session : public QObject {
    Q_OBJECT

public:
    /// A recording as far as it could be prepared.
    struct Loaded {
        std::shared_ptr<const io::Recording> recording;
        io::ChannelSurvey survey;
        std::optional<engine::Source> source;
        Message problem; ///< why there is no source
        std::shared_ptr<const engine::PhasorProbe> probe;
        std::shared_ptr<const io::DeviceFrames> device;
    };

    explicit Session(QObject* parent = nullptr);

    [[nodiscard]] const project::Project& project() const { return m_project; }
    /// Empty while the set-up cannot be analysed; problem() then says why.
    [[nodiscard]] const std::optional<engine::Source>& source() const { return m_source; }
    [[nodiscard]] const Message& problem() const { return m_problem; }
    [[nodiscard]] const Loaded& loaded() const { return m_loaded; }
    /// There is a source().
    [[nodiscard]] analyses::ComparisonSettings comparisonSettings() const;
    [[nodiscard]] double nominalHz() const;
    [[nodiscard]] int reportRate() const;
    [[nodiscard]] bool isLoading() const { return m_jobs.busy(); }

    /// A change that needs a file read takes effect once that has succeeded; if it fails, what was open stays open.
    /// Quick changes with the same `gesture`, such as the steps of a slider, undo as one.
    void edit(const std::function<void(project::Project&)>& change, const QString& gesture = {});
    void openRecording(const QString& path, const io::ReadOptions& options = {});

    /// `then` is called once it has taken effect, and not if it fails.
    void openProject(project::Project project, std::function<void()> then);
    /// Everywhere, also in what can be undone; it is no step itself.
    void replaceEstimator(const estimators::Spec& stale, const estimators::Spec& fresh);

    [[nodiscard]] bool canUndo() const { return !m_past.empty(); }
    [[nodiscard]] bool canRedo() const { return !m_future.empty(); }
    void undo();
    void redo();

signals:
    void changed();
    void recordingOpened(const QString& path);
    void failed(const pb::Message& message);
    /// The file is ambiguous; opening it again with that option would settle it.
    void optionNeeded(const pb::project::RecordingChoice& choice, const pb::io::OptionNeeded& need);

private:
    enum class Step { Edit, Undo, Redo };

    void request(project::Project wanted, Step step, const QString& gesture);
    void adopt(project::Project project, Step step, const QString& gesture);
    void keepWhatIsOpen();

    project::Project m_project;
    std::optional<project::Project> m_pending;
    bool m_readsAfresh = false; ///< opening a file again reads it again, since it may have changed
    std::function<void()> m_whenOpen;
    Loaded m_loaded;
    std::optional<engine::Source> m_source;
    Message m_problem;

    std::vector<project::Project> m_past;
    std::vector<project::Project> m_future;
    QString m_gesture;
    QElapsedTimer m_sinceEdit;
    JobRunner m_jobs{this};
};

} // namespace pb::ui
