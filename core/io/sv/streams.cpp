#include "core/io/sv/streams.h"

#include "core/io/big_endian.h"
#include "core/text.h"

#include <algorithm>

namespace pb::io::sv {
namespace {

/// An svID is printable ASCII, which some senders pad with zeros.
std::string printable(std::string_view svId)
{
    std::string text(trimmed(svId.substr(0, svId.find('\0'))));
    std::ranges::replace_if(
        text, [](char letter) { return letter < ' ' || letter > '~'; }, '?');
    return text;
}

} // namespace

void Streams::add(std::string_view sender, std::string_view bytes, std::int64_t arrivalNs)
{
    if (!decodePacket(bytes, m_packet)) {
        ++m_garbledPackets;
        return;
    }
    Stream* stream = nullptr;
    std::string_view svId;
    for (const Asdu& asdu : m_packet.asdus) {
        if (asdu.data.size() != sizeof(Sample::data)) {
            if (m_samplesOfOtherSets++ == 0)
                m_firstOtherSet = printable(asdu.svId);
            continue;
        }
        if (stream == nullptr || asdu.svId != svId) {
            stream = &streamOf(sender, asdu);
            svId = asdu.svId;
        }
        Sample& sample = stream->samples.emplace_back(
            Sample{.arrivalNs = arrivalNs, .count = static_cast<std::int32_t>(asdu.count)});
        std::copy_n(asdu.data.begin(), sample.data.size(), sample.data.begin());
        stream->withoutClock += asdu.synch == 0U ? 1 : 0;
        stream->withGlobalClock += asdu.synch == 2U ? 1 : 0;
    }
}

std::vector<Message> Streams::warnings() const
{
    std::vector<Message> warnings;
    if (m_garbledPackets > 0)
        warnings.push_back(
            msg("Packets of sampled values left out because they are cut or garbled: %1.", m_garbledPackets));
    if (m_samplesOfOtherSets > 0)
        warnings.push_back(msg(
            "Samples left out because their data set is not the eight channels of 9-2LE: %1, first in the stream %2.",
            m_samplesOfOtherSets, inQuotes(m_firstOtherSet)));
    return warnings;
}

Stream& Streams::streamOf(std::string_view sender, const Asdu& asdu)
{
    m_key = sender;
    appendBigEndian<std::uint16_t>(m_key, m_packet.appId);
    m_key += asdu.svId;
    const auto [found, isNew] = m_byKey.try_emplace(m_key, m_streams.size());
    if (isNew)
        m_streams.push_back({.svId = printable(asdu.svId),
                             .statedPerCycle = asdu.rateUnit == Asdu::RateUnit::PerCycle ? asdu.rate : 0,
                             .statedPerSecond = asdu.rateUnit == Asdu::RateUnit::PerSecond ? asdu.rate : 0});
    return m_streams[found->second];
}

} // namespace pb::io::sv
