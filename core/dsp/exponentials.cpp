#include "core/dsp/exponentials.h"

#include "core/dsp/kernels.h"
#include "core/dsp/least_squares.h"

#include <Eigen/Eigenvalues>

#include <algorithm>

namespace pb::dsp {
namespace {

/// The right singular vectors of the Hankel matrix that belong to the signal, as columns.
Eigen::MatrixXd signalSpaceOf(std::span<const double> values, double threshold)
{
    const auto pencil = static_cast<int>(values.size() / 3);
    const std::size_t rows = values.size() - pencil;
    Eigen::MatrixXd gram(pencil + 1, pencil + 1);
    for (int i = 0; i <= pencil; ++i) {
        for (int j = 0; j <= i; ++j)
            gram(i, j) = gram(j, i) = dot(values.subspan(i, rows), values.subspan(j, rows));
    }
    const Eigen::SelfAdjointEigenSolver<Eigen::MatrixXd> solver(gram);
    // These are the singular values' squares, from the smallest.
    const Eigen::VectorXd& squares = solver.eigenvalues();
    const double least = std::max(threshold * threshold * squares(pencil), 9 * squares(pencil - 3 * (pencil + 1) / 4));
    const auto order = static_cast<int>(std::ranges::count_if(squares, [=](double square) { return square > least; }));
    return solver.eigenvectors().rightCols(std::clamp(order, 2, 3 * pencil / 4));
}

/// The poles on and above the real axis.
std::vector<Complex> polesOf(const Eigen::MatrixXd& space)
{
    // The columns are orthonormal, so without the last row their Gram matrix is the identity less one outer product.
    const Eigen::Index rows = space.rows() - 1;
    const Eigen::VectorXd last = space.row(rows).transpose();
    Eigen::MatrixXd shift = space.topRows(rows).transpose() * space.bottomRows(rows);
    shift += last * (last.transpose() * shift) / std::max(1 - last.squaredNorm(), 1e-12);
    const Eigen::EigenSolver<Eigen::MatrixXd> solver(shift, false);
    std::vector<Complex> poles;
    if (solver.info() == Eigen::Success)
        std::ranges::copy_if(solver.eigenvalues(), std::back_inserter(poles),
                             [](Complex pole) { return pole.imag() >= 0 && pole != 0.0; });
    return poles;
}

} // namespace

std::vector<Exponential> exponentialsIn(std::span<const double> values, double threshold)
{
    const std::vector<Complex> poles = polesOf(signalSpaceOf(values, threshold));
    const auto count = static_cast<int>(values.size());
    // Each column starts from the end at which it is largest, since a pole of the noise can be huge.
    const auto startOf = [=](Complex pole) { return std::norm(pole) > 1 ? count - 1 : 0; };
    Columns basis(count, 2 * static_cast<int>(poles.size()));
    for (int k = 0; k < std::ssize(poles); ++k) {
        const int step = startOf(poles[k]) == 0 ? 1 : -1;
        const Complex factor = step > 0 ? poles[k] : 1.0 / poles[k];
        Complex value = 1;
        for (int n = startOf(poles[k]); n >= 0 && n < count && std::norm(value) > 1e-60; n += step, value *= factor) {
            basis[2 * k][n] = value.real();
            basis[2 * k + 1][n] = -value.imag();
        }
    }
    const std::vector<double> weights = poles.empty() ? std::vector<double>() : solveLeastSquares(basis, values);
    std::vector<Exponential> found;
    for (std::size_t k = 0; k < poles.size(); ++k) {
        const Complex exponent = std::log(poles[k]);
        const Complex amplitude =
            Complex(weights[2 * k], weights[2 * k + 1]) * std::exp(exponent * ((count - 1) / 2.0 - startOf(poles[k])));
        if (poles[k].imag() == 0)
            found.push_back({amplitude, exponent});
        else
            found.insert(found.end(), {{amplitude / 2.0, exponent}, {std::conj(amplitude) / 2.0, std::conj(exponent)}});
    }
    return found;
}

} // namespace pb::dsp
