#include "tests/benchmarks/measure.h"

#include <Eigen/Core>

namespace pb::benchmark {
namespace {

template <typename Matrix>
double productSeconds()
{
    constexpr int products = 300;
    static const Matrix filters = Matrix::Random(6, 385);
    static const Eigen::VectorXd signal = Eigen::VectorXd::Random(385);
    Eigen::VectorXd result(6);
    volatile double kept = 0;
    const auto work = [&] {
        for (int i = 0; i < products; ++i) {
            result.noalias() = filters * signal;
            kept = result[i % 6];
        }
    };
    return bestSeconds(work, 3) / products;
}

} // namespace

// The quickest way to lay the matrix out, so that the floor does not flatter.
double floorSeconds()
{
    return std::min(productSeconds<Eigen::Matrix<double, Eigen::Dynamic, Eigen::Dynamic, Eigen::RowMajor>>(),
                    productSeconds<Eigen::MatrixXd>());
}

} // namespace pb::benchmark
