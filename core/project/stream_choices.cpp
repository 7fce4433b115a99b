#include "core/project/stream_choices.h"

namespace pb::project {

const io::Fields<StreamChoices>& StreamChoices::fields()
{
    using io::Domain;
    using S = StreamChoices;
    static const io::Fields<S> all{
        io::field(&S::host, {.key = "host", .label = msg("Host")}),
        io::field(&S::port, {.key = "port", .domain = Domain::whole(1, 65535), .label = msg("Port")}),
        io::field(&S::id, {.key = "id",
                           .option = {"id", "N", "The stream's IDCODE, as it is set in the device."},
                           .domain = Domain::whole(0, 65535),
                           .label = msg("Id")}),
        io::field(&S::transport, {.key = "transport",
                                  .domain = Domain::choice({"tcp", "udp"}, {asMessage("TCP"), asMessage("UDP")}),
                                  .label = msg("Transport")}),
        io::field(&S::phasor, {.key = "phasor", .domain = Domain::whole(1, 65535), .label = msg("Phasor")}),
        io::field(&S::spanS, {.key = "span_s", .domain = Domain::number(1, 120), .label = msg("Span"), .unit = "s"}),
        io::field(&S::servedEstimator, {.key = "serve_estimator", .label = msg("Estimator")}),
        io::field(&S::servedAddress,
                  {.key = "serve_address",
                   .option = {"listen", "ADDRESS",
                              "The address to listen on. The default, 127.0.0.1, admits this computer alone; 0.0.0.0 "
                              "admits anyone who can reach it."},
                   .label = msg("Listen on")}),
        io::field(&S::servedPort, {.key = "serve_port",
                                   .option = {"port", "N", "The TCP port. 4712 is usual, and 0 takes a free one."},
                                   .domain = Domain::whole(0, 65535),
                                   .label = msg("Port")}),
        io::field(&S::servedId, {.key = "serve_id",
                                 .option = {"id", "N", "The IDCODE of the stream and of its PMU. The default is 1."},
                                 .domain = Domain::whole(1, 65534),
                                 .label = msg("Id")})};
    return all;
}

} // namespace pb::project
