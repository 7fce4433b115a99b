#pragma once

#include "core/io/comtrade/writer.h"
#include "core/io/phasors/phasor_file.h"

#include <variant>

/// The table of file formats. Reading, writing, file dialogs, drops, help and messages all follow from it.
namespace pb::io {

/// What a file holds: one of the two.
struct Contents {
    std::shared_ptr<const Recording> recording;
    PhasorFilePtr phasors;
};

/// What a format cannot do is null, or empty.
struct Format {
    std::string name;
    QStringList extensions; ///< in lower case, without the dot

    /// Whether a file that starts so is of this format. It decides where the name does not.
    bool (*recognises)(const QByteArray& head) = nullptr;
    /// For a format of several files: those that exist of the one that `path` names.
    QStringList (*filesOf)(const QString& path) = nullptr;

    // These throw InputError.
    Recording (*readSamples)(const QString& path, const ReadOptions& options) = nullptr;
    /// In the place of that, for a format that may hold phasors. It gives what the options ask for, if they do.
    std::variant<Recording, PhasorFile> (*readEither)(const QString& path, const ReadOptions& options,
                                                      const PhasorMapping& mapping) = nullptr;
    void (*writeSamples)(const QString& path, const signal::Waveform& waveform, const std::string& description,
                         const ComtradeOptions& options) = nullptr;
    QStringList writtenExtensions;

    /// False if a sampling rate or a unit of time may have to come from the user.
    bool statesItsTiming = true;
};

[[nodiscard]] const std::vector<Format>& formats();

/// By the extension, or by the files that go by that name without one. Null if there is none.
[[nodiscard]] const Format* formatNamedBy(const QString& path);
/// By its name, or else by its first bytes. Throws InputError, listing the formats that hold `content`.
[[nodiscard]] const Format& formatOf(const QString& path, Content content);
/// Null unless samples can be written under that name.
[[nodiscard]] const Format* formatToWrite(const QString& path);

/// Such as "COMTRADE or CSV".
[[nodiscard]] Message formatNames(Content content);
/// Such as "*.cfg *.csv".
[[nodiscard]] QString filePatterns(Content content);
/// Those that samples can be written with, such as ".cfg, .csv".
[[nodiscard]] QString writtenExtensions();

/// `path`, and the other files of its record.
[[nodiscard]] QStringList filesOf(const QString& path);

// In whichever format the file has. These throw InputError.
[[nodiscard]] Contents readContents(const QString& path, const ReadOptions& options = {},
                                    const PhasorMapping& mapping = {});
[[nodiscard]] PhasorFile readPhasorFile(const QString& path, const PhasorMapping& mapping = {});
/// The channel that the mapping chooses, or else the first.
[[nodiscard]] DeviceFrames readDeviceFrames(const QString& path, const PhasorMapping& mapping);

} // namespace pb::io
