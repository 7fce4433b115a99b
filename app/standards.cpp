#include "app/output.h"
#include "core/standards/profile.h"
#include "core/text.h"

namespace pb::app {
namespace {

std::string listing()
{
    std::string text;
    for (const standards::ProfilePtr& profile : standards::builtInProfiles()) {
        text += (text.empty() ? "" : "\n") + profile->id + ": " + profile->title().text() + '\n';
        if (!profile->aliases.empty())
            text += "  Also known as " + join(profile->aliases, ", ") + ".\n";
        text += "  " + profile->note + '\n';
    }
    return text;
}

ExitCode runStandards(const Arguments& arguments)
{
    const QStringList given = arguments.files(0, 1);
    const std::string text = given.isEmpty() ? listing() : standards::findProfile(given.front())->text.toStdString();
    writeOutput(arguments, [&](const io::Sink& sink) { sink(text); });
    return ExitCode::Done;
}

} // namespace

Command standardsCommand()
{
    return {.name = "standards",
            .usage = "[ID | FILE] [--out FILE]",
            .summary = "List the limit profiles, or check one and print it, to copy and edit.",
            .options = {outOption()},
            .run = runStandards};
}

} // namespace pb::app
