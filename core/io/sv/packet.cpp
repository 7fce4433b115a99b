#include "core/io/sv/packet.h"

#include "core/io/big_endian.h"

namespace pb::io::sv {
namespace {

enum class Tag : std::uint8_t {
    Pdu = 0x60,
    AsduList = 0xA2,
    Asdu = 0x30,
    // Within an ASDU.
    SvId = 0x80,
    SmpCnt = 0x82,
    SmpSynch = 0x85,
    SmpRate = 0x86,
    Data = 0x87,
    SmpMod = 0x88,
};

struct Element {
    Tag tag{};
    std::string_view value;
};

/// Senders differ in how many bytes they give a number.
std::uint32_t numberIn(std::string_view bytes)
{
    std::uint32_t number = 0;
    for (const char byte : bytes)
        number = number << 8U | static_cast<std::uint8_t>(byte);
    return number;
}

/// A tag, a length and a value of the Basic Encoding Rules.
Element nextElement(BigEndianReader& in)
{
    constexpr std::size_t longForm = 0x80;
    const auto tag = static_cast<Tag>(in.next<std::uint8_t>());
    const std::size_t length = in.next<std::uint8_t>();
    return {.tag = tag, .value = in.take(length < longForm ? length : numberIn(in.take(length - longForm)))};
}

bool decodeAsdu(std::string_view bytes, Asdu& asdu)
{
    bool hasCount = false;
    BigEndianReader in(bytes);
    while (!in.rest().empty()) {
        const auto [tag, value] = nextElement(in);
        if (tag == Tag::SvId) {
            asdu.svId = value;
        } else if (tag == Tag::SmpCnt) {
            asdu.count = numberIn(value);
            hasCount = !value.empty() && asdu.count <= 0xFFFF;
        } else if (tag == Tag::SmpSynch) {
            asdu.synch = numberIn(value);
        } else if (tag == Tag::SmpRate) {
            asdu.rate = numberIn(value);
        } else if (tag == Tag::SmpMod) {
            asdu.rateUnit = static_cast<Asdu::RateUnit>(numberIn(value));
        } else if (tag == Tag::Data) {
            asdu.data = value;
        }
    }
    return !in.ranOut() && hasCount && !asdu.data.empty();
}

} // namespace

bool decodePacket(std::string_view bytes, Packet& packet)
{
    constexpr std::size_t lengthAndReservedBytes = 6;
    packet.asdus.clear();
    BigEndianReader in(bytes);
    packet.appId = in.next<std::uint16_t>();
    in.take(lengthAndReservedBytes);
    const Element pdu = nextElement(in);
    if (pdu.tag != Tag::Pdu)
        return false;

    BigEndianReader fields(pdu.value);
    Element list;
    while (list.tag != Tag::AsduList && !fields.ranOut())
        list = nextElement(fields);
    for (BigEndianReader asdus(list.value); !asdus.rest().empty();) {
        const Element asdu = nextElement(asdus);
        if (asdu.tag != Tag::Asdu || !decodeAsdu(asdu.value, packet.asdus.emplace_back()))
            return false;
    }
    return !packet.asdus.empty();
}

} // namespace pb::io::sv
