#pragma once

// Eigen is slow to compile: include this from source files only.
#include <Eigen/Core>

#include <span>

namespace pb::dsp {

[[nodiscard]] inline Eigen::Map<const Eigen::VectorXd> asVector(std::span<const double> values)
{
    return {values.data(), static_cast<Eigen::Index>(values.size())};
}

} // namespace pb::dsp
