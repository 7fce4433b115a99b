#pragma once

#include "core/io/time_base.h"

namespace pb::io {

enum class DataFormat { Ascii, Binary, Binary32, Float32 };

/// As the cfg file spells them, in the order of DataFormat.
[[nodiscard]] const std::vector<std::string>& dataFormatNames();
[[nodiscard]] std::optional<DataFormat> dataFormatNamed(std::string_view name);

/// A cfg file: a Recording without its samples, and what is needed to read those.
struct ComtradeConfig {
    /// value = a·raw + b
    struct Scaling {
        double a = 1;
        double b = 0;
        std::optional<double> highestRaw;
    };

    Recording recording;
    std::vector<Scaling> scalings;
    DataFormat format = DataFormat::Ascii;
    std::vector<DeclaredRate> rates; ///< empty if the time stamps rule
    std::size_t declaredSamples = 0;
    double stampUnitS = 1e-6;
};

/// Stops only on a field that the waveform depends on; the rest become warnings. `linesBefore` is how many lines of the
/// file precede `text`. Throws InputError.
[[nodiscard]] ComtradeConfig parseComtradeConfig(std::string_view text, const QString& path,
                                                 std::size_t linesBefore = 0);

} // namespace pb::io
