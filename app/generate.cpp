#include "app/output.h"
#include "core/analyses/signal_export.h"
#include "core/io/formats.h"
#include "core/io/scenario_options.h"
#include "core/project/options.h"

namespace pb::app {
namespace {

/// How to write a COMTRADE record.
struct Record {
    std::optional<int> revision;
    io::DataFormat format = io::DataFormat::Ascii;
    std::optional<QString> start;

    static const io::Fields<Record>& fields()
    {
        static const io::Fields<Record> all{
            io::field(&Record::revision,
                      {.option = {"revision", "1999|2013",
                                  "Revision of a COMTRADE record. The default is 1999 if the format allows it."},
                       .domain = io::Domain::wholeChoice({"1999", "2013"})}),
            io::field(&Record::format,
                      {.option = {"format", "TYPE", "Its data type: ascii (the default), binary, binary32 or float32."},
                       .domain = io::Domain::choice({"ascii", "binary", "binary32", "float32"})}),
            io::field(&Record::start,
                      {.option = {"start", "TIME", "Its start, a whole second of UTC, such as 2026-01-31T12:00:00."}})};
        return all;
    }
};

Option truthOption()
{
    return {"truth", "FILE", "Also write the exact phasor, frequency and ROCOF at each report instant, as CSV."};
}

analyses::Description generateDescription()
{
    return {.input = analyses::Description::Input::Scenario,
            .common = {io::optionOf(&analyses::CommonChoices::reportRate)}};
}

io::ComtradeOptions comtradeFrom(const Arguments& arguments, const QString& path)
{
    if (const io::Format* format = io::formatToWrite(path);
        format == nullptr || format->writeSamples != io::writeComtrade)
        arguments.refuse(io::optionsOf(Record::fields()), msg("only a .cfg or .cff file is COMTRADE"));
    Record asked;
    io::applyOptions(asked, arguments);
    const bool needs2013 = io::extensionOf(path) == u"cff" || asked.format > io::DataFormat::Binary;
    io::ComtradeOptions options{.revision = asked.revision.value_or(needs2013 ? 2013 : 1999), .format = asked.format};
    if (asked.start) {
        const std::optional<io::DateTime> start = io::parseDateTime(asked.start->toStdString());
        if (!start || !start->hasDate || start->dateIsAmbiguous || start->instant.fraction != 0)
            throw InputError(msg("%1 must be a date and a whole second, such as 2026-01-31T12:00:00.",
                                 io::optionOf(&Record::start).spelt()));
        options.startSecond = start->instant.seconds - start->utcOffsetS.value_or(0);
    }
    return options;
}

ExitCode runGenerate(const Arguments& arguments)
{
    static_cast<void>(arguments.files(0, 0));
    const Option& preset = io::optionOf(&io::ScenarioOptions::preset);
    const Option& file = io::optionOf(&io::ScenarioOptions::file);
    const std::optional<QString> path = arguments.text(outOption());
    if (!path || (!arguments.has(preset) && !arguments.has(file)))
        throw InputError(msg("Give %1 or %2, and %3.", preset.spelt(), file.spelt(), outOption().spelt()));
    const analyses::Context context = project::setupFor(generateDescription(), arguments, {}).context;
    analyses::exportSignal(context.samples(), {.path = *path,
                                               .comtrade = comtradeFrom(arguments, *path),
                                               .truthPath = arguments.text(truthOption()).value_or(""),
                                               .reportRate = context.reportRateOrDefault()});
    return ExitCode::Done;
}

} // namespace

Command generateCommand()
{
    const Option out{outOption().name, "FILE",
                     "The samples as " + io::writtenExtensions() + ", or the scenario itself as .json."};
    return {.name = "generate",
            .usage = "(--preset ID | --scenario FILE) --out FILE [--truth FILE]",
            .summary = "Write a test signal, and its truth.",
            .options = Options{out, truthOption()} + project::optionsFor(generateDescription()) +
                       io::optionsOf(Record::fields()),
            .run = runGenerate};
}

} // namespace pb::app
