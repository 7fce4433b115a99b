#include "core/standards/harmonic_limits.h"

#include "core/io/text/json.h"

namespace pb::standards {

const HarmonicLimits& harmonicLimits()
{
    static const HarmonicLimits limits = [] {
        const io::JsonNode root = io::JsonNode::load(":/profiles/iec-61000-4-7.json");
        const auto rule = [](const io::JsonNode& node) {
            return HarmonicLimits::Rule{.fromPctOfNominal = node["from_pct_of_nominal"].number(),
                                        .pctOfReading = node["pct_of_reading"].number(),
                                        .elsePctOfNominal = node["else_pct_of_nominal"].number()};
        };
        HarmonicLimits read{
            .name = root["name"].text(), .voltage = rule(root["voltage"]), .current = rule(root["current"])};
        for (const io::JsonNode& node : root["transformers"].items())
            read.transformers.push_back(
                {node["class"].text(), node["ratio_pct"].number(), node["phase_minutes"].number() / 60});
        return read;
    }();
    return limits;
}

} // namespace pb::standards
