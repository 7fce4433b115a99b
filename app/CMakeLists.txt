phasorbench_sources(sources .)

function(phasorbench_program target)
    add_executable(${target} ${ARGN} ${sources})
    target_link_libraries(${target} PRIVATE phasorbench_ui)
    target_precompile_headers(${target} PRIVATE <complex> <functional> <map> <QFile> <QJsonObject>)
    phasorbench_optimise(${target} 1)
    phasorbench_unite(${target})
    phasorbench_use_utf8(${target})
    set_target_properties(${target} PROPERTIES RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}")
    install(TARGETS ${target})
endfunction()

phasorbench_program(phasorbench WIN32)
if(WIN32)
    # A Windows program either opens a console, or leaves a shell nothing to print or wait for. So there are two:
    # a click starts phasorbench.exe, and a shell prefers phasorbench.com.
    phasorbench_program(phasorbench_console)
    set_target_properties(phasorbench_console PROPERTIES OUTPUT_NAME phasorbench SUFFIX .com PDB_NAME phasorbench_console)
endif()
