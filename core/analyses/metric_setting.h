#pragma once

#include "core/io/setting.h"
#include "core/metrics/errors.h"

#include <functional>

namespace pb::analyses {

/// A choice among some of the metrics. Its help lists them after `helpStart`.
[[nodiscard]] io::Setting metricSetting(const std::function<bool(metrics::Metric)>& isOffered,
                                        const QString& helpStart = {});

} // namespace pb::analyses
