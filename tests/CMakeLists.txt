find_package(Qt6 6.4 REQUIRED COMPONENTS Test)
find_package(Python3 3.9 COMPONENTS Interpreter)
set(CMAKE_POSITION_INDEPENDENT_CODE OFF)
add_compile_definitions(PHASORBENCH_SOURCE_DIR="${PROJECT_SOURCE_DIR}" PHASORBENCH_BUILD_DIR="${PROJECT_BINARY_DIR}"
                        PHASORBENCH_PROGRAM="${PROJECT_BINARY_DIR}/phasorbench" PHASORBENCH_CMAKE="${CMAKE_COMMAND}")
if(NOT MSVC)
    # One kind of code lets programs share a precompiled header with a library.
    add_compile_options(-fPIC)
endif()

phasorbench_sources(sources benchmarks)
add_executable(benchmarks EXCLUDE_FROM_ALL ${sources})
target_link_libraries(benchmarks PRIVATE phasorbench_window_support phasorbench_stream_support Eigen3::Eigen)
add_dependencies(benchmarks phasorbench)
phasorbench_optimise(benchmarks 1)
if(NOT MSVC)
    # The floor uses all that this CPU has. Its copy of Eigen gets another name, so that the linker keeps the two apart.
    # GCC 12 warns about its own AVX-512 header.
    set_source_files_properties(benchmarks/floor.cpp PROPERTIES COMPILE_OPTIONS "-O3;-march=native;-w;-DEigen=NativeEigen")
endif()

add_executable(fuzzer EXCLUDE_FROM_ALL fuzz/main.cpp fuzz/targets.cpp)
target_link_libraries(fuzzer PRIVATE phasorbench_core)
target_compile_definitions(fuzzer PRIVATE PHASORBENCH_FUZZER)
target_link_options(fuzzer PRIVATE -fsanitize=fuzzer)

if(NOT MSVC)
    # Tests take longer to optimise than to run.
    add_compile_options(-O0)
endif()
add_library(phasorbench_core_support STATIC support/analytic.cpp support/field_draws.cpp support/scratch.cpp fuzz/targets.cpp)
target_link_libraries(phasorbench_core_support PUBLIC phasorbench_core Qt6::Test)
add_library(phasorbench_window_support STATIC support/bench_window.cpp)
target_link_libraries(phasorbench_window_support PUBLIC phasorbench_ui phasorbench_core_support)
foreach(support IN ITEMS phasorbench_core_support phasorbench_window_support)
    target_precompile_headers(${support} PRIVATE <complex> <functional> <random> <QJsonArray> <QJsonObject>
                              <QTemporaryDir> <QTest>)
endforeach()
add_library(phasorbench_stream_support STATIC support/fake_pmu.cpp)
target_link_libraries(phasorbench_stream_support PUBLIC phasorbench_stream Qt6::Network)

# A sanitizer slows the numerics down some thirty times.
set(timeout_s 1200)
if(PHASORBENCH_SANITIZE)
    set(timeout_s 7200)
endif()

# Each tst_*.cpp is one program, named after its place: core/io/tst_csv.cpp is the test core.io.csv.
add_custom_target(engine_tests)
file(GLOB_RECURSE tests CONFIGURE_DEPENDS RELATIVE "${CMAKE_CURRENT_SOURCE_DIR}" tst_*.cpp)
foreach(source IN LISTS tests)
    string(REGEX REPLACE "tst_(.*)\\.cpp" "\\1" name "${source}")
    string(REPLACE "/" "." name "${name}")
    set(support phasorbench_core_support)
    if(name MATCHES "^ui")
        set(support phasorbench_window_support)
    endif()
    add_executable(${name} ${source})
    target_link_libraries(${name} PRIVATE ${support})
    if(name MATCHES "stream")
        # Qt Network brings a definition of its own, which rules out the shared precompiled header.
        target_link_libraries(${name} PRIVATE phasorbench_stream_support)
    else()
        target_precompile_headers(${name} REUSE_FROM ${support})
    endif()
    set_target_properties(${name} PROPERTIES AUTOMOC ON)
    add_test(NAME ${name} COMMAND ${name})
    set_tests_properties(${name} PROPERTIES TIMEOUT ${timeout_s} ENVIRONMENT
        "QT_QPA_PLATFORM=offscreen;QTEST_FUNCTION_TIMEOUT=${timeout_s}000;XDG_CONFIG_HOME=${CMAKE_CURRENT_BINARY_DIR}/config/${name}")
    if(name MATCHES "^core.(engine|analyses|io.comtrade)")
        add_dependencies(engine_tests ${name})
    endif()
endforeach()

add_subdirectory(portability)

add_executable(release_1_0 release_1_0/client.cpp)
target_link_libraries(release_1_0 PRIVATE phasorbench_core)
file(MAKE_DIRECTORY "${CMAKE_CURRENT_BINARY_DIR}/release_1_0_files")
add_test(NAME release_1_0 COMMAND release_1_0 release_1_0_files)

if(Python3_FOUND)
    add_test(NAME translations COMMAND Python3::Interpreter "${PROJECT_SOURCE_DIR}/scripts/translations.py")
    add_test(NAME layers COMMAND Python3::Interpreter "${PROJECT_SOURCE_DIR}/scripts/layers.py")
endif()
