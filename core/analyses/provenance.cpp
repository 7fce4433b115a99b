#include "core/analyses/provenance.h"

#include "core/engine/plugins/program.h"
#include "core/io/scenario_file.h"

#include <algorithm>

namespace pb::analyses {
namespace {

constexpr int resultVersion = 1;

void addPhasorsAlone(QJsonObject& object, const engine::Source& source)
{
    QJsonArray channels;
    for (const engine::PhasorsPtr& channel : source.phasors())
        channels.append(QJsonObject{{"index", static_cast<qint64>(channel->number)},
                                    {"name", io::toJson(channel->name)},
                                    {"unit", io::toJson(channel->unit)}});
    object["files"] = readsJson(readsOf(&source, {}));
    object["channels"] = channels;
    object["sample_rate_hz"] = QJsonValue();
    if (source.nominalHz() == 0)
        object["nominal_hz"] = QJsonValue();
}

} // namespace

std::string programVersion()
{
    return PHASORBENCH_VERSION;
}

QJsonObject resultHeader(const std::string& format)
{
    QJsonObject header = io::formatHeader(format, resultVersion);
    header["program_version"] = io::toJson(programVersion());
    return header;
}

QJsonObject resultHeader(const std::string& format, const engine::Source& source, const std::vector<Message>& warnings)
{
    QJsonObject root = resultHeader(format);
    root["source"] = sourceJson(source);
    root["warnings"] = io::toJson(warnings);
    return root;
}

std::vector<io::FileRead> readsOf(const engine::Source* source, const std::vector<estimators::Spec>& specs)
{
    std::vector<io::FileRead> reads;
    if (source != nullptr) {
        if (source->recording())
            reads = source->recording()->reads;
        for (const engine::PhasorsPtr& device : source->phasors()) {
            if (std::ranges::count(reads, device->read.path, &io::FileRead::path) > 0)
                continue;
            reads.push_back(device->read);
            std::ranges::copy(device->otherReads, std::back_inserter(reads));
        }
    }
    for (const estimators::Spec& spec : specs) {
        if (const engine::plugins::Program* program = engine::plugins::Program::of(spec))
            std::ranges::copy(program->reads(), std::back_inserter(reads));
    }
    return reads;
}

QJsonObject readJson(const io::FileRead& read)
{
    return {{"path", read.path}, {"sha256", io::toJson(read.sha256)}};
}

QJsonArray readsJson(std::span<const io::FileRead> reads)
{
    QJsonArray files;
    std::ranges::transform(reads, std::back_inserter(files), readJson);
    return files;
}

QJsonObject sourceJson(const engine::Source& source)
{
    QJsonObject object{{"title", io::toJson(source.title())},
                       {"nominal_hz", source.nominalHz()},
                       {"sample_rate_hz", source.sampleRateHz()}};
    if (source.generator() != nullptr)
        object["scenario"] = io::scenarioToJson(source.generator()->scenario());
    if (const auto& recording = source.recording()) {
        QJsonArray channels;
        for (const std::size_t index : source.channels()) {
            channels.append(QJsonObject{{"index", static_cast<qint64>(index + 1)},
                                        {"name", io::toJson(recording->analogName(index))},
                                        {"unit", io::toJson(recording->analog[index].unit)}});
        }
        object["files"] = readsJson(recording->reads);
        object["channels"] = channels;
    }
    if (!source.hasSamples())
        addPhasorsAlone(object, source);
    return object;
}

} // namespace pb::analyses
