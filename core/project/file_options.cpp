#include "core/project/file_options.h"

#include "core/io/capture/format.h"
#include "core/io/fields.h"
#include "core/io/text/cells.h"
#include "core/text.h"

namespace pb::project {

namespace {

using io::optionOf;
using io::optionsOf;
using io::ReadOptions;

io::Options waveformOnlyOptions()
{
    return {optionOf(&engine::Selection::side), optionOf(&ReadOptions::sampleRateHz), optionOf(&ReadOptions::columns),
            optionOf(&ReadOptions::svId)};
}

io::Option optionFor(const io::PhasorMapping::Setting& setting)
{
    const std::string value =
        setting.isColumn() ? "NAME|N" : (setting.choices.empty() ? "VALUE" : join(setting.choices, "|"));
    return {QString::fromStdString(setting.name), QString::fromStdString(value),
            QString::fromStdString(setting.help.text())};
}

/// A unit of time may go by its name.
io::GivenOptions withTimeUnitInSeconds(io::GivenOptions given)
{
    const io::Option& timeUnit = optionOf(&ReadOptions::timeUnitS);
    if (const std::optional<double> unitS = io::timeUnitNamed(given.text(timeUnit).value_or("").toStdString()))
        given.give(timeUnit.name, {QString::fromStdString(toText(*unitS))});
    return given;
}

/// Those that bear on a table of phasors.
io::Fields<ReadOptions> tableFields()
{
    return {io::settingOf(&ReadOptions::encoding), io::settingOf(&ReadOptions::timeUnitS),
            io::settingOf(&ReadOptions::decimalMark)};
}

} // namespace

io::Options readingOptions()
{
    return optionsOf(ReadOptions::fields()) + phasorFileOptions();
}

io::Options mappingOptions()
{
    io::Options options;
    std::ranges::transform(io::PhasorMapping::settings(), std::back_inserter(options), optionFor);
    return options;
}

io::PhasorMapping mappingAsAsked(const io::GivenOptions& given, io::PhasorMapping mapping)
{
    for (const io::PhasorMapping::Setting& setting : io::PhasorMapping::settings()) {
        if (const std::optional<QString> text = given.text(optionFor(setting)))
            mapping.set(setting.key, text->toStdString());
    }
    return mapping;
}

io::Options phasorFileOptions()
{
    io::Options options = mappingOptions();
    options.removeAt(static_cast<qsizetype>(io::PhasorMapping::Key::Phasor));
    return options;
}

Message withOptionNamed(const Message& problem, io::OptionNeeded::Option needed)
{
    // A question about columns names its option itself.
    if (needed == io::OptionNeeded::Option::Columns)
        return problem;
    const std::array options{optionOf(&ReadOptions::sampleRateHz), optionOf(&ReadOptions::timeUnitS),
                             optionOf(&ReadOptions::decimalMark), optionOf(&engine::Selection::nominalHz)};
    return msg("%1 The option is %2.", problem, options.at(static_cast<std::size_t>(needed)).spelt());
}

io::Contents readAsAsked(const io::GivenOptions& given, const QString& path, ReadOptions options,
                         const io::PhasorMapping& mapping)
{
    const io::Option& timeUnit = optionOf(&ReadOptions::timeUnitS);
    io::applyOptions(options, withTimeUnitInSeconds(given));
    const io::Format& format = io::formatOf(path, io::Content::Samples);
    if (format.readEither != io::readCapture)
        given.refuse({optionOf(&ReadOptions::svId)}, msg("the file is not a packet capture"));
    if (format.statesItsTiming)
        given.refuse({optionOf(&ReadOptions::sampleRateHz), timeUnit},
                     msg("a %1 record states its own timing", format.name));
    try {
        io::Contents contents = io::readContents(path, options, mapping);
        if (contents.phasors)
            given.refuse(waveformOnlyOptions(), msg("the file holds phasors"));
        else if (mapping != io::PhasorMapping())
            given.refuse(phasorFileOptions(), msg("the file holds a waveform"));
        return contents;
    } catch (const io::OptionNeeded& need) {
        throw InputError(withOptionNamed(need.message(), need.option()));
    }
}

io::Options deviceTestOptions()
{
    using analyses::ComplianceChoices;
    io::Options options = mappingOptions();
    options[static_cast<qsizetype>(io::PhasorMapping::Key::Start)].help =
        "The second on which the plan began to play, where the phasors do not show it. Give it once for each --device.";
    options[static_cast<qsizetype>(io::PhasorMapping::Key::Phasor)].help =
        "For a file of several: the one to judge, by its number or name. The standard tests the positive sequence.";
    return io::Options{ComplianceChoices::planOption(), ComplianceChoices::deviceOption()} + options +
           optionsOf(tableFields());
}

void chooseDeviceTest(analyses::ComplianceChoices& choices, const io::GivenOptions& given)
{
    const io::Option plan = analyses::ComplianceChoices::planOption();
    const io::Option device = analyses::ComplianceChoices::deviceOption();
    if (given.has(plan) || given.has(device) || given.has(analyses::estimatorOption()))
        choices.judgesDevice = given.has(plan) || given.has(device);
    if (!choices.judgesDevice) {
        given.refuse(deviceTestOptions(), msg("it is for a device, which takes %1", plan.spelt()));
        return;
    }
    choices.plan = given.text(plan).value_or(choices.plan);
    if (given.has(device))
        choices.devices.clear();
    for (const QString& path : given.all(device))
        choices.devices.push_back({.path = path});
    if (choices.plan.isEmpty() || choices.devices.empty())
        throw InputError(msg("Give both %1 and %2.", plan.spelt(), device.spelt()));

    const io::Option start = optionFor(io::PhasorMapping::setting(io::PhasorMapping::Key::Start));
    if (given.has(start) && given.all(start).size() != std::ssize(choices.devices))
        throw InputError(msg("Give %1 once for each %2, or not at all.", start.spelt(), device.spelt()));
    for (qsizetype i = 0; i < std::ssize(choices.devices); ++i) {
        io::GivenOptions own = withTimeUnitInSeconds(given);
        own.give(start.name, given.all(start).mid(i, 1));
        analyses::DeviceFile& file = choices.devices[i];
        file.mapping = mappingAsAsked(own, file.mapping);
        io::applyOptions(file.options, own, tableFields());
        io::protect(io::filesOf(file.path));
    }
}

} // namespace pb::project
