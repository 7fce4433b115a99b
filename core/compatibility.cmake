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
