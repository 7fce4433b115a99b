#include "core/standards/profile.h"

#include "core/input_error.h"
#include "core/text.h"

#include <set>

namespace pb::standards {
namespace {

template <typename Numbers>
std::string listOf(const Numbers& numbers)
{
    std::vector<std::string> texts;
    texts.reserve(numbers.size());
    for (const int number : numbers)
        texts.push_back(std::to_string(number));
    return join(texts, ", ");
}

} // namespace

std::vector<int> Profile::reportRates(double nominalHz) const
{
    std::vector<int> rates;
    for (const auto& entry : cases) {
        if (entry.first.performanceClass == PerformanceClass::P && entry.first.nominalHz == nominalHz)
            rates.push_back(entry.first.reportRate);
    }
    return rates;
}

const std::vector<Requirement>& Profile::requirements(PerformanceClass performanceClass, double nominalHz,
                                                      int reportRate) const
{
    const std::vector<int> rates = reportRates(nominalHz);
    if (rates.empty()) {
        std::set<int> covered;
        for (const auto& entry : cases)
            covered.insert(entry.first.nominalHz);
        throw InputError(msg("%1 has no limits for a %2 Hz system, only for %3 Hz.", id, nominalHz, listOf(covered)));
    }
    const auto found = cases.find({performanceClass, static_cast<int>(nominalHz), reportRate});
    if (found == cases.end()) {
        throw InputError(msg("%1 has no limits for %2 reports a second at %3 Hz; its rates are %4.", id, reportRate,
                             nominalHz, listOf(rates)));
    }
    return found->second;
}

Message Profile::title(std::optional<PerformanceClass> performanceClass) const
{
    const Message full =
        hasClasses && performanceClass ? msg("%1, class %2", name, nameOf(*performanceClass)) : Message::verbatim(name);
    return provisional ? msg("%1 (provisional)", full) : full;
}

Message Profile::shortTitle(PerformanceClass performanceClass) const
{
    const Message full =
        hasClasses ? msg("%1 class %2", shortName, nameOf(performanceClass)) : Message::verbatim(shortName);
    return provisional ? msg("%1 (provisional)", full) : full;
}

} // namespace pb::standards
