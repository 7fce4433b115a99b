#pragma once

#include <functional>
#include <optional>
#include <span>
#include <vector>

namespace pb::dsp {

/// A tall matrix, stored column after column.
class Columns {
public:
    Columns(int rows, int count) : m_rows(rows), m_count(count), m_values(static_cast<std::size_t>(rows) * count) {}

    [[nodiscard]] int rows() const { return m_rows; }
    [[nodiscard]] int count() const { return m_count; }
    [[nodiscard]] std::span<double> operator[](int column) { return std::span(m_values).subspan(at(column), m_rows); }
    [[nodiscard]] std::span<const double> operator[](int column) const
    {
        return std::span(m_values).subspan(at(column), m_rows);
    }
    [[nodiscard]] std::span<const double> values() const { return m_values; }

private:
    [[nodiscard]] std::size_t at(int column) const { return static_cast<std::size_t>(column) * m_rows; }

    int m_rows;
    int m_count;
    std::vector<double> m_values;
};

/// The coefficients that minimise |y − basis·c|, by the normal equations: quick, for columns of like size that are far
/// from dependent.
[[nodiscard]] std::vector<double> solveLeastSquares(const Columns& basis, std::span<const double> y);

/// y − basis·coefficients
[[nodiscard]] std::vector<double> residualOf(const Columns& basis, std::span<const double> coefficients,
                                             std::span<const double> y);

/// Filters whose dot products with y are the least-squares coefficients, by QR. Empty if the columns are dependent.
[[nodiscard]] std::optional<Columns> leastSquaresFilters(const Columns& basis);

/// Of each least-squares coefficient, in white noise of unit variance. Empty if the columns are dependent.
[[nodiscard]] std::optional<std::vector<double>> standardErrorsOf(const Columns& basis);

/// Fills in a model's values and their derivatives by each parameter.
using NonlinearModel =
    std::function<void(std::span<const double> parameters, std::span<double> values, Columns& jacobian)>;

struct NonlinearFit {
    std::vector<double> parameters;
    double residualEnergy = 0;
    bool converged = false;
};

/// Gauss-Newton from `start`, halving any step that does not lower the residual, until one lowers it by less than the
/// share `enough`.
[[nodiscard]] NonlinearFit fitNonlinear(const NonlinearModel& model, std::vector<double> start,
                                        std::span<const double> y, double enough = 1e-12);

} // namespace pb::dsp
