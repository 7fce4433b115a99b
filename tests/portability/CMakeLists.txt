# It needs no Qt, so scripts/portability can build it for other systems. It is an ordinary test here too.
add_executable(portable_check check.cpp ../support/analytic.cpp)
target_link_libraries(portable_check PRIVATE phasorbench_numerics)
set_target_properties(portable_check PROPERTIES RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}")
phasorbench_use_utf8(portable_check)
add_test(NAME portable_check COMMAND portable_check)
