#pragma once

#include "app/arguments.h"

namespace pb::app {

enum class ExitCode { Done = 0, VerdictFail = 1, BadInput = 2 };

struct Command {
    QString name;
    QString usage;
    QString summary;
    Options options;
    std::function<ExitCode(const Arguments&)> run;
};

// Each is defined in the file of its name.
[[nodiscard]] Command estimatorsCommand();
[[nodiscard]] Command infoCommand();
[[nodiscard]] Command generateCommand();
[[nodiscard]] Command estimateCommand();
[[nodiscard]] Command phasorsCommand();
[[nodiscard]] Command gradeCommand();
[[nodiscard]] Command planCommand();
[[nodiscard]] Command standardsCommand();
[[nodiscard]] Command serveCommand();
[[nodiscard]] Command captureCommand();

/// Shows the window until it is closed, with that file unless `path` is empty.
[[nodiscard]] int runWindow(int argc, char** argv, const QString& path);

} // namespace pb::app
