#pragma once

#include "core/engine/runner.h"
#include "core/engine/source.h"
#include "core/engine/thread_pool.h"

#include <map>

namespace pb::engine::stream {

/// What a virtual PMU plays.
struct Programme {
    Source source;
    estimators::Spec estimator;
    int reportRate = 0;

    bool operator==(const Programme&) const = default;
};

/// Runs an estimator a little ahead of a stream, on a thread of its own. Second 0 is the one of the signal's clock in
/// which the signal starts. A scenario goes on for ever, and a recording starts again on the second after its end.
class Feed {
public:
    using Second = std::vector<estimators::Outcome>; ///< one for each report

    /// What is known once the estimator has given its first second.
    struct Traits {
        double latencyS = 0;
        std::vector<Message> notes;
    };

    /// Throws InputError if the source has no samples, or too few for the rate.
    explicit Feed(Programme programme);
    ~Feed();
    Feed(const Feed&) = delete;
    Feed& operator=(const Feed&) = delete;

    [[nodiscard]] const Programme& programme() const { return m_programme; }

    // These never wait, and are empty until the answer is there. They throw InputError once the estimator has failed.
    [[nodiscard]] std::optional<Traits> traits() const;
    /// Earlier seconds are given up.
    [[nodiscard]] std::optional<Second> take(std::int64_t second);

    /// Asks the thread to end, and says whether it has; the destructor then has nothing to wait for.
    bool retire();

private:
    void work();
    void runAhead(Runner& runner);

    Programme m_programme;
    Progress m_progress;
    mutable std::mutex m_mutex;
    std::condition_variable m_wake;
    std::optional<Traits> m_traits;
    std::map<std::int64_t, Second> m_ready;
    std::int64_t m_wanted = 0;
    Message m_failure;
    bool m_ended = false;
    ThreadPool m_thread; ///< last, so that its work has ended before anything else goes
};

/// After how many seconds a Feed starts a recording again; empty for a scenario.
[[nodiscard]] std::optional<std::int64_t> repeatsAfterS(const Source& source);

} // namespace pb::engine::stream
