#include "core/io/comtrade/data.h"

#include "core/io/comtrade/rows.h"
#include "core/io/sample_memory.h"

#include <QIODevice>

#include <algorithm>

namespace pb::io {

void DataRows::requireRoomFor(std::size_t rows) const
{
    if (rows > mostValues / std::max<std::size_t>(config.recording.analog.size(), 1))
        throw errorIn(data.path, msg("it holds more than the limit of %1 million values.", mostValues / 1'000'000));
}

void DataRows::reserve(std::size_t rows)
{
    requireRoomFor(rows);
    for (AnalogChannel& channel : config.recording.analog)
        reserveSamples(channel.values, rows);
}

void DataRows::readInto(char* buffer, qint64 bytes) const
{
    if (data.device.read(buffer, bytes) != bytes)
        throw errorIn(data.path, msg("it cannot be read (%1).", data.device.errorString()));
}

Recording readComtradeData(ComtradeConfig config, const DataSection& data)
{
    DataRows read{.config = config, .data = data, .timing = RowTiming(config)};
    if (config.format == DataFormat::Ascii)
        readAsciiRows(read);
    else
        readBinaryRows(read);

    const RowTiming& timing = read.timing;
    const std::size_t rows = timing.rows();
    if (rows == 0)
        throw errorIn(data.path, msg("it holds no complete sample."));
    if (!timing.numbersAdvance() && !(timing.numbersStandStill() && rows == config.declaredSamples))
        throw errorIn(data.path, msg("the data does not match the cfg: its sample numbers do not advance by one."));
    if (rows != config.declaredSamples) {
        config.recording.warnings.push_back(msg(
            "The cfg declares %1 samples and the data holds %2; all of those are used.", config.declaredSamples, rows));
    }
    timing.finish(config.recording, data.path);
    return std::move(config.recording);
}

} // namespace pb::io
