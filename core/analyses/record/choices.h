#pragma once

#include "core/analyses/analysis.h"
#include "core/analyses/record/view.h"

namespace pb::analyses {

/// Whatever is empty is chosen to suit the record.
struct RecordChoices {
    /// Channels as a user writes them: numbers from 1, or names, with commas; or `none`.
    QString voltages;
    QString currents;
    QString others;
    QString digitals; ///< or `all`, for all that change
    std::optional<record::Wiring> wiring;

    std::optional<double> cursorAS;
    std::optional<double> cursorBS;
    record::Cursor cursor = record::Cursor::B; ///< that the page reads, and that an event moves
    std::optional<double> shownFromS;
    std::optional<double> shownToS;

    std::optional<record::Quantity> quantity;
    std::optional<record::Loop> loop;
    double k0 = 0;
    double k0AngleDeg = 0;
    std::optional<int> pointsPerReport;

    /// In the form of the members above.
    [[nodiscard]] static QString textOf(const std::vector<std::size_t>& channels);

    // These throw InputError.
    [[nodiscard]] record::CircuitRequest circuitFor(const Context& context) const;
    [[nodiscard]] record::TrendSettings settingsFor(const Context& context) const;
    [[nodiscard]] record::View viewOf(const record::Record& record) const;

    [[nodiscard]] static const io::Fields<RecordChoices>& fields();
    [[nodiscard]] static Description description();
    [[nodiscard]] Job job(const Context& context) const;
    bool operator==(const RecordChoices&) const = default;
};

} // namespace pb::analyses
