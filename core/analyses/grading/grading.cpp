#include "core/analyses/grading/grading.h"

#include "core/analyses/grading/findings.h"

#include <algorithm>

namespace pb::analyses {
namespace {

const Trace* sameDeviceIn(const Comparison* earlier, const Comparison& result, const Trace& trace)
{
    if (earlier == nullptr || earlier->source != result.source || earlier->span.fromS != result.span.fromS ||
        earlier->span.toS != result.span.toS)
        return nullptr;
    const auto found = std::ranges::find(earlier->traces, trace.device, &Trace::device);
    return found != earlier->traces.end() ? &*found : nullptr;
}

} // namespace

Comparison runGrading(const engine::Source& source, const ComparisonSettings& settings, engine::TimeSpan span,
                      engine::Progress& progress, const Comparison* earlier)
{
    Comparison result = runComparison(source, settings, span, progress, earlier);
    for (Trace& trace : result.traces) {
        if (!trace.device || !source.hasSamples())
            continue;
        const Trace* before = sameDeviceIn(earlier, result, trace);
        trace.findings = before != nullptr ? before->findings : examineDevice(source, span, trace, progress);
    }
    return result;
}

std::vector<Message> notesOnDevices(const Comparison& comparison)
{
    std::vector<Message> notes;
    for (const Trace& trace : comparison.traces)
        std::ranges::copy(trace.findings.notes, std::back_inserter(notes));
    return notes;
}

} // namespace pb::analyses
