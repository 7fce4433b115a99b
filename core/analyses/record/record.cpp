#include "core/analyses/record/record.h"

#include "core/analyses/record/fast_part.h"
#include "core/estimators/registry.h"

#include <algorithm>

namespace pb::analyses::record {
namespace {

/// Where one phase is within a fifth of the worst that any phase gets.
struct Plateau {
    std::size_t phase = 0;
    engine::TimeSpan span;
    double height = -1;
};

/// A current is worst where it is largest, and a voltage where it is furthest from its first cycle.
Plateau plateauOf(const PhaseSet& set, bool isCurrent, engine::TimeSpan within)
{
    Plateau worst{.span = within};
    for (std::size_t phase = 0; phase < set.phases.size(); ++phase) {
        const std::vector<Cycle>& all = set.phases[phase].cycles;
        const std::span cycles(std::ranges::lower_bound(all, within.fromS, {}, &Cycle::timeS),
                               std::ranges::upper_bound(all, within.toS, {}, &Cycle::timeS));
        const auto heightOf = [&](const Cycle& cycle) { return std::abs(cycle.rms - (isCurrent ? 0 : cycles[0].rms)); };
        const auto top = std::ranges::max_element(cycles, {}, heightOf);
        if (top == cycles.end() || heightOf(*top) <= 1.05 * worst.height)
            continue;
        // What changes by under a hundredth is steady, and all of it is the plateau.
        const double least = 0.8 * heightOf(*top) - 0.01 * cycles[0].rms;
        const auto isLower = [&](const Cycle& cycle) { return heightOf(cycle) < least; };
        const auto first = std::find_if(std::make_reverse_iterator(top), cycles.rend(), isLower).base();
        const auto last = std::find_if(top, cycles.end(), isLower) - 1;
        worst = {.phase = phase, .span = {first->timeS, last->timeS}, .height = heightOf(*top)};
    }
    return worst;
}

/// The nearest time of its stretch at which the DFT, which reads a cycle to each side, has its samples.
double readableNear(double timeS, const signal::Waveform& waveform, engine::TimeSpan within)
{
    const signal::Stretch& stretch =
        waveform.stretches[waveform.stretchAt(waveform.origin.plus(std::max(timeS, within.fromS) + 1e-9))];
    const double fromS = std::max(stretch.timeOf(0).since(waveform.origin), within.fromS);
    const double toS = std::min(stretch.timeOf(stretch.size() - 1).since(waveform.origin), within.toS);
    const double marginS = std::clamp((toS - fromS) / 2, 0.0, 1.25 / waveform.nominalHz);
    return std::max(std::min(timeS, toS - marginS), fromS + marginS);
}

} // namespace

Record::Record(const CircuitRequest& request)
    : m_request(request), m_circuit(circuitOf(request)), m_onsets(onsetsIn(m_circuit))
{
    estimators::Sampling sampling = source().sampling(defaultReportRate(source()));
    sampling.reportsOnSamples = false;
    if (sampling.isFastEnough()) {
        const estimators::Spec dft = estimators::parseSpec("dft");
        m_dft.emplace(dft, dft.make(sampling));
        m_dft->prepareFor(*m_circuit.anyChannel().waveform);
    }
    m_opening = findOpening();
}

Opening Record::findOpening() const
{
    const engine::TimeSpan span = m_request.span;
    const engine::TimeSpan fast = source().recording() ? fastPartOf(source()) : span;
    engine::TimeSpan shown{std::max(fast.fromS, span.fromS), std::min(fast.toS, span.toS)};
    if (shown.fromS >= shown.toS)
        shown = span;

    const bool hasCurrent = !m_circuit.current.phases.empty();
    const Plateau fault = plateauOf(hasCurrent ? m_circuit.current : m_circuit.voltage, hasCurrent, shown);
    const double cycleS = 1 / source().nominalHz();
    const signal::Waveform& waveform = *m_circuit.anyChannel().waveform;
    const auto inside = [&](double timeS) { return readableNear(timeS, waveform, shown); };
    const auto onset = std::ranges::lower_bound(m_onsets, shown.fromS, {}, &Event::timeS);
    const bool hasOnset = onset != m_onsets.end() && onset->timeS < fault.span.fromS + cycleS;
    const double duringS = inside((fault.span.fromS + fault.span.toS) / 2);
    const double beforeS = std::min(hasOnset ? inside(onset->timeS - 1.5 * cycleS) : inside(shown.fromS), duringS);
    return {
        .shown = shown, .cursors = {beforeS, duringS}, .phase = fault.phase, .loop = phasorsAt(duringS).faultedLoop()};
}

std::vector<Event> Record::events(const std::vector<std::size_t>& digitals) const
{
    std::vector<Event> all = m_onsets;
    if (source().recording())
        std::ranges::copy(recordedEvents(*source().recording(), digitals), std::back_inserter(all));
    std::erase_if(all, [&](const Event& event) {
        return event.timeS < m_request.span.fromS || event.timeS > m_request.span.toS;
    });
    std::ranges::stable_sort(all, {}, &Event::timeS);
    return all;
}

Phasors Record::phasorsAt(double timeS) const
{
    const std::array time{source().origin().plus(timeS)};
    const auto read = [&](const PhaseSet& set) {
        Phases phases = set.blank();
        for (std::size_t k = 0; m_dft && k < phases.count; ++k)
            phases.measured[k] =
                set.phasorOf(m_dft->estimateAt(*set.phases[k].waveform, time[0]), set.whereOpen(k, time).front());
        return phases;
    };
    return {.voltage = read(m_circuit.voltage), .current = read(m_circuit.current)};
}

} // namespace pb::analyses::record
