#include "core/estimators/registry.h"

#include "core/input_error.h"
#include "core/text.h"

#include <set>

namespace pb::estimators {

// Each is defined in the file of its method.
Method dftMethod();
Method twlsMethod();
Method twlsTrackedMethod();
Method taylorOscillationMethod();
Method twoWindowDftMethod();
Method phaseDifferenceMethod();
Method ieeePMethod();
Method ieeeMMethod();
Method ipdftMethod();
Method iterativeIpdftMethod();
Method adaptiveTaylorMethod();
Method dsogiPllMethod();
Method boxcarMethod();
Method taylorFourierMethod();
Method delayedIpdftMethod();
Method matrixPencilMethod();
Method cosineMethod();
Method mimicDftMethod();
Method taylorKalmanMethod();
Method zeroCrossingMethod();

namespace {

Spec listed(Method method, Family family)
{
    method.family = family;
    return Spec(std::make_shared<const Method>(std::move(method)));
}

} // namespace

const std::vector<Spec>& builtInEstimators()
{
    static const std::vector<Spec> specs{
        listed(dftMethod(), Family::Dft),
        listed(twlsMethod(), Family::Fit),
        listed(twlsTrackedMethod(), Family::Fit),
        listed(taylorOscillationMethod(), Family::Fit),
        listed(twoWindowDftMethod(), Family::Dft),
        listed(phaseDifferenceMethod(), Family::Dft),
        listed(ieeePMethod(), Family::Demodulator),
        listed(ieeeMMethod(), Family::Demodulator),
        listed(ipdftMethod(), Family::Dft),
        listed(iterativeIpdftMethod(), Family::Dft),
        listed(adaptiveTaylorMethod(), Family::Fit),
        listed(dsogiPllMethod(), Family::Tracker),
        listed(boxcarMethod(), Family::Demodulator),
        listed(taylorFourierMethod(), Family::Fit),
        listed(delayedIpdftMethod(), Family::Dft),
        listed(matrixPencilMethod(), Family::Fit),
        listed(cosineMethod(), Family::Relay),
        listed(mimicDftMethod(), Family::Relay),
        listed(taylorKalmanMethod(), Family::Tracker),
        listed(zeroCrossingMethod(), Family::Relay),
    };
    return specs;
}

std::vector<Spec> defaultLineUp()
{
    return {parseSpec("dft"),
            parseSpec("twls"),
            parseSpec("twls-tracked"),
            parseSpec("taylor-oscillation"),
            parseSpec("two-window-dft"),
            parseSpec("phase-difference"),
            parseSpec("adaptive-taylor")};
}

namespace {

Spec findMethod(std::string_view id)
{
    std::vector<std::string> ids;
    for (const Spec& spec : builtInEstimators()) {
        if (spec.method().id == lowerAscii(id))
            return spec;
        ids.push_back(spec.method().id);
    }
    throw InputError(
        msg("There is no estimator %1. The estimators are %2, and your own as python:FILE, lib:FILE or exec:COMMAND.",
            inQuotes(id), join(ids, ", ")));
}

} // namespace

Spec parseSpec(std::string_view text)
{
    const std::size_t colon = text.find(':');
    Spec spec = findMethod(trimmed(text.substr(0, colon)));
    if (colon == std::string_view::npos)
        return spec;

    std::set<std::string_view> seen;
    for (const std::string_view setting : split(text.substr(colon + 1), ',')) {
        const std::vector<std::string_view> parts = split(setting, '=');
        if (parts.size() != 2)
            throw InputError(msg("%1: expected key=value, not %2.", spec.method().id, inQuotes(setting)));
        if (!seen.insert(parts[0]).second)
            throw InputError(msg("%1: %2 is set twice.", spec.method().id, inQuotes(parts[0])));
        spec = spec.with(parts[0], parts[1]);
    }
    return spec;
}

} // namespace pb::estimators
