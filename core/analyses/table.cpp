#include "core/analyses/table.h"

namespace pb::analyses {
namespace {

template <typename Own>
Analysis lineFor()
{
    Analysis line{Own::description()};
    for (const io::Field<Own>& field : Own::fields())
        line.fields.push_back(io::within<Choices>(field));
    line.job = [](const Choices& all, const Context& context) {
        io::validate(std::get<Own>(all));
        return std::get<Own>(all).job(context);
    };
    return line;
}

} // namespace

const std::vector<Analysis>& allAnalyses()
{
    static const auto table =
        std::apply([]<typename... Own>(const Own&...) { return std::vector{lineFor<Own>()...}; }, Choices());
    return table;
}

} // namespace pb::analyses
