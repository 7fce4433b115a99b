#pragma once

#include "core/engine/stream/receiver.h"
#include "ui/session/network_thread.h"

namespace pb::ui {

/// The window's connection to a device. The stream is taken in on a thread of its own, and this holds the latest look
/// at it. Each call takes effect soon, and changed() then follows.
class Connection : public QObject {
    Q_OBJECT

public:
    explicit Connection(QObject* parent);
    ~Connection() override;

    void open(const engine::stream::Target& target);
    void close();
    void record(const QString& path);
    void stopRecording();
    /// Which part of the stream recent() is to hold.
    void follow(std::size_t phasor, double spanS);

    [[nodiscard]] const engine::stream::Status& status() const { return m_status; }
    [[nodiscard]] const engine::stream::Recent& recent() const { return m_recent; }

signals:
    void changed();
    /// The stream goes on.
    void recordingFailed(const pb::Message& problem);

private:
    using Step = std::function<void(std::optional<engine::stream::Receiver>&)>;
    /// On the other thread, followed by a look.
    void take(Step step);
    void adopt(engine::stream::Status status, engine::stream::Recent recent);

    engine::stream::Status m_status;
    engine::stream::Recent m_recent;
    std::size_t m_phasor = 0;
    double m_spanS = 0;
    int m_awaited = 0;
    QTimer m_poll;
    std::optional<engine::stream::Receiver> m_receiver; ///< only the other thread touches it
    NetworkThread m_thread;                             ///< last, so that it has ended before anything else goes
};

} // namespace pb::ui
