#pragma once

#include <string>
#include <vector>

namespace pb::standards {

/// The most that a voltage transformer of one accuracy class may be off.
struct TransformerClass {
    std::string name;
    double ratioPct = 0;
    double phaseDeg = 0;
};

/// How accurately an instrument must measure a harmonic.
struct HarmonicLimits {
    struct Rule {
        double fromPctOfNominal = 0;
        double pctOfReading = 0;
        double elsePctOfNominal = 0;

        /// The amplitude error allowed on a harmonic of that size; both are in % of the nominal value.
        [[nodiscard]] double limitPct(double sizePct) const
        {
            return sizePct >= fromPctOfNominal - 1e-9 ? sizePct * pctOfReading / 100 : elsePctOfNominal;
        }
    };

    std::string name;
    Rule voltage;
    Rule current;
    std::vector<TransformerClass> transformers;
};

/// Defined in io/profile, which reads them.
[[nodiscard]] const HarmonicLimits& harmonicLimits();

} // namespace pb::standards
