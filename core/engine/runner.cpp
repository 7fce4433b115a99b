#include "core/engine/runner.h"

#include "core/engine/built_in_runners.h"
#include "core/engine/plugins/program_runner.h"
#include "core/engine/plugins/settings.h"
#include "core/estimators/sequential.h"

namespace pb::engine {

std::unique_ptr<Runner> makeRunner(const estimators::Spec& spec, const estimators::Sampling& sampling, int phases,
                                   const Progress& progress)
{
    if (const plugins::Program* program = plugins::Program::of(spec)) {
        requireUsable(sampling);
        return std::make_unique<plugins::ProgramRunner>(*program, plugins::changedValues(spec), sampling, phases,
                                                        progress);
    }
    const std::shared_ptr<const estimators::Estimator> estimator = spec.make(sampling);
    if (dynamic_cast<const estimators::SequentialEstimator*>(estimator.get()) != nullptr)
        return std::make_unique<SequentialRunner>(spec, estimator);
    return std::make_unique<WindowedRunner>(spec, estimator);
}

Message failureOf(const estimators::Spec& spec, const Message& cause)
{
    return spec.method().external ? msg("%1 failed: %2", spec.label(), cause) : cause;
}

std::string labelAmong(std::span<const estimators::Spec> specs, std::size_t index)
{
    const std::string label = specs[index].label();
    const auto twins = std::ranges::count(specs.first(index), label, &estimators::Spec::label);
    return twins > 0 ? label + " (" + std::to_string(twins + 1) + ')' : label;
}

} // namespace pb::engine
