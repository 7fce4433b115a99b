#include "app/output.h"
#include "app/setup.h"
#include "core/analyses/signal_export.h"
#include "core/io/formats.h"

namespace pb::app {
namespace {

Options comtradeOptions()
{
    return {{"revision", "1999|2013", "Revision of a COMTRADE record. The default is 1999 if the format allows it."},
            {"format", "TYPE", "Its data type: ascii (the default), binary, binary32 or float32."},
            {"start", "TIME", "Its start, a whole second of UTC, such as 2026-01-31T12:00:00."}};
}

io::ComtradeOptions comtradeFrom(const Arguments& arguments, const QString& path)
{
    io::ComtradeOptions options;
    options.format =
        static_cast<io::DataFormat>(arguments.choice("format", {"ascii", "binary", "binary32", "float32"}).value_or(0));
    const bool needs2013 = io::extensionOf(path) == u"cff" || options.format > io::DataFormat::Binary;
    options.revision = arguments.choice("revision", {"1999", "2013"}).value_or(needs2013 ? 1 : 0) == 1 ? 2013 : 1999;
    if (const std::optional<QString> text = arguments.text("start")) {
        const std::optional<io::DateTime> start = io::parseDateTime(text->toStdString());
        if (!start || !start->hasDate || start->dateIsAmbiguous || start->instant.fraction != 0)
            throw InputError(msg("--start must be a date and a whole second, such as 2026-01-31T12:00:00."));
        options.startSecond = start->instant.seconds - start->utcOffsetS.value_or(0);
    }
    return options;
}

ExitCode run(const Arguments& arguments)
{
    static_cast<void>(arguments.files(0, 0));
    const std::optional<signal::Scenario> scenario = scenarioFrom(arguments);
    const std::optional<QString> path = arguments.text("out");
    if (!scenario || !path)
        throw InputError(msg("Give --preset or --scenario, and --out."));
    if (const io::Format* format = io::formatToWrite(*path);
        format == nullptr || format->writeSamples != io::writeComtrade)
        arguments.refuse(comtradeOptions(), msg("only a .cfg or .cff file is COMTRADE"));
    const engine::Source source(*scenario);
    analyses::exportSignal(source, {*path, comtradeFrom(arguments, *path), arguments.text("truth").value_or(""),
                                    projectFrom(arguments, {}).project.settingsFor(source).reportRate});
    return ExitCode::Done;
}

} // namespace

Command generateCommand()
{
    const Options own{
        {"out", "FILE", "The samples as " + io::writtenExtensions() + ", or the scenario itself as .json."},
        {"truth", "FILE", "Also write the exact phasor, frequency and ROCOF at each report instant, as CSV."},
        rateOption()};
    return {"generate", "(--preset ID | --scenario FILE) --out FILE [--truth FILE]",
            "Write a test signal, and its truth.", own + scenarioOptions() + comtradeOptions(), run};
}

} // namespace pb::app
