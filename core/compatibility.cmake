# Keeps the include paths and names of earlier releases working. It generates headers for programs that use the
# library; nothing in this tree includes them but phasorbench.h.

set(compatibility_folder "${CMAKE_CURRENT_BINARY_DIR}/compatibility")
target_include_directories(phasorbench_core PUBLIC $<BUILD_INTERFACE:${compatibility_folder}>)
install(DIRECTORY "${compatibility_folder}/" DESTINATION "${CMAKE_INSTALL_INCLUDEDIR}/phasorbench")

# A header that has moved. The old one gave whatever it included too, so this gives the whole interface.
function(phasorbench_moved old new)
    file(CONFIGURE OUTPUT "${compatibility_folder}/core/${old}"
         CONTENT "#pragma once\n\n#include \"core/${new}\"\n#include \"core/phasorbench.h\"\n")
endfunction()

phasorbench_moved(engine/comparison.h analyses/comparison/comparison.h)
phasorbench_moved(engine/compliance.h analyses/compliance/compliance.h)
phasorbench_moved(engine/harmonics.h analyses/harmonics/harmonics.h)
phasorbench_moved(engine/oscillation.h analyses/oscillation/oscillation.h)
phasorbench_moved(engine/score.h analyses/comparison/score.h)
phasorbench_moved(engine/sweep.h analyses/sweep/sweep.h)
phasorbench_moved(engine/sweep_axis.h analyses/sweep/axis.h)
phasorbench_moved(io/csv_table.h io/text/table.h)
phasorbench_moved(io/phasor_csv.h io/csv/phasors.h)
phasorbench_moved(io/text_decoding.h io/text/decoding.h)

# Release 1.0 had the analyses in pb::engine. Unlike a using-directive, a declaration is found by its arguments too.
set(names
    Check Comparison ComparisonSettings Compliance ComplianceSettings Curves DeviceFindings EstimatorVerdict Frame
    HarmonicAnalysis HarmonicReading HarmonicSettings HarmonicSpectrum Margin OrderError OscillationAnalysis
    OscillationEstimate Score Statistic Sweep SweepAxis SweepParameter SweepPoint SweepSettings SweepValue
    TestResult Trace analyseHarmonics analyseOscillation defaultHarmonicRate evenAxis harmonicMethodCount
    harmonicMethodId highestHarmonicOrder parseSweepAxis roundingError runCompliance runSweep scoresOf
    sweepParameters thdPercent)
list(TRANSFORM names REPLACE ".+" "using analyses::\\0")
list(JOIN names ";\n" declarations)
file(CONFIGURE OUTPUT "${compatibility_folder}/core/earlier_names.h" CONTENT [=[
#pragma once

namespace pb::engine {

${declarations};

[[nodiscard]] inline Comparison compare(const Source& source, const ComparisonSettings& settings, TimeSpan span,
                                        Progress& progress, const Comparison* earlier = nullptr)
{
    Comparison result = analyses::runGrading(source, settings, span, progress, earlier);
    if (!result.traces.empty())
        result.findings = result.traces.back().findings;
    return result;
}

} // namespace pb::engine
]=])
