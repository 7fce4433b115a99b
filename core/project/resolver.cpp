#include "core/project/resolver.h"

#include "core/io/formats.h"

namespace pb::project {

Loaded load(const RecordingChoice& choice, std::shared_ptr<const io::Recording> recording)
{
    Loaded loaded{std::move(recording)};
    if (choice.device)
        loaded.device =
            std::make_shared<const io::DeviceFrames>(io::readDeviceFrames(choice.device->path, choice.device->mapping));
    try {
        if (!loaded.recording->analog.empty() || choice.selection.nominalHz || loaded.recording->nominalHz > 0)
            loaded.nominalHz = engine::nominalHzOf(*loaded.recording, choice.selection);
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

Message noRecordingYet()
{
    return msg("Open a %1 recording, or drop one on this window.", io::formatNames(io::Content::Samples));
}

} // namespace pb::project
