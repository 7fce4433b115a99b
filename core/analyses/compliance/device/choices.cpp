#include "core/analyses/compliance/device/choices.h"

namespace pb::analyses {

const io::Fields<Playback>& Playback::fields()
{
    using io::Domain;
    static const io::Fields<Playback> all{
        io::field(&Playback::voltageV,
                  {.key = "voltage_v",
                   .option = {"voltage", "V", "The rated voltage, RMS from phase to neutral. The default is 100."},
                   .domain = Domain::number(0.001, 1e6),
                   .label = msg("Rated voltage"),
                   .unit = "V"}),
        io::field(&Playback::highestPct,
                  {.key = "highest_pct",
                   .option = {"highest", "PCT",
                              "Leave out points above this share of that voltage, which leaves the verdict "
                              "incomplete. The default is 200, the top of the range for currents."},
                   .domain = Domain::number(100, 10'000),
                   .label = msg("Highest magnitude"),
                   .unit = "%"}),
        io::field(&Playback::settlingS,
                  {.key = "settling_s",
                   .option = {"settle", "S",
                              "Whole seconds to settle before each point. The default is 1, and it is never less "
                              "than the longest response that the class allows."},
                   .domain = Domain::whole(1, 60),
                   .label = msg("Seconds to settle")}),
        io::field(&Playback::format,
                  {.key = "format",
                   .option = {"format", "TYPE",
                              "The record's data type: binary32 (the default) or float32, of COMTRADE 2013; or binary "
                              "or ascii, of 1999, whose rounding adds error."},
                   .domain = Domain::choice({"ascii", "binary", "binary32", "float32"},
                                            {asMessage("1999, ASCII"), asMessage("1999, BINARY"),
                                             asMessage("2013, BINARY32"), asMessage("2013, FLOAT32")}),
                   .label = msg("COMTRADE format")}),
        io::field(&Playback::splits,
                  {.key = "split",
                   .option = {"split", {}, "Write a record for each test, for a test set with little memory."},
                   .domain = Domain::flag(),
                   .label = msg("A record for each test")})};
    return all;
}

} // namespace pb::analyses
