#include "core/io/capture/packet_file.h"

#include <algorithm>
#include <array>
#include <cstdio>
#include <pcap.h>

namespace pb::io::capture {
namespace {

using ErrorText = std::array<char, PCAP_ERRBUF_SIZE>;

#ifdef __GLIBC__
/// libpcap reads through the InputFile, so the checksum is of the very bytes that it saw.
pcap* open(InputFile& input, std::vector<char>& buffer, ErrorText& error)
{
    const auto read = [](void* file, char* to, std::size_t count) -> ssize_t {
        return static_cast<InputFile*>(file)->read(to, static_cast<qint64>(count));
    };
    std::unique_ptr<FILE, int (*)(FILE*)> stream(fopencookie(&input, "r", {.read = read}), std::fclose);
    buffer.resize(std::min<qint64>(input.size(), 1 << 18));
    if (!stream || std::setvbuf(stream.get(), buffer.data(), _IOFBF, buffer.size()) != 0)
        throw std::bad_alloc();
    pcap* handle = pcap_fopen_offline_with_tstamp_precision(stream.get(), PCAP_TSTAMP_PRECISION_NANO, error.data());
    if (handle != nullptr)
        std::ignore = stream.release(); // The handle closes it.
    return handle;
}
#else
pcap* open(InputFile& input, std::vector<char>& /*buffer*/, ErrorText& error)
{
    return pcap_open_offline_with_tstamp_precision(QFile::encodeName(input.path()).constData(),
                                                   PCAP_TSTAMP_PRECISION_NANO, error.data());
}
#endif

InputError unreadable(const QString& path, const char* cause)
{
    return errorIn(path, msg("it cannot be read as pcap or pcapng (%1).", QString::fromUtf8(cause)));
}

std::optional<Link> linkOf(int type)
{
    switch (type) {
    case DLT_EN10MB:
        return Link::Ethernet;
    case DLT_LINUX_SLL:
        return Link::LinuxCooked;
    case DLT_LINUX_SLL2:
        return Link::LinuxCooked2;
    case DLT_NULL:
    case DLT_LOOP:
        return Link::Loopback;
    case DLT_RAW:
    case DLT_IPV4:
    case DLT_IPV6:
        return Link::RawIp;
    default:
        return std::nullopt;
    }
}

} // namespace

bool startsAsPacketFile(const QByteArray& head)
{
    // Microseconds, nanoseconds, and pcapng, in either byte order.
    QByteArray reversed = head.left(4);
    std::ranges::reverse(reversed);
    return std::ranges::any_of(std::array{"\xA1\xB2\xC3\xD4", "\xA1\xB2\x3C\x4D", "\n\r\r\n"},
                               [&](const char* magic) { return head.startsWith(magic) || reversed == magic; });
}

PacketFile::PacketFile(InputFile& input) : m_path(input.path()), m_handle(nullptr, pcap_close)
{
    ErrorText error{};
    m_handle.reset(open(input, m_buffer, error));
    if (!m_handle)
        throw unreadable(m_path, error.data());
    const int type = pcap_datalink(m_handle.get());
    const std::optional<Link> link = linkOf(type);
    if (!link)
        throw errorIn(
            input.path(),
            msg("its packets are of the link type %1. Ethernet, Linux cooked, loopback and raw IP can be read.",
                QString::fromUtf8(pcap_datalink_val_to_description_or_dlt(type))));
    m_link = *link;
}

std::optional<Packet> PacketFile::next()
{
    pcap_pkthdr* header = nullptr;
    const u_char* bytes = nullptr;
    if (const int outcome = pcap_next_ex(m_handle.get(), &header, &bytes); outcome != 1) {
        if (outcome == PCAP_ERROR && m_packets == 0)
            throw unreadable(m_path, pcap_geterr(m_handle.get()));
        if (outcome == PCAP_ERROR)
            m_failure = pcap_geterr(m_handle.get());
        return std::nullopt;
    }
    const bool isCut = header->caplen < header->len;
    m_cutPackets += isCut ? 1 : 0;
    // libpcap gives a pcap file's seconds a sign, which they do not have.
    const std::int64_t seconds = static_cast<std::uint32_t>(header->ts.tv_sec);
    return Packet{.number = ++m_packets,
                  .arrivalNs = seconds * 1'000'000'000 + static_cast<std::uint32_t>(header->ts.tv_usec),
                  .bytes = {static_cast<const char*>(static_cast<const void*>(bytes)), header->caplen},
                  .isCut = isCut};
}

std::vector<Message> PacketFile::warnings() const
{
    std::vector<Message> warnings;
    if (!m_failure.empty())
        warnings.push_back(msg("The file cannot be read beyond packet %1 (%2).", m_packets, m_failure));
    if (m_cutPackets > 0)
        warnings.push_back(msg("Packets cut short by the capture's snap length: %1.", m_cutPackets));
    return warnings;
}

} // namespace pb::io::capture
