#pragma once

#include "core/analyses/analysis.h"

namespace pb::analyses {

struct PaperChoices {
    QString paper = "twls"; ///< the id of the one on the page; a command names its own, or takes all

    [[nodiscard]] static const io::Fields<PaperChoices>& fields();
    [[nodiscard]] static Description description();
    /// Throws InputError.
    [[nodiscard]] QStringList resolve(const Context& context) const;
    [[nodiscard]] Job job(const Context& context) const;
    bool operator==(const PaperChoices&) const = default;
};

} // namespace pb::analyses
