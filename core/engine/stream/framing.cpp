#include "core/engine/stream/framing.h"

#include "core/engine/reported.h"
#include "core/text.h"

namespace pb::engine::stream {
namespace {

namespace c37118 = io::c37118;

/// Bits 15 and 14 of STAT, as for a frame filled with the marks of absent data.
constexpr std::uint16_t absentDataStat = 0x8000;

std::string phasorNameOf(const Source& source, bool isCurrent)
{
    if (source.phases() == 3)
        return isCurrent ? "I1" : "V1";
    if (source.recording())
        return source.recording()->analogName(source.channels().front());
    return isCurrent ? "IA" : "VA";
}

} // namespace

Framing::Framing(const Programme& programme, std::uint16_t id) : m_id(id)
{
    const auto& [source, estimator, reportRate] = programme;
    if (source.nominalHz() != 50 && source.nominalHz() != 60)
        throw InputError(
            msg("C37.118.2 knows only systems of 50 and 60 Hz, and this one is of %1 Hz.", source.nominalHz()));
    if (reportRate > INT16_MAX)
        throw InputError(msg("C37.118.2 carries at most %1 frames a second, not %2.", INT16_MAX, reportRate));

    const std::string& unit = source.unit();
    const bool isCurrent = !unit.empty() && unitFactor(unit, "A");
    const std::optional<double> factor = unitFactor(unit, isCurrent ? "A" : "V");
    m_unitFactor = factor.value_or(1);
    if (!factor)
        m_warnings.push_back(msg(
            "C37.118.2 has only volts and amperes, so values in %1 are sent as they are, as volts.", inQuotes(unit)));
    if (const std::optional<std::int64_t> periodS = repeatsAfterS(source))
        m_warnings.push_back(
            msg("The recording starts again every %1 s. Frames around its ends are flagged invalid.", *periodS));

    const c37118::PhasorConfig phasor{.name = phasorNameOf(source, isCurrent),
                                      .isCurrent = isCurrent,
                                      .component =
                                          source.phases() == 3 ? c37118::Component::Positive : c37118::Component::A};
    m_description = {
        .configuration =
            {.timeBase = timeBase,
             .pmus = {{.name = "PhasorBench", .id = id, .phasors = {phasor}, .nominalHz = source.nominalHz()}},
             .dataRate = static_cast<std::int16_t>(reportRate)},
        .header = "PhasorBench virtual PMU: " + estimator.label() + " on " + source.title().text()};
}

void Framing::follow(const Framing& earlier)
{
    std::uint16_t& count = m_description.configuration.pmus.front().changeCount;
    count = earlier.m_description.configuration.pmus.front().changeCount;
    if (m_description.configuration != earlier.m_description.configuration)
        ++count;
}

c37118::Stamp Framing::stampOf(std::int64_t second, int report) const
{
    return c37118::Stamp::of({second, static_cast<double>(report) / m_description.configuration.dataRate}, timeBase);
}

std::string Framing::frameOf(c37118::Stamp stamp, const estimators::Outcome& outcome) const
{
    constexpr double absent = std::numeric_limits<double>::quiet_NaN();
    c37118::PmuData data{
        .stat = absentDataStat, .phasors = {{absent, absent}}, .frequencyHz = absent, .rocofHzPerS = absent};
    if (const auto* estimate = std::get_if<estimators::Estimate>(&outcome))
        data = {.phasors = {{m_unitFactor * std::abs(estimate->phasor), std::arg(estimate->phasor)}},
                .frequencyHz = estimate->frequencyHz,
                .rocofHzPerS = estimate->rocofHzPerS};
    return encodeData({.id = m_id, .stamp = stamp}, m_description.configuration, {&data, 1});
}

} // namespace pb::engine::stream
