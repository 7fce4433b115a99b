#include "core/io/capture/phasor_traffic.h"

#include <algorithm>

namespace pb::io::capture {

bool PhasorTraffic::Flow::isForeign() const
{
    return !hasFrames && bytes > 4 * c37118::mostFrameBytes;
}

void PhasorTraffic::add(const IpPacket& packet, c37118::Arrival arrival)
{
    const std::optional<IpPacket> whole = packet.fragment ? m_fragments.add(packet, arrival.ns) : packet;
    const std::optional<Segment> segment = whole ? segmentOf(*whole) : std::nullopt;
    Flow* flow = segment ? flowOf(*whole, *segment) : nullptr;
    if (flow == nullptr)
        return;
    // Only a segment that starts with a frame makes other traffic worth another look.
    if (flow->isForeign() && c37118::announcedSize(segment->payload) == 0)
        return;
    if (flow->isForeign())
        *flow = {.route = flow->route};

    if (segment->sequence) {
        flow->order.add(*segment, arrival, [this, flow](const TcpOrder::Piece& piece) { feed(*flow, piece); });
        return;
    }
    // A datagram's end is no cut, since a serial gateway ends them anywhere.
    feed(*flow, {.bytes = segment->payload, .arrival = arrival});
    if (whole->isCut)
        flow->splitter.cut();
}

void PhasorTraffic::finish()
{
    for (auto& each : m_flows) {
        Flow& flow = each.second;
        flow.order.finish([&](const TcpOrder::Piece& piece) { feed(flow, piece); });
        flow.splitter.cut();
    }
}

std::size_t PhasorTraffic::damagedFrames() const
{
    std::size_t count = 0;
    for (const auto& [key, flow] : m_flows)
        count += flow.hasFrames ? flow.splitter.damage().frames : 0;
    return count;
}

PhasorTraffic::Flow* PhasorTraffic::flowOf(const IpPacket& packet, const Segment& segment)
{
    m_key.assign(packet.sender).append(packet.receiver).append(segment.ports) += static_cast<char>(packet.protocol);
    if (const auto found = m_flows.find(m_key); found != m_flows.end())
        return &found->second;
    const bool mayBeStream = segment.sequence ? segment.opensConnection || !segment.payload.empty()
                                              : segment.payload.find(c37118::syncByte) != std::string_view::npos;
    if (!mayBeStream)
        return nullptr;
    return &m_flows.emplace(m_key, Flow{.route = m_log.addRoute(packet.sender, packet.receiver)}).first->second;
}

void PhasorTraffic::feed(Flow& flow, const TcpOrder::Piece& piece)
{
    if (flow.isForeign())
        return;
    if (piece.followsGap)
        flow.splitter.cut();
    flow.latest = flow.splitter.isBetweenFrames() ? piece.arrival : std::max(flow.latest, piece.arrival);
    const auto onFrame = [&](c37118::Frame frame) {
        take(flow, frame);
        flow.latest = piece.arrival;
    };
    flow.splitter.feed(piece.bytes, std::cref(onFrame));
    flow.bytes += piece.bytes.size();
}

void PhasorTraffic::take(Flow& flow, c37118::Frame frame)
{
    if (!flow.hasFrames && flow.unconfirmed.empty() && flow.splitter.damage().bytes > 0) {
        flow.unconfirmed = frame.bytes();
        flow.unconfirmedArrival = flow.latest;
        return;
    }
    if (!flow.hasFrames && !flow.unconfirmed.empty())
        m_log.add(flow.route, c37118::Frame(flow.unconfirmed), flow.unconfirmedArrival);
    flow.hasFrames = true;
    m_log.add(flow.route, frame, flow.latest);
}

} // namespace pb::io::capture
