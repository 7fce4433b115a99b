#include "core/analyses/record/circuit.h"

#include "core/engine/dead_line.h"
#include "core/text.h"

#include <algorithm>

namespace pb::analyses::record {
namespace {

constexpr double openShare = 0.02;

Channel channelOf(const signal::Waveform& all, std::size_t phase, Kind kind)
{
    const BaseUnit unit = baseUnitOf(all.unit);
    signal::Waveform one{
        .channelNames = {all.channelNames[phase]}, .unit = unit.name, .nominalHz = all.nominalHz, .origin = all.origin};
    Channel channel{.kind = kind};
    for (const signal::Stretch& stretch : all.stretches) {
        signal::Track track = stretch.phases[phase];
        for (double& sample : track.samples)
            sample *= unit.factor;
        appendCycles(channel.cycles, track.samples, stretch.timeOf(0).since(all.origin), stretch.sampleRateHz,
                     all.nominalHz);
        one.stretches.push_back(
            {.gridOrigin = stretch.gridOrigin, .firstIndex = stretch.firstIndex, .sampleRateHz = stretch.sampleRateHz});
        one.stretches.back().phases.push_back(std::move(track));
    }
    channel.waveform = std::make_shared<const signal::Waveform>(std::move(one));
    return channel;
}

PhaseSet setOf(const signal::Waveform& all, Kind kind)
{
    PhaseSet set;
    for (std::size_t phase = 0; phase < all.channelNames.size(); ++phase) {
        set.phases.push_back(channelOf(all, phase, kind));
        for (const Cycle& cycle : set.phases.back().cycles)
            set.largestRms = std::max(set.largestRms, cycle.rms);
    }
    return set;
}

Circuit circuitOfScenario(const CircuitRequest& request)
{
    const bool isCurrent = baseUnitOf(request.source.unit()).kind == Kind::Current;
    Circuit circuit;
    (isCurrent ? circuit.current : circuit.voltage) =
        setOf(*request.source.waveform(request.span, 0), isCurrent ? Kind::Current : Kind::Voltage);
    return circuit;
}

class RecordingReader {
public:
    explicit RecordingReader(const CircuitRequest& request)
        : m_request(request), m_recording(*request.source.recording()),
          m_survey(io::surveyChannels(m_recording, request.source.nominalHz())), m_circuit{.groups = groupsIn(
                                                                                               m_recording, m_survey)}
    {
    }

    Circuit read()
    {
        const io::ChannelSet currents = m_request.currents ? *m_request.currents : guessCurrents();
        const io::ChannelSet voltages = m_request.voltages ? *m_request.voltages : guessVoltages(currents);
        if (voltages.empty() && currents.empty())
            throw InputError(msg("Choose a voltage or a current."));
        if (const auto both = std::ranges::find_first_of(voltages, currents); both != voltages.end())
            throw io::errorIn(m_recording.path, msg("channel %1 is given as a voltage and as a current.", *both + 1));

        io::ChannelSet all = voltages;
        all.insert(all.end(), currents.begin(), currents.end());
        m_circuit.side = sideOf(all);
        m_circuit.voltage = readSet(voltages, Kind::Voltage);
        m_circuit.current = readSet(currents, Kind::Current);
        settleWiring();
        if (m_circuit.blank().arePaired() && !m_circuit.isInVoltsAndAmperes())
            m_circuit.warnings.push_back(
                msg("The channels are not in volts and amperes, so power and impedance are shown without a unit."));
        for (const std::size_t index : m_request.others) {
            if (std::ranges::count(all, index) == 0)
                m_circuit.others.push_back(
                    channelOf(*sourceOf({index}).waveform({}, 0), 0, kindOf(m_recording.analog[index])));
        }
        return std::move(m_circuit);
    }

private:
    /// The group of the source's own channel, if someone chose that and it is of this kind.
    [[nodiscard]] std::optional<io::ChannelSet> chosenInSource(Kind kind) const
    {
        const io::ChannelSet& own = m_request.source.channels();
        if ((!m_request.followsSource && own == m_survey.preferred) || kindOf(m_recording.analog[own[0]]) != kind)
            return std::nullopt;
        return groupAround(own);
    }

    [[nodiscard]] io::ChannelSet groupAround(const io::ChannelSet& own) const
    {
        const auto found = std::ranges::find_if(m_circuit.groups, [&](const Group& group) {
            return own.size() == 1 && std::ranges::count(group.channels, own[0]) > 0;
        });
        return found != m_circuit.groups.end() ? found->channels : own;
    }

    [[nodiscard]] Message listOf(const io::ChannelSet& channels) const
    {
        const std::string names = join(namesOf(m_recording, channels), ", ");
        return channels.size() == 3 ? msg("%1 as phases A, B, C", names) : asMessage(names);
    }

    io::ChannelSet guessCurrents()
    {
        const std::optional<io::ChannelSet> chosen = chosenInSource(Kind::Current);
        io::ChannelSet currents =
            chosen ? *chosen : faultedCurrents(m_recording, m_circuit.groups, m_request.source.nominalHz());
        // Where nothing looks like a waveform, the source's own channel is shown all the same.
        const io::ChannelSet& own = m_request.source.channels();
        if (currents.empty() && kindOf(m_recording.analog[own[0]]) == Kind::Current)
            currents = own;
        if (!currents.empty())
            m_circuit.guesses.push_back(msg("Guessed currents: %1.", listOf(currents)));
        return currents;
    }

