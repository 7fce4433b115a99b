#include <core/phasorbench.h>
#include <iostream>

int main()
{
    const pb::engine::Source source(pb::signal::Scenario{.offsetHz = 2});
    pb::engine::Progress progress;
    const auto result =
        pb::analyses::runComparison(source, {{pb::estimators::parseSpec("dft")}}, source.span(), progress);
    std::cout << scoresOf(result, source.span())[0].error(pb::metrics::Metric::Tve)->worst << " % TVE\n";
}
