#include "core/io/sv/quality.h"

#include <array>

namespace pb::io::sv {
namespace {

/// The two kinds of validity, and then a name for each bit.
constexpr std::array flagNames{"invalid",     "questionable", "overflow", "out of range", "bad reference",
                               "oscillatory", "failure",      "old data", "inconsistent", "inaccurate",
                               "substituted", "test",         "blocked"};

bool hasFlag(std::uint32_t word, std::size_t flag)
{
    if (flag == 0)
        return QualityLog::isInvalid(word);
    return flag == 1 ? (word & 3U) == 3 : (word >> flag & 1U) != 0;
}

} // namespace

std::vector<DigitalChannel> QualityLog::flagsOf(const AnalogChannel& channel) const
{
    std::vector<DigitalChannel> flags;
    for (std::size_t flag = 0; flag < flagNames.size(); ++flag) {
        DigitalChannel digital{.name = channel.name + ' ' + flagNames[flag], .phase = channel.phase};
        bool isSet = false;
        for (const Change& change : m_changes) {
            if (hasFlag(change.word, flag) == isSet)
                continue;
            isSet = !isSet;
            if (change.sample == 0)
                digital.first = true;
            else
                digital.changes.push_back(change.sample);
        }
        if (digital.first || !digital.changes.empty())
            flags.push_back(std::move(digital));
    }
    return flags;
}

} // namespace pb::io::sv
