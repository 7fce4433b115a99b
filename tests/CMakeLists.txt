find_package(Qt6 6.4 REQUIRED COMPONENTS Test)
if(NOT MSVC)
    # Tests take longer to optimise than to run. One kind of code lets them all share a precompiled header.
    add_compile_options($<$<CONFIG:Release>:-O0> -fPIC)
endif()
set(CMAKE_POSITION_INDEPENDENT_CODE OFF)

phasorbench_sources(sources support)
add_library(phasorbench_test_support STATIC ${sources})
target_link_libraries(phasorbench_test_support PUBLIC phasorbench_ui Qt6::Test)
target_compile_definitions(phasorbench_test_support PUBLIC PHASORBENCH_SOURCE_DIR="${PROJECT_SOURCE_DIR}"
                                                           PHASORBENCH_PROGRAM="$<TARGET_FILE:phasorbench>")
target_precompile_headers(phasorbench_test_support PRIVATE <complex> <functional> <random> <QJsonArray> <QJsonObject>
                          <QTemporaryDir> <QTest>)

# Each tst_*.cpp is one program, named after its place: core/io/tst_csv.cpp is the test core.io.csv.
file(GLOB_RECURSE tests CONFIGURE_DEPENDS RELATIVE "${CMAKE_CURRENT_SOURCE_DIR}" tst_*.cpp)
foreach(source IN LISTS tests)
    string(REGEX REPLACE "tst_(.*)\\.cpp" "\\1" name "${source}")
    string(REPLACE "/" "." name "${name}")
    add_executable(${name} ${source})
    target_link_libraries(${name} PRIVATE phasorbench_test_support)
    target_precompile_headers(${name} REUSE_FROM phasorbench_test_support)
    set_target_properties(${name} PROPERTIES AUTOMOC ON)
    add_test(NAME ${name} COMMAND ${name})
    set_tests_properties(${name} PROPERTIES TIMEOUT 1200 ENVIRONMENT
                         "QT_QPA_PLATFORM=offscreen;XDG_CONFIG_HOME=${CMAKE_CURRENT_BINARY_DIR}/config")
endforeach()