    io::ChannelSet guessVoltages(const io::ChannelSet& currents)
    {
        io::ChannelSet voltages =
            chosenInSource(Kind::Voltage).value_or(voltagesFor(m_recording, m_circuit.groups, currents));
        if (voltages.empty() && currents.empty() && !m_request.currents)
            voltages = groupAround(m_request.source.channels());
        if (!voltages.empty())
            m_circuit.guesses.insert(m_circuit.guesses.begin(), msg("Guessed voltages: %1.", listOf(voltages)));
        return voltages;
    }

    /// Primary volts over secondary amperes would be an impedance of neither side.
    io::Side sideOf(const io::ChannelSet& channels)
    {
        if (m_request.source.side() != io::Side::AsRecorded)
            return m_request.source.side();
        const auto isAnyOn = [&](io::Side side) {
            return std::ranges::any_of(channels, [&](std::size_t i) { return m_recording.analog[i].side == side; });
        };
        if (isAnyOn(io::Side::AsRecorded))
            return io::Side::AsRecorded;
        if (isAnyOn(io::Side::Primary) && isAnyOn(io::Side::Secondary))
            m_circuit.warnings.push_back(msg(
                "Some channels are stored as primary values and some as secondary ones. All are shown as primary."));
        return isAnyOn(io::Side::Primary) ? io::Side::Primary : io::Side::Secondary;
    }

    [[nodiscard]] engine::Source sourceOf(const io::ChannelSet& channels, bool mustConvert = false) const
    {
        const bool converts = mustConvert || m_recording.analog[channels.front()].side != io::Side::AsRecorded;
        return {m_request.source.recording(),
                {.channels = channels,
                 .nominalHz = m_request.source.nominalHz(),
                 .side = converts ? m_circuit.side : io::Side::AsRecorded}};
    }

    PhaseSet readSet(const io::ChannelSet& channels, Kind kind)
    {
        if (channels.empty())
            return {};
        const engine::Source source = sourceOf(channels, true);
        if (const Kind its = baseUnitOf(source.unit()).kind; its != kind && its != Kind::Other) {
            const std::string name = m_recording.analogName(channels.front());
            throw io::errorIn(m_recording.path, kind == Kind::Voltage
                                                    ? msg("%1 is in %2, so it is no voltage.", name, source.unit())
                                                    : msg("%1 is in %2, so it is no current.", name, source.unit()));
        }
        // Each source repeats the warnings of its file.
        for (const Message& warning : source.warnings()) {
            if (std::ranges::count(m_circuit.warnings, warning) == 0)
                m_circuit.warnings.push_back(warning);
        }
        PhaseSet set = setOf(*source.waveform({}, 0), kind);
        set.indices = channels;
        return set;
    }

    void settleWiring()
    {
        PhaseSet& voltage = m_circuit.voltage;
        voltage.areBetweenPhases =
            m_request.wiring ? m_request.wiring == Wiring::BetweenPhases : areNamedAsBetweenPhases(voltage.names());
        if (voltage.areBetweenPhases && !m_request.wiring)
            m_circuit.guesses.push_back(msg("By their names, the voltages are between phases."));
        if (voltage.areBetweenPhases && voltage.phases.size() == 3)
            m_circuit.warnings.push_back(
                msg("Voltages between phases are taken as AB, BC and CA. They give no zero sequence and no loop to "
                    "earth, and P and Q lack the zero sequence's share."));
    }

    const CircuitRequest& m_request;
    const io::Recording& m_recording;
    io::ChannelSurvey m_survey;
    Circuit m_circuit;
};

} // namespace

std::vector<std::string> PhaseSet::names() const
{
    std::vector<std::string> all;
    std::ranges::transform(phases, std::back_inserter(all), &Channel::name);
    return all;
}

std::vector<bool> PhaseSet::whereOpen(std::size_t phase, std::span<const signal::Instant> instants) const
{
    const Channel& channel = phases[phase];
    std::vector<std::size_t> positions;
    std::vector<signal::Instant> quiet;
    for (std::size_t i = 0; i < instants.size(); ++i) {
        const auto next =
            std::ranges::lower_bound(channel.cycles, instants[i].since(channel.waveform->origin), {}, &Cycle::timeS);
        if (next != channel.cycles.begin() && next != channel.cycles.end() &&
            std::max(next->rms, (next - 1)->rms) <= openShare * largestRms) {
            positions.push_back(i);
            quiet.push_back(instants[i]);
        }
    }
    const std::vector<bool> dead = engine::whereDead(*channel.waveform, quiet, engine::Progress());
    std::vector<bool> open(instants.size());
    for (std::size_t i = 0; i < positions.size(); ++i)
        open[positions[i]] = dead[i];
    return open;
}

Phasor PhaseSet::phasorOf(const estimators::Outcome& outcome, bool isOpen) const
{
    using estimators::Failure;
    // A long window still reports the current that flowed a while ago, and that lag is part of its answer.
    if (const auto* estimate = std::get_if<estimators::Estimate>(&outcome))
        return isOpen && std::abs(estimate->phasor) <= openShare * largestRms ? 0.0 : estimate->phasor;
    constexpr std::array didNotLook{Failure::OutsideRecord, Failure::MissingSamples, Failure::CannotRun,
                                    Failure::Failed};
    return isOpen && std::ranges::count(didNotLook, std::get<Failure>(outcome)) == 0 ? Phasor(0.0) : std::nullopt;
}

bool CircuitRequest::operator==(const CircuitRequest& other) const
{
    const auto keyOf = [](const CircuitRequest& r) {
        return std::tie(r.source, r.span.fromS, r.span.toS, r.voltages, r.currents, r.wiring, r.others,
                        r.followsSource);
    };
    return keyOf(*this) == keyOf(other);
}

Circuit circuitOf(const CircuitRequest& request)
{
    return request.source.recording() ? RecordingReader(request).read() : circuitOfScenario(request);
}

} // namespace pb::analyses::record
