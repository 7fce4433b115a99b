#pragma once

#include "core/io/fields.h"

namespace pb::project {

/// What the Stream page would connect to, and what it would serve. Whether it does either is no part of a project.
struct StreamChoices {
    enum class Transport { Tcp, Udp };

    QString host;
    int port = 4712;
    int id = 1;
    Transport transport = Transport::Tcp;
    int phasor = 1; ///< the one that is charted, from 1, through the whole stream
    double spanS = 10;

    QString servedEstimator; ///< a label; the first that is ticked stands in for one that is not
    QString servedAddress = "127.0.0.1";
    int servedPort = 4712; ///< 0 for any that is free
    int servedId = 1;

    [[nodiscard]] static const io::Fields<StreamChoices>& fields();
    bool operator==(const StreamChoices&) const = default;
};

} // namespace pb::project
