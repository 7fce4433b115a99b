#include "core/io/fields.h"
#include "core/io/recording.h"

namespace pb::io {

const Fields<ReadOptions>& ReadOptions::fields()
{
    static const Fields<ReadOptions> all{
        field(&ReadOptions::encoding,
              {.key = "encoding",
               .option = {"encoding", "NAME",
                          "Text encoding, such as GBK or Windows-1251, in place of the detected one."}}),
        field(&ReadOptions::sampleRateHz,
              {.key = "sample_rate_hz",
               .option = {"sample-rate", "HZ",
                          "Sampling rate: of a scenario, of a CSV file without a time column, or of sampled values."},
               .domain = Domain::number(1e-3, 1e10)}),
        field(&ReadOptions::timeUnitS,
              {.key = "time_unit_s",
               .option = {"time-unit", "UNIT",
                          "Unit of a CSV file's time column: s, ms, us, ns, or a number of seconds."},
               .domain = Domain::number(1e-12, 1)}),
        field(
            &ReadOptions::decimalMark,
            {.key = "decimal",
             .option = {"decimal", "point|comma", "Decimal mark of a CSV file in which it is ambiguous."},
             .domain = Domain::choice({"point", "comma"})},
            [](std::optional<char> mark) { return mark ? QJsonValue(mark == ',' ? "comma" : "point") : QJsonValue(); },
            [](const QJsonValue& name) { return name == "comma" ? ',' : '.'; }),
        field(
            &ReadOptions::content,
            {.key = "kind",
             .option =
                 {"kind", "waveform|phasors",
                  "What a table or a COMTRADE record holds, if its headings mislead, or which to read from a capture."},
             .domain = Domain::choice({"waveform", "phasors"})}),
        field(&ReadOptions::columns, {.key = "columns",
                                      .option = {"columns", "N=ROLE,...",
                                                 "What columns of a waveform's table hold: time, samples or unused."}}),
        field(&ReadOptions::svId,
              {.key = "sv_id",
               .option = {"sv-id", "NAME", "The one stream of sampled values to read from a capture, by its svID."}})};
    return all;
}

} // namespace pb::io
