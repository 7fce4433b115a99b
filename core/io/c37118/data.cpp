#include "core/io/c37118/data.h"

#include "core/dsp/angles.h"
#include "core/dsp/polar.h"

#include <algorithm>
#include <stdexcept>

namespace pb::io::c37118 {
namespace {

constexpr std::int16_t absentCount = std::numeric_limits<std::int16_t>::min();
constexpr double absent = std::numeric_limits<double>::quiet_NaN();
constexpr double countsPerRadian = 1e4;
constexpr double countsPerHz = 1000;
constexpr double countsPerHzPerS = 100;

constexpr std::size_t statBytes = 2;

constexpr std::size_t widthOf(bool isFloat)
{
    return isFloat ? sizeof(float) : sizeof(std::int16_t);
}

inline double numberAt(std::string_view block, std::size_t offset, bool isFloat)
{
    if (isFloat) {
        const double value = bigEndianAt<float>(block, offset);
        return std::isfinite(value) ? value : absent;
    }
    const auto count = bigEndianAt<std::int16_t>(block, offset);
    return count != absentCount ? count : absent;
}

std::size_t offsetOfPhasor(const PmuConfig& pmu, std::size_t index)
{
    return statBytes + 2 * index * widthOf(pmu.format.floatPhasors);
}

void writeNumber(std::string& out, double value, bool isFloat)
{
    if (isFloat)
        appendBigEndian<float>(
            out, static_cast<float>(std::abs(value) <= std::numeric_limits<float>::max() ? value : absent));
    else
        appendBigEndian<std::int16_t>(out, std::abs(value) < 32767.5 ? static_cast<std::int16_t>(std::lround(value))
                                                                     : absentCount);
}

void writePhasor(std::string& out, Phasor phasor, NumberFormat format, const PhasorConfig& config)
{
    const bool isFloat = format.floatPhasors;
    if (!isFloat)
        phasor = {phasor.magnitude / config.scale, phasor.angleRad + config.angleRad};
    if (!format.polar) {
        writeNumber(out, phasor.magnitude * std::cos(phasor.angleRad), isFloat);
        writeNumber(out, phasor.magnitude * std::sin(phasor.angleRad), isFloat);
    } else if (isFloat) {
        writeNumber(out, phasor.magnitude, isFloat);
        writeNumber(out, dsp::wrapRadians(phasor.angleRad), isFloat);
    } else {
        const bool fits = phasor.magnitude >= 0 && phasor.magnitude < 65535.5;
        appendBigEndian<std::uint16_t>(out, static_cast<std::uint16_t>(fits ? std::lround(phasor.magnitude) : 0));
        writeNumber(out, fits ? dsp::wrapRadians(phasor.angleRad) * countsPerRadian : absent, isFloat);
    }
}

void writeBlock(std::string& out, const PmuData& data, const PmuConfig& pmu)
{
    appendBigEndian<std::uint16_t>(out, data.stat);
    for (std::size_t k = 0; k < pmu.phasors.size(); ++k)
        writePhasor(out, data.phasors[k], pmu.format, pmu.phasors[k]);
    const bool isFloat = pmu.format.floatFrequency;
    writeNumber(out, isFloat ? data.frequencyHz : (data.frequencyHz - pmu.nominalHz) * countsPerHz, isFloat);
    writeNumber(out, isFloat ? data.rocofHzPerS : data.rocofHzPerS * countsPerHzPerS, isFloat);
    for (const double value : data.analogs)
        writeNumber(out, value, pmu.format.floatAnalogs);
    for (const std::uint16_t word : data.digitals)
        appendBigEndian<std::uint16_t>(out, word);
}

} // namespace

void decodePhasors(std::span<const std::string_view> blocks, const PmuConfig& pmu, std::size_t index,
                   std::span<double> magnitudes, std::span<double> anglesRad)
{
    const bool isFloat = pmu.format.floatPhasors;
    const bool isPolarCount = pmu.format.polar && !isFloat;
    const std::size_t offset = offsetOfPhasor(pmu, index);
    for (std::size_t i = 0; i < blocks.size(); ++i) {
        const double second = numberAt(blocks[i], offset + widthOf(isFloat), isFloat);
        magnitudes[i] =
            isPolarCount ? bigEndianAt<std::uint16_t>(blocks[i], offset) : numberAt(blocks[i], offset, isFloat);
        anglesRad[i] = isPolarCount ? second / countsPerRadian : second;
    }
    if (!pmu.format.polar)
        dsp::toPolar(magnitudes, anglesRad);

    const double scale = isFloat ? 1 : pmu.phasors[index].scale;
    const double adjustmentRad = isFloat ? 0 : pmu.phasors[index].angleRad;
    for (std::size_t i = 0; i < blocks.size(); ++i) {
        Phasor phasor{magnitudes[i] * scale, anglesRad[i] - adjustmentRad};
        // A negative magnitude is a mark for no value, as in a table; a negative scale turns the phasor round.
        if (!std::isfinite(phasor.magnitude + phasor.angleRad) || magnitudes[i] < 0)
            phasor = {absent, absent};
        else if (phasor.magnitude < 0)
            phasor = {-phasor.magnitude, dsp::wrapRadians(phasor.angleRad + dsp::pi)};
        magnitudes[i] = phasor.magnitude;
        anglesRad[i] = phasor.angleRad;
    }
}

void decodeStatAndFrequency(std::string_view block, const PmuConfig& pmu, PmuData& data)
{
    const bool isFloat = pmu.format.floatFrequency;
    const std::size_t offset = offsetOfPhasor(pmu, pmu.phasors.size());
    const double frequency = numberAt(block, offset, isFloat);
    const double rocof = numberAt(block, offset + widthOf(isFloat), isFloat);
    data.stat = bigEndianAt<std::uint16_t>(block, 0);
    data.frequencyHz = isFloat ? frequency : pmu.nominalHz + frequency / countsPerHz;
    data.rocofHzPerS = isFloat ? rocof : rocof / countsPerHzPerS;
}

void decodeBlock(std::string_view block, const PmuConfig& pmu, PmuData& data)
{
    if (block.size() != pmu.dataBytes())
        throw std::invalid_argument("the block does not have the size of its configuration");
    decodeStatAndFrequency(block, pmu, data);
    data.phasors.resize(pmu.phasors.size());
    for (std::size_t k = 0; k < pmu.phasors.size(); ++k)
        decodePhasors({&block, 1}, pmu, k, {&data.phasors[k].magnitude, 1}, {&data.phasors[k].angleRad, 1});
    std::size_t offset = offsetOfPhasor(pmu, pmu.phasors.size()) + 2 * widthOf(pmu.format.floatFrequency);
    data.analogs.resize(pmu.analogs.size());
    for (double& value : data.analogs) {
        value = numberAt(block, offset, pmu.format.floatAnalogs);
        offset += widthOf(pmu.format.floatAnalogs);
    }
    data.digitals.resize(pmu.digitals.size());
    for (std::uint16_t& word : data.digitals) {
        word = bigEndianAt<std::uint16_t>(block, offset);
        offset += sizeof(word);
    }
}

bool decodeData(Frame frame, const Configuration& configuration, std::vector<PmuData>& pmus)
{
    if (frame.type() != FrameType::Data || frame.body().size() != configuration.dataBytes())
        return false;
    pmus.resize(configuration.pmus.size());
    BigEndianReader in(frame.body());
    for (std::size_t k = 0; k < pmus.size(); ++k)
        decodeBlock(in.take(configuration.pmus[k].dataBytes()), configuration.pmus[k], pmus[k]);
    return true;
}

std::string encodeData(const Envelope& envelope, const Configuration& configuration, std::span<const PmuData> pmus)
{
    const auto fits = [](const PmuData& data, const PmuConfig& pmu) {
        return data.phasors.size() == pmu.phasors.size() && data.analogs.size() == pmu.analogs.size() &&
               data.digitals.size() == pmu.digitals.size();
    };
    if (!std::ranges::equal(pmus, configuration.pmus, fits))
        throw std::invalid_argument("the data do not have the channels of their configuration");
    std::string body;
    body.reserve(configuration.dataBytes());
    for (std::size_t k = 0; k < pmus.size(); ++k)
        writeBlock(body, pmus[k], configuration.pmus[k]);
    return encodeFrame(FrameType::Data, envelope, body);
}

} // namespace pb::io::c37118
