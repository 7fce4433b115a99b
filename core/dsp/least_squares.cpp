#include "core/dsp/least_squares.h"

#include "core/dsp/kernels.h"

#include <Eigen/Cholesky>
#include <Eigen/QR>

namespace pb::dsp {
namespace {

Eigen::Map<const Eigen::MatrixXd> asMatrix(const Columns& columns)
{
    return {columns.values().data(), columns.rows(), columns.count()};
}

} // namespace

std::vector<double> solveLeastSquares(const Columns& basis, std::span<const double> y)
{
    if (basis.rows() == 0)
        return std::vector<double>(basis.count());
    Eigen::MatrixXd gram(basis.count(), basis.count()); // only its lower triangle is read
    for (int i = 0; i < basis.count(); ++i) {
        const std::span<const double> fromHere = basis.values().last(basis[i].size() * (basis.count() - i));
        dotEach(fromHere, basis[i], std::span(&gram(i, i), basis.count() - i));
    }
    std::vector<double> solution(basis.count());
    dotEach(basis.values(), y.first(basis.rows()), solution);
    Eigen::Map<Eigen::VectorXd> projection(solution.data(), basis.count());
    projection = Eigen::LDLT<Eigen::Ref<Eigen::MatrixXd>>(gram).solve(projection);
    return solution;
}

std::vector<double> residualOf(const Columns& basis, std::span<const double> coefficients, std::span<const double> y)
{
    std::vector<double> residual(y.begin(), y.end());
    for (int i = 0; i < std::ssize(coefficients); ++i)
        addScaled(residual, -coefficients[i], basis[i]);
    return residual;
}

std::optional<Columns> leastSquaresFilters(const Columns& basis)
{
    if (basis.rows() < basis.count())
        return std::nullopt;
    const Eigen::HouseholderQR<Eigen::MatrixXd> qr(asMatrix(basis));
    const Eigen::MatrixXd r = qr.matrixQR().topRows(basis.count());
    if (r.diagonal().cwiseAbs().minCoeff() <= 1e-9 * r.diagonal().cwiseAbs().maxCoeff())
        return std::nullopt;

    const Eigen::MatrixXd q = qr.householderQ() * Eigen::MatrixXd::Identity(basis.rows(), basis.count());
    const Eigen::MatrixXd inverse = r.triangularView<Eigen::Upper>().solve(q.transpose());
    Columns filters(basis.rows(), basis.count());
    for (int i = 0; i < basis.count(); ++i)
        Eigen::Map<Eigen::RowVectorXd>(filters[i].data(), basis.rows()) = inverse.row(i);
    return filters;
}

std::optional<std::vector<double>> standardErrorsOf(const Columns& basis)
{
    Columns even = basis;
    std::vector<double> lengths;
    for (int i = 0; i < basis.count(); ++i) {
        lengths.push_back(std::sqrt(dot(basis[i], basis[i])));
        for (double& value : even[i])
            value /= lengths.back() > 0 ? lengths.back() : 1;
    }
    const std::optional<Columns> filters = leastSquaresFilters(even);
    if (!filters)
        return std::nullopt;
    for (int i = 0; i < basis.count(); ++i)
        lengths[i] = std::sqrt(dot((*filters)[i], (*filters)[i])) / lengths[i];
    return lengths;
}

NonlinearFit fitNonlinear(const NonlinearModel& model, std::vector<double> start, std::span<const double> y,
                          double enough)
{
    constexpr int mostSteps = 60;
    constexpr int mostHalvings = 20;
    std::vector<double> residual(y.size());
    Columns jacobian(static_cast<int>(y.size()), static_cast<int>(start.size()));
    const auto evaluate = [&](std::span<const double> parameters) {
        model(parameters, residual, jacobian);
        for (std::size_t n = 0; n < y.size(); ++n)
            residual[n] = y[n] - residual[n];
        return dot(residual, residual);
    };

    NonlinearFit fit{std::move(start)};
    fit.residualEnergy = evaluate(fit.parameters);
    const double roundingEnergy = 1e-28 * dot(y, y);
    for (int step = 0; step < mostSteps && !fit.converged; ++step) {
        const std::vector<double> move = solveLeastSquares(jacobian, residual);
        std::vector<double> trial = fit.parameters;
        double energy = fit.residualEnergy;
        for (int halvings = 0; halvings <= mostHalvings; ++halvings) {
            for (std::size_t i = 0; i < trial.size(); ++i)
                trial[i] = fit.parameters[i] + std::ldexp(move[i], -halvings);
            energy = evaluate(trial);
            if (energy <= fit.residualEnergy + roundingEnergy)
                break;
        }
        if (!std::isfinite(energy))
            return fit;
        fit.converged = fit.residualEnergy - energy <= enough * energy + roundingEnergy;
        if (energy < fit.residualEnergy) {
            fit.parameters = std::move(trial);
            fit.residualEnergy = energy;
        }
    }
    return fit;
}

} // namespace pb::dsp
