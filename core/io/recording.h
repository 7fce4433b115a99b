#pragma once

#include "core/io/files.h"
#include "core/signal/instant.h"

#include <QStringList>

#include <optional>

namespace pb::io {

struct Option;
template <typename Owner>
struct Field;

/// Limits on what is read, far above real use, so that a wrong or hostile file cannot exhaust memory.
inline constexpr int mostChannels = 20'000;
inline constexpr std::size_t mostValues = 1'000'000'000; ///< samples × analog channels

enum class Side { AsRecorded, Primary, Secondary };
enum class Content { Samples, Phasors };

struct AnalogChannel {
    std::string name; ///< may be empty
    std::string phase;
    std::string circuit;
    std::string unit;
    double skewS = 0;
    Side side = Side::AsRecorded; ///< which side of its transformer the values are on, if the file says
    double primaryOverSecondary = 1;
    std::vector<double> values; ///< in `unit`; NaN where missing
};

struct DigitalChannel {
    std::string name;
    bool first = false;               ///< the state at the first sample
    std::vector<std::size_t> changes; ///< the samples at which it flips
    std::string phase;
};

/// Samples that follow each other at one rate, or at one that drifts.
struct Segment {
    std::size_t first = 0;
    std::size_t count = 0;
    double startS = 0;
    double rateHz = 0;          ///< the mean, if it drifts
    std::vector<double> timesS; ///< of each sample if the rate drifts, else empty

    [[nodiscard]] double timeS(std::size_t index) const
    {
        return timesS.empty() ? startS + static_cast<double>(index) / rateHz : timesS[index];
    }
    [[nodiscard]] double endS() const { return timeS(count - 1); }
};

/// What the user may have to say about a file that does not say it itself.
struct ReadOptions {
    QString encoding;
    std::optional<double> sampleRateHz; ///< for a CSV file without a time column
    std::optional<double> timeUnitS;    ///< of a CSV file's time column
    std::optional<char> decimalMark;
    /// A checksum takes several times as long as reading a binary record, so whoever will quote none may skip it.
    InputFile::Checksum checksum = InputFile::Checksum::Taken;
    std::optional<Content> content; ///< for a file whose headings mislead
    QString columns;                ///< of a waveform's table, such as "3=time,4=unused"
    QString svId;                   ///< of the one stream of sampled values to read from a capture

    [[nodiscard]] static const std::vector<Field<ReadOptions>>& fields();
    bool operator==(const ReadOptions&) const = default;
};

/// A waveform file as it was read. Times are seconds from the first sample.
struct Recording {
    QString path;
    ReadOptions options;
    QStringList files; ///< every file that the samples came from
    std::string station;
    std::string device;
    std::optional<int> revision;
    std::string format;
    QString encoding;
    std::string headerText;
    double nominalHz = 0; ///< 0 if the file does not say

    /// The recorder's clock at the first sample. With a date, the seconds count from 1970 on that clock.
    signal::Instant clock;
    std::string start; ///< the same in ISO 8601, or empty if the file has no readable date
    std::optional<int> utcOffsetS;
    std::optional<double> triggerS;

    std::vector<Segment> segments;
    std::vector<AnalogChannel> analog;
    std::vector<DigitalChannel> digital;
    /// What was repaired or guessed.
    std::vector<Message> warnings;
    std::vector<FileRead> reads; ///< `files`, as they were then
    double timeDoubtS = 0;       ///< how far a sample's time may be off, for all that the file says

    [[nodiscard]] std::size_t samples() const { return segments.back().first + segments.back().count; }
    [[nodiscard]] double durationS() const { return segments.back().endS(); }
    [[nodiscard]] double timeS(std::size_t sample) const;
    /// The channel's name, or "Channel N" if it has none. `index` counts from 0.
    [[nodiscard]] std::string analogName(std::size_t index) const;
};

/// The file is ambiguous, and one answer from the user would settle it.
class OptionNeeded : public InputError {
public:
    enum class Option { SampleRate, TimeUnit, DecimalMark, Nominal, Columns };

    OptionNeeded(const InputError& error, Option option) : InputError(error), m_option(option) {}
    [[nodiscard]] Option option() const { return m_option; }

private:
    Option m_option;
};

/// In any format of formats.h; a COMTRADE record goes by any of its files or their common name. Throws InputError.
[[nodiscard]] Recording readRecording(const QString& path, const ReadOptions& options = {});

struct ChannelStatistics {
    std::optional<double> min; ///< these three are empty if every value is missing
    std::optional<double> max;
    std::optional<double> rms;
    std::size_t missing = 0;
};

[[nodiscard]] ChannelStatistics statisticsOf(const AnalogChannel& channel);

} // namespace pb::io
