#pragma once

#include "core/engine/stream/dump_file.h"
#include "core/engine/stream/history.h"
#include "core/engine/stream/status.h"

namespace pb::engine::stream {

/// A live stream taken in: counted, kept for a while, and recorded if that is asked for. Its memory does not grow.
class Receiver final : private Client::Listener {
public:
    /// Starts to connect, and with a `path` to record. Throws InputError, before it connects, as record() does.
    /// `keptS` is the most that recent() can give.
    explicit Receiver(Target target, const QString& path = {}, double keptS = History::longestS);

    /// From the configuration in force, or the first to come. A failure of the disk ends the recording, but not the
    /// stream. Throws InputError if the file cannot be made.
    void record(const QString& path);
    void stopRecording();
    /// Both the stream and the recording.
    void stop();

    [[nodiscard]] Status status() const;
    /// Once the stream has stopped, it stays as it was at the last frame.
    [[nodiscard]] Recent recent(std::size_t phasor, double spanS) const;

private:
    void takeConfiguration(const c37118::Configuration& configuration, std::string_view frames) override;
    void takeData(c37118::Frame frame, std::span<const c37118::PmuData> pmus, const Arrival& arrival) override;
    void takeOther(c37118::Frame frame) override;
    void caughtUp() override;
    /// Calls it on the dump, if there is one.
    void save(void (DumpFile::*step)());

    Status m_status; ///< all that the client and the tally do not hold
    std::string m_configurationFrames;
    double m_firstDataS = 0;
    double m_lastDataS = 0;
    Tally m_tally;
    History m_history;
    std::optional<DumpFile> m_dump;
    Client m_client;
};

} // namespace pb::engine::stream
