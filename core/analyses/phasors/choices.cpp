#include "core/analyses/phasors/choices.h"

namespace pb::analyses {

const io::Fields<PhasorChoices>& PhasorChoices::fields()
{
    using C = PhasorChoices;
    static const io::Fields<C> all{
        io::field(&C::against,
                  {.key = "against", .option = againstOption(), .label = msg("Against"), .isOfOneSignal = true}),
        io::field(&C::unwraps, {.key = "unwrapped", .domain = io::Domain::flag(), .label = msg("Unwrap the angle")})};
    return all;
}

Description PhasorChoices::description()
{
    return {.id = "phasors",
            .title = msg("Phasors"),
            .command = "quality",
            .usage = "FILE [--channel N | NAME] [--against N | NAME] [--report FILE]",
            .summary = "Sum up the data quality of each device in a file of phasors, and compare two of its channels.",
            .input = Description::Input::Phasors};
}

Job PhasorChoices::job(const Context& context) const
{
    return [chosen = context.chosenPhasors(), choices = *this](engine::Progress& progress) {
        const auto inspection = std::make_shared<const Inspection>(inspect(chosen, choices.against, progress));
        return Result{.value = InspectionResult{inspection, choices.unwraps}, .warnings = inspection->warnings};
    };
}

} // namespace pb::analyses
