#pragma once

#include "core/analyses/compliance/device/plan.h"
#include "core/io/phasors/phasor_file.h"

namespace pb::analyses {

/// One phasor of a device's file, in the plan's volts and by reporting instant. Instant n is n/rate seconds on the
/// device's clock.
class ReturnedPhasors {
public:
    struct Report {
        estimators::Outcome outcome = estimators::Failure::NotReported;
        bool isSynchronised = true;
        std::optional<double> latencyS;
        double lateS = 0; ///< of its stamp, against the reporting instant
    };

    /// Reads the file. Throws InputError, also if it is of another system, a faster rate, or no voltage.
    ReturnedPhasors(const DeviceFile& file, const DevicePlan& plan, double ratio);

    [[nodiscard]] const io::PhasorFile& file() const { return *m_file; }
    [[nodiscard]] const io::PhasorDevice& device() const { return *m_device; }
    /// The file's name, and the phasor's if the file has several.
    [[nodiscard]] std::string label() const;
    [[nodiscard]] const std::vector<Message>& warnings() const { return m_warnings; }

    /// From the first frame to the last, less any silence at either end, where nothing was being played.
    [[nodiscard]] std::int64_t firstInstant() const { return m_firstInstant; }
    [[nodiscard]] std::int64_t lastInstant() const { return m_lastInstant; }

    /// Empty if no frame is stamped with it.
    [[nodiscard]] std::optional<Report> at(std::int64_t instant) const;
    /// For each second that has one, a valid phasor from near its middle.
    [[nodiscard]] std::map<std::int64_t, dsp::Complex> midSeconds() const;

private:
    /// The reporting instant nearest to a frame's stamp, and how much later than that the stamp is.
    struct Stamp {
        std::int64_t instant = 0;
        double lateS = 0;
    };

    [[nodiscard]] Stamp stampOf(std::size_t frame) const;
    void requireFits(const DevicePlan& plan, double ratio);
    void placeFrames();
    void findEnds(double voltageV);

    io::PhasorFilePtr m_file;
    std::size_t m_number = 1;
    const io::PhasorDevice* m_device = nullptr;
    const io::PhasorChannel* m_channel = nullptr;
    io::FrameTimes m_times;
    int m_rate = 0;
    double m_nominalHz = 0;
    double m_voltsPerUnit = 1;
    std::vector<std::pair<std::int64_t, std::size_t>> m_frames; ///< instant and frame, rising
    std::int64_t m_firstInstant = 0;
    std::int64_t m_lastInstant = 0;
    std::vector<Message> m_warnings;
};

} // namespace pb::analyses
