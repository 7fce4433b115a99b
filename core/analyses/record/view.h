#pragma once

#include "core/analyses/record/trends.h"

namespace pb::analyses::record {

/// What a pair of trend charts shows: a voltage and a current, P and Q, or R and X.
enum class Quantity { PhaseA, PhaseB, PhaseC, Positive, Negative, Zero, Power, Impedance };

enum class Cursor { A, B };

/// Which part of a record is looked at.
struct View {
    engine::TimeSpan shown;
    engine::TimeSpan cursors; ///< A and B
    std::vector<std::size_t> digitals;
    Quantity quantity = Quantity::PhaseA;
    Loop loop = Loop::A;
    dsp::Complex k0; ///< (Z0 − Z1) / 3·Z1 of the line

    [[nodiscard]] double timeS(Cursor cursor) const { return cursor == Cursor::A ? cursors.fromS : cursors.toS; }
};

struct RecordResult {
    TrendsPtr trends;
    View view;
};

} // namespace pb::analyses::record
