# The numerical half of core links no Qt, so it cannot come to depend on it.
file(GLOB basics CONFIGURE_DEPENDS *.cpp *.h)
phasorbench_sources(sources dsp signal estimators metrics)
add_library(phasorbench_numerics STATIC ${basics} ${sources})
target_include_directories(phasorbench_numerics PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}>)
target_compile_features(phasorbench_numerics PUBLIC cxx_std_20)
target_link_libraries(phasorbench_numerics PRIVATE $<BUILD_INTERFACE:Eigen3::Eigen>)
if(NOT MSVC)
    # Position-independent code would otherwise keep a public function from being inlined, and errno would keep
    # square roots from being taken several at a time. Neither changes a result.
    target_compile_options(phasorbench_numerics PRIVATE -fopenmp-simd -fno-semantic-interposition -fno-math-errno)
endif()
phasorbench_unite(phasorbench_numerics)

# The child process in which a user's shared library runs.
add_executable(phasorbench-library-host "${PROJECT_SOURCE_DIR}/resources/plugins/library_host.cpp")
target_include_directories(phasorbench-library-host PRIVATE "${PROJECT_SOURCE_DIR}")
target_link_libraries(phasorbench-library-host PRIVATE ${CMAKE_DL_LIBS})
set_target_properties(phasorbench-library-host PROPERTIES RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}")
phasorbench_use_utf8(phasorbench-library-host)

if(PHASORBENCH_WITHOUT_QT)
    return()
endif()

phasorbench_sources(sources standards io engine analyses project)
list(FILTER sources EXCLUDE REGEX "/core/engine/stream/[^/]*$")
add_library(phasorbench_core STATIC ${sources})
target_link_libraries(phasorbench_core PUBLIC phasorbench_numerics Qt6::Core PRIVATE Threads::Threads)
add_dependencies(phasorbench_core phasorbench-library-host)
foreach(name sndfile matio zip pcap)
    # On Windows, two of them are libmatio.lib and wpcap.lib.
    find_library(${name}_library NAMES ${name} lib${name} w${name} REQUIRED)
    find_path(${name}_headers ${name}.h REQUIRED)
    target_link_libraries(phasorbench_core PRIVATE ${${name}_library})
    target_include_directories(phasorbench_core SYSTEM PRIVATE ${${name}_headers})
endforeach()
# Debian keeps HDF5, which matio needs too, in a folder of its own.
find_library(hdf5_library NAMES hdf5_serial hdf5 REQUIRED)
find_path(hdf5_headers hdf5.h PATH_SUFFIXES hdf5/serial REQUIRED)
target_link_libraries(phasorbench_core PRIVATE ${hdf5_library})
set_source_files_properties(io/matlab/level_7_3.cpp PROPERTIES COMPILE_FLAGS
                            "${CMAKE_INCLUDE_SYSTEM_FLAG_CXX}\"${hdf5_headers}\"")
if(MSVC)
    # HDF5's constants are variables in its DLL.
    target_compile_definitions(phasorbench_core PRIVATE H5_BUILT_AS_DYNAMIC_LIB)
endif()
target_precompile_headers(phasorbench_core PRIVATE <algorithm> <complex> <functional> <map> <QFile> <QJsonObject>)
target_compile_definitions(phasorbench_core PRIVATE PHASORBENCH_VERSION="${PROJECT_VERSION}")
phasorbench_optimise(phasorbench_core 2)
phasorbench_resources(phasorbench_core profiles/*.json presets/*.json papers/*.json plugins/*.py)
phasorbench_unite(phasorbench_core)
include(compatibility.cmake)

# Only this target opens sockets, so a program that uses the installed core needs no Qt Network.
phasorbench_sources(sources engine/stream)
add_library(phasorbench_stream STATIC ${sources})
target_link_libraries(phasorbench_stream PUBLIC phasorbench_core PRIVATE Qt6::Network Threads::Threads)
target_precompile_headers(phasorbench_stream PRIVATE <algorithm> <complex> <functional> <map> <QFile> <QJsonObject>)
phasorbench_optimise(phasorbench_stream 2)
phasorbench_unite(phasorbench_stream)

if(PHASORBENCH_SANITIZE)
    # Unoptimised, these are too slow to run a compliance suite or a fuzzer.
    target_compile_options(phasorbench_numerics PRIVATE -O1)
    target_compile_options(phasorbench_core PRIVATE -O1)
endif()
if(PHASORBENCH_SANITIZE MATCHES fuzzer)
    # Loop counts in the numerics would pass for new coverage, and draw the fuzzer away from the parsers.
    target_compile_options(phasorbench_numerics PRIVATE -fno-sanitize=fuzzer-no-link)
endif()
