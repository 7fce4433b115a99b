#include "core/project/project.h"

#include "core/estimators/registry.h"
#include "core/io/scenario_file.h"
#include "core/text.h"

#include <algorithm>

namespace pb::project {
namespace {

bool uses(const Project& project, int colour)
{
    return std::ranges::count(project.estimators, colour, &EstimatorEntry::colour) > 0 ||
           (project.recording && project.recording->device && project.recording->device->colour == colour);
}

void showAll(Project& project)
{
    project.of<analyses::ComparisonChoices>().alone = analyses::ComparisonChoices().alone;
}

/// With " (2)", " (3)" and so on after it, and cut short between two characters to make room for that.
std::string numbered(std::string_view name, int number)
{
    const QString suffix = QString(" (%1)").arg(number);
    const std::u32string whole = QString::fromUtf8(name.data(), std::ssize(name)).toStdU32String();
    return (QString::fromStdU32String(whole.substr(0, estimators::longestName - suffix.size())) + suffix).toStdString();
}

} // namespace

const io::Fields<ScoreOrder>& ScoreOrder::fields()
{
    static const io::Fields<ScoreOrder> all{
        io::field(&ScoreOrder::column, {.key = "sort_by"}),
        io::field(&ScoreOrder::descending, {.key = "descending", .domain = io::Domain::flag()})};
    return all;
}

std::vector<estimators::Spec> Project::specs() const
{
    std::vector<estimators::Spec> all;
    std::ranges::transform(estimators, std::back_inserter(all), &EstimatorEntry::namedSpec);
    return all;
}

std::vector<estimators::Spec> Project::enabledSpecs() const
{
    std::vector<estimators::Spec> specs;
    for (const EstimatorEntry& entry : estimators) {
        if (entry.enabled)
            specs.push_back(entry.namedSpec());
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
    if (enabled)
        showAll(*this);
}

void Project::remove(std::size_t estimator)
{
    setEnabled(estimator, false);
    estimators.erase(estimators.begin() + static_cast<std::ptrdiff_t>(estimator));
}

void Project::setEnabled(std::size_t estimator, bool enabled)
{
    EstimatorEntry& entry = estimators.at(estimator);
    // Whoever ticks an estimator wants to see it, and one that is unticked would leave the charts empty.
    if (enabled || shownAlone() == entry.colour)
        showAll(*this);
    entry.enabled = enabled;
}

void Project::rename(std::size_t estimator, std::string_view name)
{
    EstimatorEntry& entry = estimators.at(estimator);
    const std::string before = entry.namedSpec().label();
    const std::string wanted = trimmed(name) == entry.spec.label() ? "" : entry.spec.named(name).name();
    // The reference is chosen by its label, or by the word "device".
    const auto isTaken = [&](const std::string& label) {
        return label == "device" || std::ranges::any_of(estimators, [&](const EstimatorEntry& other) {
                   return &other != &entry && other.namedSpec().label() == label;
               });
    };
    QString& reference = of<analyses::ComparisonChoices>().reference;
    const auto first = std::ranges::find_if(
        estimators, [&](const EstimatorEntry& each) { return each.enabled && each.namedSpec().label() == before; });
    const bool isReference = reference.toStdString() == before && (first == estimators.end() || &*first == &entry);
    entry.name = wanted;
    for (int number = 2; isTaken(entry.name); ++number)
        entry.name = numbered(wanted, number);
    if (isReference)
        reference = QString::fromStdString(entry.namedSpec().label());
}

void Project::recolour(int from, int to)
{
    const auto exchange = [=](int& colour) {
        if (colour == from || colour == to)
            colour = colour == from ? to : from;
    };
    for (EstimatorEntry& entry : estimators)
        exchange(entry.colour);
    if (recording && recording->device)
        exchange(recording->device->colour);
    exchange(of<analyses::ComparisonChoices>().alone);
}

std::optional<int> Project::shownAlone() const
{
    const int alone = of<analyses::ComparisonChoices>().alone;
    return std::ranges::count(traceColours(), alone) > 0 ? std::optional(alone) : std::nullopt;
}

void Project::toggleAlone(int colour)
{
    if (shownAlone() == colour) {
        showAll(*this);
        return;
    }
    of<analyses::ComparisonChoices>().alone = colour;
    if (const auto entry = std::ranges::find(estimators, colour, &EstimatorEntry::colour); entry != estimators.end())
        entry->enabled = true;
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
