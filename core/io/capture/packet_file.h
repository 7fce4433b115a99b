#pragma once

#include "core/io/capture/layers.h"
#include "core/io/files.h"

#include <memory>

struct pcap;

namespace pb::io::capture {

struct Packet {
    std::size_t number = 0;     ///< from 1, as Wireshark counts
    std::int64_t arrivalNs = 0; ///< since 1970
    std::string_view bytes;     ///< until the next is read
    bool isCut = false;         ///< by the capture's snap length
};

[[nodiscard]] bool startsAsPacketFile(const QByteArray& head);

/// The packets of a pcap or pcapng file, through libpcap.
class PacketFile {
public:
    /// Throws InputError, also for a kind of link that cannot be read.
    explicit PacketFile(InputFile& input);

    [[nodiscard]] Link link() const { return m_link; }
    /// Empty at the end, and where the file is cut or damaged. Throws InputError if that is before the first.
    [[nodiscard]] std::optional<Packet> next();
    /// About a cut or damaged file, and cut packets, once the last has been read.
    [[nodiscard]] std::vector<Message> warnings() const;

private:
    QString m_path;
    std::vector<char> m_buffer; ///< of the stream that libpcap reads
    std::unique_ptr<pcap, void (*)(pcap*)> m_handle;
    Link m_link = Link::Ethernet;
    std::size_t m_packets = 0;
    std::size_t m_cutPackets = 0;
    std::string m_failure;
};

} // namespace pb::io::capture
