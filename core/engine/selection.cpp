#include "core/engine/source.h"
#include "core/io/fields.h"

namespace pb::engine {

const io::Fields<Selection>& Selection::fields()
{
    static const io::Fields<Selection> all{
        io::field(&Selection::side,
                  {.key = "values",
                   .option = {"values", "primary|secondary", "Convert by the channel's transformer ratio."},
                   .domain = io::Domain::choice({"as-recorded", "primary", "secondary"})}),
        io::field(&Selection::nominalHz,
                  {.key = "nominal_hz",
                   .option = {"nominal", "HZ", "Nominal frequency, in place of the file's or the scenario's."},
                   .domain = io::Domain::number(10, 1000)})};
    return all;
}

io::Option Selection::channelOption()
{
    return {"channel", "N|NAME|A,B,C",
            "An analog channel by number (from 1) or name, or three for their positive sequence. The default is the "
            "first good voltage."};
}

} // namespace pb::engine
