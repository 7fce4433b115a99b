// Checks the numerics against formulas, and prints their results on a noisy signal. Given a file of those from another
// build, it compares its own with them instead: portable_check [FILE]
#include "core/signal/generator.h"
#include "core/text.h"
#include "tests/support/analytic.h"

#include <algorithm>
#include <bit>
#include <fstream>
#include <iostream>
#include <random>

using namespace pb;
using namespace pb::test;

namespace {

void require(bool holds, const std::string& otherwise)
{
    if (!holds)
        throw std::runtime_error(otherwise);
}

/// The compiler's reading of each literal is the expected value.
void checkNumbers()
{
    const std::vector<std::pair<std::string, double>> numbers{{" +0012.50 ", 12.5},
                                                              {"-1E-3", -1e-3},
                                                              {".5e+1", 5},
                                                              {"5.e0", 5},
                                                              {"0e99999999999999999999", 0},
                                                              {"9007199254740993.0000001", 9007199254740993.0000001},
                                                              {"1.7976931348623157e308", 1.7976931348623157e308}};
    for (const auto& [text, value] : numbers)
        require(parseNumber(text) == value, text + " is misread");
    for (const char* text : {"", ".", "e5", ".e5", "1e", "1e+", "1e+-1", "1e1.5", "1,5", "1 e5", "nan", "inf", "1e999",
                             "1e-999", "+-1", "0x10"})
        require(!parseNumber(text), std::string(text) + " is taken for a number");
    require(toText(1234567.0, 6) == "1.23457e+06" && toText(-0.0) == "0", "numbers are not written as %g writes them");

    std::mt19937_64 random(1);
    for (int i = 0; i < 20'000; ++i) {
        const auto value = std::bit_cast<double>(random());
        require(!std::isnormal(value) || parseNumber(toText(value, 17)) == value, toText(value, 17) + " is misread");
    }
}

/// Within the limits of the estimators' own tests.
void checkSteadyTone()
{
    for (const estimators::Spec& spec : estimators::builtInEstimators()) {
        const Errors worst = Run{.spec = spec.text(), .sampling = {.sampleRateHz = 4267}, .phases = 3}.worst(
            tone(50, 1), times(1, 0.100'037, 3));
        require(worst.tvePct < 0.03 && worst.feHz < 0.005, spec.text() + " is off on a steady tone, by " +
                                                               toText(worst.tvePct) + " % and " + toText(worst.feHz) +
                                                               " Hz");
    }
}

struct Result {
    std::string name;
    double value = 0;
    double tolerance = 0; ///< a ten-thousandth of class M's limit on a steady signal
};

std::vector<Result> resultsOnGridLikeSignal()
{
    const signal::Generator generator({.offsetHz = 0.03,
                                       .harmonics = {{.order = 3, .magnitudePct = 3},
                                                     {.order = 5, .magnitudePct = 4},
                                                     {.order = 7, .magnitudePct = 2},
                                                     {.order = 11, .magnitudePct = 1}},
                                       .interharmonics = {{.frequencyHz = 83, .magnitudePct = 0.5}},
                                       .noise = signal::Noise{.snrDb = 55}});
    const estimators::Sampling sampling;
    const std::vector<double> samples = generator.samples(0, 10 * dsp::nearest(sampling.sampleRateHz)).front();
    const Function wave = [&](double t) { return samples.at(dsp::nearest(t * sampling.sampleRateHz)); };

    std::vector<Result> results;
    for (const estimators::Spec& spec : estimators::builtInEstimators()) {
        const auto estimator = spec.make(sampling);
        for (const double timeS : times(8, 0.100'037, 5)) {
            const std::string name = spec.text() + '@' + toText(timeS);
            const estimators::Outcome outcome = estimateAt(*estimator, {wave}, timeS);
            const auto* estimate = std::get_if<estimators::Estimate>(&outcome);
            require(estimate != nullptr, name + " is invalid");
            results.insert(results.end(), {{name + ".log_magnitude", std::log(std::abs(estimate->phasor)), 1e-6},
                                           {name + ".angle_rad", std::arg(estimate->phasor), 1e-6},
                                           {name + ".frequency_hz", estimate->frequencyHz, 5e-7},
                                           {name + ".rocof_hz_s", estimate->rocofHzPerS, 1e-5}});
        }
    }
    return results;
}

void compare(const std::vector<Result>& results, const std::string& path)
{
    std::ifstream file(path);
    double worstShare = 0;
    for (const Result& result : results) {
        std::string name;
        std::string text;
        file >> name >> text;
        require(name == result.name, path + " cannot be read, or lacks " + result.name);
        const double share = std::abs(result.value - parseNumber(text).value_or(HUGE_VAL)) / result.tolerance;
        require(share <= 1, join({name, "is", toText(result.value, 17), "here, and", text, "there"}, " "));
        worstShare = std::max(worstShare, share);
    }
    std::cout << results.size() << " results agree; the worst uses " << toText(worstShare, 2) << " of its tolerance\n";
}

} // namespace

int main(int argc, char** argv)
{
    try {
        checkNumbers();
        checkSteadyTone();
        const std::vector<Result> results = resultsOnGridLikeSignal();
        if (argc > 1) {
            compare(results, argv[1]);
            return 0;
        }
        for (const Result& result : results)
            std::cout << result.name << ' ' << toText(result.value, 17) << '\n';
        return 0;
    } catch (const std::exception& error) {
        std::cerr << error.what() << '\n';
        return 1;
    }
}
