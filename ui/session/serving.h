#pragma once

#include "core/engine/stream/virtual_pmu.h"
#include "ui/session/network_thread.h"

namespace pb::ui {

class Session;

/// The window's virtual PMU, on a thread of its own. While it is on, it follows the session's source, estimator and
/// rate. It stops if its address or id changes, since the user has not said to listen there.
class Serving : public QObject {
    Q_OBJECT

public:
    explicit Serving(Session& session);
    ~Serving() override;

    void start();
    void stop();

    [[nodiscard]] bool isOn() const { return m_service.has_value(); }
    [[nodiscard]] engine::stream::ServiceStatus status() const;

signals:
    void changed();

private:
    void followSession();
    void play();
    /// On the other thread, followed by a look. An InputError from it stops the service.
    void take(std::function<void()> step);
    void adopt(engine::stream::ServiceStatus status);

    Session& m_session;
    std::optional<engine::stream::Service> m_service;
    std::optional<engine::stream::Programme> m_programme; ///< the last that was asked for
    engine::stream::ServiceStatus m_status;
    Message m_problem; ///< why the session has nothing to play
    int m_awaited = 0;
    QTimer m_poll;
    QTimer m_calm;                                   ///< lets a slider come to rest
    std::optional<engine::stream::VirtualPmu> m_pmu; ///< only the other thread touches it
    NetworkThread m_thread;                          ///< last, so that it has ended before anything else goes
};

/// The position among the session's ticked estimators of the one to serve.
[[nodiscard]] std::size_t servedEstimatorOf(const Session& session);

} // namespace pb::ui
