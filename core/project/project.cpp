#include "core/project/project.h"

#include "core/estimators/registry.h"
#include "core/io/scenario_file.h"

#include <algorithm>

namespace pb::project {
namespace {

bool uses(const Project& project, int colour)
{
    return std::ranges::count(project.estimators, colour, &EstimatorEntry::colour) > 0 ||
           (project.recording && project.recording->device && project.recording->device->colour == colour);
}

} // namespace

std::vector<estimators::Spec> Project::specs() const
{
    std::vector<estimators::Spec> all;
    std::ranges::transform(estimators, std::back_inserter(all), &EstimatorEntry::spec);
    return all;
}

std::vector<estimators::Spec> Project::enabledSpecs() const
{
    std::vector<estimators::Spec> specs;
    for (const EstimatorEntry& entry : estimators) {
        if (entry.enabled)
            specs.push_back(entry.spec);
    }
    return specs;
}

std::vector<int> Project::enabledColours() const
{
    std::vector<int> colours;
    for (const EstimatorEntry& entry : estimators) {
        if (entry.enabled)
            colours.push_back(entry.colour);
    }
    return colours;
}

std::vector<int> Project::traceColours() const
{
    std::vector<int> colours = enabledColours();
    if (usesRecording && recording && recording->device)
        colours.push_back(recording->device->colour);
    return colours;
}

void Project::forgetSignal()
{
    for (const analyses::Analysis& analysis : analyses::allAnalyses()) {
        for (const io::Field<analyses::Choices>& field : analysis.fields) {
            if (field.isOfOneSignal)
                field.set(choices, field.get({}));
        }
    }
}

void Project::setNominal(double nominalHz)
{
    if (scenario.nominalHz != nominalHz)
        reportRate.reset();
    io::moveToNominal(scenario, nominalHz);
}

int Project::freeColour() const
{
    auto colour = static_cast<int>(estimators::builtInEstimators().size());
    while (uses(*this, colour))
        ++colour;
    return colour;
}

void Project::add(const estimators::Spec& spec, bool enabled)
{
    const std::vector<estimators::Spec>& builtIn = estimators::builtInEstimators();
    const auto own = static_cast<int>(
        std::ranges::find_if(builtIn, [&](const estimators::Spec& each) { return &each.method() == &spec.method(); }) -
        builtIn.begin());
    estimators.push_back({spec, enabled, own < std::ssize(builtIn) && !uses(*this, own) ? own : freeColour()});
}

Project defaultProject()
{
    Project project;
    project.scenario = io::presets().front().scenario;
    const std::vector<estimators::Spec> lineUp = estimators::defaultLineUp();
    for (const estimators::Spec& spec : estimators::builtInEstimators())
        project.add(spec, std::ranges::count(lineUp, spec) > 0);
    std::ranges::stable_sort(project.estimators, std::greater(), &EstimatorEntry::enabled);
    return project;
}

} // namespace pb::project
