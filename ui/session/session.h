#pragma once

#include "core/engine/phasor_set.h"
#include "core/project/resolver.h"
#include "ui/session/job_runner.h"

namespace pb::ui {

class Connection;
class Serving;

/// The set-up that the window shows, with its source made ready. Panels and pages edit it, and follow it.
class Session : public QObject {
    Q_OBJECT

public:
    /// With what only the window shows of a recording.
    struct Loaded : project::Loaded {
        io::ChannelSurvey survey;
        std::shared_ptr<const engine::PhasorProbe> probe;
    };

    /// The file that a set-up belongs to.
    struct Document {
        QString path; ///< empty if it has not been saved
        project::Project saved;
    };

    enum class Opening {
        AsChosen,
        MayAsk, ///< whether a doubtful table is a waveform, and whether phasors are to replace the open recording
    };

    explicit Session(QObject* parent = nullptr);

    [[nodiscard]] const project::Project& project() const { return m_now.project; }
    [[nodiscard]] const analyses::Context& context() const { return m_context; }
    /// Empty while the set-up cannot be analysed; the context then says why.
    [[nodiscard]] const std::optional<engine::Source>& source() const { return m_context.source; }
    [[nodiscard]] const Loaded& loaded() const { return m_loaded; }
    [[nodiscard]] double nominalHz() const;
    [[nodiscard]] int reportRate() const;
    [[nodiscard]] bool isLoading() const { return m_jobs.busy(); }

    /// These two go on whichever page is in view, and outlive a window. Only the user starts either.
    [[nodiscard]] Connection& connection() const { return *m_connection; }
    [[nodiscard]] Serving& serving() const { return *m_serving; }

    /// Undoing the opening of a project goes back to the earlier document too, so that Save cannot mix them up.
    [[nodiscard]] const QString& path() const { return m_now.document->path; }
    [[nodiscard]] bool isModified() const { return !path().isEmpty() && m_now.document->saved != project(); }
    void markSaved(const QString& path);

    /// A change that needs a file read takes effect once that has succeeded; if it fails, what was open stays open.
    /// Quick changes with the same `gesture`, such as the steps of a slider, undo as one.
    void edit(const std::function<void(project::Project&)>& change, const QString& gesture = {});
    /// Changes choices in passing, as pointing at a chart does. It is no step that can be undone.
    void amend(const std::function<void(analyses::Choices&)>& change);
    /// A waveform or phasors.
    void openFile(project::RecordingChoice choice, Opening opening = Opening::MayAsk);
    /// `then` is called once it has taken effect, and not if it fails or is undone first.
    void openProject(project::Project project, Document document, std::function<void()> then);
    /// Every use of that method, also in what can be undone; it is no step itself. Each keeps the settings that were
    /// changed, as far as `fresh` takes them.
    void replaceEstimator(const estimators::Spec& stale, const estimators::Spec& fresh);

    /// The trace under the pointer, by its position in the palette. It is no part of the set-up.
    [[nodiscard]] std::optional<int> pointedAt() const { return m_pointedAt; }
    void pointAt(std::optional<int> colour);

    [[nodiscard]] bool canUndo() const { return !m_past.empty() || isAwaitingAnEdit(); }
    [[nodiscard]] bool canRedo() const { return !m_future.empty() && !isAwaitingAnEdit(); }
    /// While a change waits for its file, that is what is undone.
    void undo();
    void redo();

signals:
    void changed();
    /// What can be undone, the path, or whether it is modified.
    void stateChanged();
    void pointedAtChanged();
    void recordingOpened(const QString& path);
    /// By openFile(), and not with a project, which says itself where the user was looking.
    void fileOpened();
    void failed(const pb::Message& message);
    /// The file is ambiguous; opening it again with that option would settle it.
    void optionNeeded(const pb::project::RecordingChoice& choice, const pb::io::OptionNeeded& need);
    /// The file holds phasors, which could be graded against the open recording. Nothing has changed yet.
    void phasorsOffered(const pb::project::RecordingChoice& choice, const pb::io::PhasorFilePtr& phasors);

private:
    enum class Step { Edit, Undo, Redo };

    struct State {
        project::Project project;
        std::shared_ptr<Document> document;
    };

    struct Change {
        State wanted;
        Step step = Step::Edit;
        QString gesture;
        bool readsAfresh = false; ///< opening a file again reads it again, since it may have changed
        std::function<void()> then;
        Opening opening = Opening::AsChosen;
    };

    [[nodiscard]] bool isAwaitingAnEdit() const { return m_pending && m_pending->step == Step::Edit; }
    /// A further edit of the change that is waiting, or else of the set-up.
    [[nodiscard]] Change nextEdit() const;
    void request(Change change);
    void adopt(Change change);
    void record(const Change& change);
    void keepWhatIsOpen();

    State m_now;
    std::optional<Change> m_pending;
    Loaded m_loaded;
    analyses::Context m_context;
    std::optional<int> m_pointedAt;

    std::vector<State> m_past;
    std::vector<State> m_future;
    QString m_gesture;
    QElapsedTimer m_sinceEdit;
    Connection* m_connection;
    Serving* m_serving;
    JobRunner m_jobs{this};
};

} // namespace pb::ui
