#pragma once

#include "core/io/setting.h"

namespace pb::app {

using io::Option;
using io::Options;

/// A command's options, and the words between them.
class Arguments : public io::GivenOptions {
public:
    /// `words` are what follows the command's name. Throws InputError.
    Arguments(const Options& options, const QStringList& words);

    /// Throws InputError if there are too few or too many.
    [[nodiscard]] QStringList files(qsizetype least, qsizetype most) const;
    /// Throws InputError if it is not given, or is wrong.
    [[nodiscard]] QJsonValue required(const Option& option, const io::Domain& domain) const;

private:
    QStringList m_files;
};

} // namespace pb::app
