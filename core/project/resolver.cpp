#include "core/project/resolver.h"

#include <QFileInfo>

namespace pb::project {
namespace {

Loaded loadPhasors(const RecordingChoice& choice, const io::Contents& contents)
{
    const io::ChannelSet& channels = choice.selection.channels;
    if (channels.size() > 1)
        throw io::errorIn(choice.path, msg("it holds phasors, of which one is chosen at a time."));
    const io::PhasorFile::Place place = contents.phasors->channel(channels.empty() ? 1 : channels.front() + 1);
    Loaded loaded{contents};
    loaded.chosenPhasors = {
        .file = contents.phasors, .channel = place.channel.number, .nominalHz = choice.selection.nominalHz};
    loaded.nominalHz = choice.selection.nominalHz ? choice.selection.nominalHz : place.device.nominalHz;
    loaded.problem =
        msg("%1 holds phasors alone, and this needs the samples of a waveform.", QFileInfo(choice.path).fileName());
    return loaded;
}

} // namespace

Loaded load(const RecordingChoice& choice, const io::Contents& contents)
{
    if (contents.phasors)
        return loadPhasors(choice, contents);
    Loaded loaded{contents};
    if (choice.device) {
        const auto file =
            std::make_shared<const io::PhasorFile>(io::readPhasorFile(choice.device->path, choice.device->mapping));
        loaded.device = std::make_shared<const io::DeviceFrames>(file->chosenFrames());
        loaded.chosenPhasors = {file, loaded.device->number};
    }
    try {
        if (!loaded.recording->analog.empty() || choice.selection.nominalHz || loaded.recording->nominalHz > 0)
            loaded.nominalHz = engine::nominalHzOf(*loaded.recording, choice.selection);
        if (loaded.chosenPhasors && !loaded.chosenPhasors->file->channel(loaded.device->number).device.nominalHz)
            loaded.chosenPhasors->nominalHz = loaded.nominalHz;
        loaded.source.emplace(loaded.recording, choice.selection);
    } catch (const InputError& error) {
        loaded.problem = error.message();
    }
    return loaded;
}

analyses::Context contextOf(const Project& project, const Loaded& loaded)
{
    analyses::Context context{project};
    context.estimators = project.enabledSpecs();
    const bool ofRecording = project.usesRecording && project.recording;
    context.nominalHz = ofRecording ? loaded.nominalHz : project.scenario.nominalHz;
    if (ofRecording && loaded.device)
        context.phasors = {loaded.device};
    if (ofRecording)
        context.phasorFile = loaded.chosenPhasors;
    try {
        if (!project.usesRecording)
            context.source.emplace(project.scenario);
        else if (!loaded.source)
            context.problem = ofRecording ? loaded.problem : noRecordingYet();
        else
            context.source =
                project.recording->playsScenario ? loaded.source->withTruth(project.scenario) : loaded.source;
    } catch (const InputError& error) {
        context.problem = error.message();
    }
    return context;
}

analyses::Context contextForWindow(const Project& project, const Loaded& loaded)
{
    analyses::Context context = contextOf(project, loaded);
    context.fillsCurves = true;
    return context;
}

Message noRecordingYet()
{
    return msg("Open a waveform or phasors, or drop a file on this window: %1.", io::formatNames(io::Content::Samples));
}

} // namespace pb::project
