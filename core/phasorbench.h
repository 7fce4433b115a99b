#pragma once

// The public interface of the library. What these headers declare keeps working in later releases; the other headers
// serve the program, and may change.

#include "core/analyses/comparison/comparison.h"
#include "core/analyses/comparison/score.h"
#include "core/analyses/compliance/compliance.h"
#include "core/analyses/grading/grading.h"
#include "core/analyses/harmonics/harmonics.h"
#include "core/analyses/oscillation/oscillation.h"
#include "core/analyses/sweep/axis.h"
#include "core/analyses/sweep/sweep.h"
#include "core/engine/progress.h"
#include "core/engine/source.h"
#include "core/engine/timeline.h"
#include "core/estimators/estimator.h"
#include "core/estimators/method.h"
#include "core/estimators/registry.h"
#include "core/input_error.h"
#include "core/io/csv/phasors.h"
#include "core/io/phasor_mapping.h"
#include "core/io/recording.h"
#include "core/message.h"
#include "core/metrics/errors.h"
#include "core/metrics/statistics.h"
#include "core/metrics/tpe.h"
#include "core/signal/generator.h"
#include "core/signal/instant.h"
#include "core/signal/scenario.h"
#include "core/signal/waveform.h"
#include "core/standards/applied_limits.h"
#include "core/standards/profile.h"
#include "core/standards/requirement.h"
#include "core/standards/test_plan.h"

// The names that these had in earlier releases; compatibility.cmake generates it.
#include "core/earlier_names.h"
