#pragma once

#include "core/analyses/command_line.h"

#include <QJsonArray>
#include <QJsonObject>

/// What it takes to repeat a result.
namespace pb::analyses {

[[nodiscard]] std::string programVersion();

/// The start of every JSON result: its format, that format's version, and the program's.
[[nodiscard]] QJsonObject resultHeader(const std::string& format);
/// The same, with the source and the warnings.
[[nodiscard]] QJsonObject resultHeader(const std::string& format, const engine::Source& source,
                                       const std::vector<Message>& warnings);

/// The files that a source and the user's own estimators came from. `source` may be null.
[[nodiscard]] std::vector<io::FileRead> readsOf(const engine::Source* source,
                                                const std::vector<estimators::Spec>& specs);
[[nodiscard]] QJsonObject readJson(const io::FileRead& read);
[[nodiscard]] QJsonArray readsJson(std::span<const io::FileRead> reads);

/// The whole scenario, or the recording's files with their checksums and channels.
[[nodiscard]] QJsonObject sourceJson(const engine::Source& source);

} // namespace pb::analyses
