#include "core/analyses/metric_setting.h"

#include "core/io/text/json.h"

namespace pb::analyses {

io::Setting metricSetting(const std::function<bool(metrics::Metric)>& isOffered, const QString& helpStart)
{
    io::Domain domain = io::Domain::choice({});
    QStringList keys;
    // A choice is its position, so a metric that is not offered leaves a blank.
    for (const metrics::MetricName& name : metrics::metricNames()) {
        domain.choices << (isOffered(name.metric) ? io::toJson(name.key).toString() : "");
        domain.labels.push_back(name.label);
        if (isOffered(name.metric))
            keys << domain.choices.back();
    }
    return {.key = "metric",
            .option = {"metric", "KEY", helpStart + keys.join(", ") + ". The default is the first."},
            .domain = domain,
            .label = msg("Metric")};
}

} // namespace pb::analyses
