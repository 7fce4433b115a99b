#include "core/io/capture/fragments.h"

#include <cstdlib>

namespace pb::io::capture {
namespace {

/// Ids come round again, so what lacks a fragment must not wait for ever.
constexpr std::int64_t patienceNs = 2'000'000'000;

} // namespace

std::optional<IpPacket> Fragments::add(const IpPacket& packet, std::int64_t arrivalNs)
{
    if (!packet.fragment || packet.isCut)
        return std::nullopt;
    forgetStale(arrivalNs);
    std::string between = std::string(packet.sender).append(packet.receiver) + static_cast<char>(packet.protocol);
    const auto found =
        m_partials.try_emplace({std::move(between), packet.fragment->id}, Partial{.firstNs = arrivalNs}).first;
    Partial& partial = found->second;
    if (!partial.byOffset.try_emplace(packet.fragment->offset, packet.payload).second)
        return std::nullopt;
    partial.heldBytes += packet.payload.size();
    if (packet.fragment->isLast)
        partial.wholeBytes = packet.fragment->offset + packet.payload.size();
    if (!partial.wholeBytes || partial.heldBytes < *partial.wholeBytes)
        return std::nullopt;

    m_whole.clear();
    for (const auto& [offset, bytes] : partial.byOffset) {
        if (offset == m_whole.size())
            m_whole += bytes;
    }
    const bool isWhole = m_whole.size() == partial.wholeBytes;
    m_partials.erase(found);
    if (!isWhole)
        return std::nullopt;
    return IpPacket{
        .sender = packet.sender, .receiver = packet.receiver, .protocol = packet.protocol, .payload = m_whole};
}

void Fragments::forgetStale(std::int64_t nowNs)
{
    if (std::abs(nowNs - m_sweptNs) < patienceNs)
        return;
    m_sweptNs = nowNs;
    std::erase_if(m_partials, [=](const auto& each) { return std::abs(nowNs - each.second.firstNs) >= patienceNs; });
}

} // namespace pb::io::capture
