#pragma once

#include "core/analyses/command_line.h"
#include "core/engine/progress.h"
#include "core/io/text/record_table.h"

#include <any>

/// What an analysis is to the rest of the program. Its struct of choices, which a project holds, has:
///
///     static const io::Fields<Choices>& fields();
///     static Description description();
///     Job job(const Context&) const;    // throws InputError
namespace pb::analyses {

struct Description {
    enum class Input {
        Signal,          ///< a recording or a scenario, and a range of it
        SignalOrPhasors, ///< the same, or a file of phasors
        Phasors,         ///< a file of phasors only
        Scenario,        ///< a generated signal only
        System,          ///< no signal, but the nominal frequency of a project's
        Names,           ///< nothing of a project; the command takes names in the place of a file
    };

    QString id; ///< of its section in a project, and of its page
    Message title;
    QString command;
    QString usage;
    QString summary;
    Input input = Input::Signal;
    bool runsEstimators = false;
    io::Options common; ///< the options of CommonChoices that bear on it
};

struct Result {
    enum class Standing {
        Done,
        Fails,  ///< a verdict of fail
        Partial ///< something could not be run
    };

    /// The analysis's own result, for a report that knows its type.
    std::any value;
    Standing standing = Standing::Done;
    std::vector<Message> warnings;
    std::vector<Message> problems;

    // An analysis without a report of its own gives these, and gets a plain one.
    io::RecordTable table;
    std::optional<engine::Source> source;
    CommandLine command;
};

/// It owns all that it uses, so any thread may run it. Throws InputError or Cancelled.
using Job = std::function<Result(engine::Progress&)>;

} // namespace pb::analyses
