cmake_minimum_required(VERSION 3.22)
project(PhasorBench VERSION 1.0.0 DESCRIPTION "A test bench for synchrophasor estimators" LANGUAGES CXX)

option(PHASORBENCH_STRICT "Turn on strict warnings, as errors" OFF)
option(PHASORBENCH_TESTS "Build the tests" ON)
option(PHASORBENCH_UNITY "Compile the files of a folder together: a quicker first build, and a slower small change" ON)
set(PHASORBENCH_SANITIZE "" CACHE STRING "What to give -fsanitize, such as address,undefined")

if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()
set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_OPTIMIZE_DEPENDENCIES ON)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)

include(GNUInstallDirs)
find_package(Qt6 6.4 REQUIRED COMPONENTS Core Network Widgets Charts Svg)
find_package(Eigen3 3.4 REQUIRED NO_MODULE)
find_package(Threads REQUIRED)

if(MSVC)
    add_compile_options(/utf-8)
else()
    # No fused multiply-add unless the code asks for it, so that results do not depend on the compiler's choices.
    add_compile_options(-ffp-contract=off)
    if(PHASORBENCH_STRICT)
        add_compile_options(-Wall -Wextra -Wpedantic -Wshadow -Wconversion -Wno-sign-conversion -Wold-style-cast
                            -Wnon-virtual-dtor -Woverloaded-virtual -Wno-missing-field-initializers -Werror)
    endif()
    if(PHASORBENCH_SANITIZE)
        add_compile_options(-fsanitize=${PHASORBENCH_SANITIZE} -fno-sanitize-recover=all -g1 -D_GLIBCXX_ASSERTIONS)
        add_link_options(-fsanitize=${PHASORBENCH_SANITIZE})
    endif()
    if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU" AND CMAKE_CXX_COMPILER_VERSION VERSION_LESS 13)
        # GCC 12 raises these inside std::string itself (GCC bug 105329).
        add_compile_options(-Wno-restrict -Wno-stringop-overflow)
    endif()
endif()

# The sources in the given folders and below, so that adding a file needs no change here.
function(phasorbench_sources result)
    list(TRANSFORM ARGN APPEND "/*.cpp" OUTPUT_VARIABLE sources)
    list(TRANSFORM ARGN APPEND "/*.h" OUTPUT_VARIABLE headers)
    file(GLOB_RECURSE files CONFIGURE_DEPENDS ${sources} ${headers})
    set(${result} ${files} PARENT_SCOPE)
endfunction()

# Compiles the files under resources/ that match the patterns into a target, where they are ":/folder/name".
function(phasorbench_resources target)
    list(TRANSFORM ARGN PREPEND "${PROJECT_SOURCE_DIR}/resources/")
    file(GLOB files CONFIGURE_DEPENDS ${ARGN})
    qt_add_resources(${target} ${target}_files PREFIX "/" BASE "${PROJECT_SOURCE_DIR}/resources" FILES ${files}
                     OUTPUT_TARGETS objects)
    set_target_properties(${target} PROPERTIES RESOURCE_TARGETS "${objects}")
endfunction()

# Only the numerics gain from the heaviest optimisation; the rest builds much faster at a lower level.
function(phasorbench_optimise target level)
    if(NOT MSVC)
        target_compile_options(${target} PRIVATE $<$<CONFIG:Release>:-O${level}>)
    endif()
endfunction()

# Headers and templates take most of a file's time, so neighbours are compiled as one. Their private names must then
# differ, which scripts/layers.py checks.
function(phasorbench_unite target)
    set(files_in_a_unit 10)
    get_target_property(sources ${target} SOURCES)
    list(FILTER sources INCLUDE REGEX "\\.cpp$")
    foreach(source IN LISTS sources)
        cmake_path(GET source PARENT_PATH folder)
        cmake_path(IS_PREFIX CMAKE_CURRENT_SOURCE_DIR "${folder}" is_own)
        if(is_own)
            file(RELATIVE_PATH folder "${PROJECT_SOURCE_DIR}" "${folder}")
            string(MAKE_C_IDENTIFIER "${folder}" name)
            list(LENGTH in_${name} count)
            list(APPEND in_${name} "${source}")
            math(EXPR unit "${count} / ${files_in_a_unit}")
            set_source_files_properties("${source}" PROPERTIES UNITY_GROUP ${name}_${unit})
        endif()
    endforeach()
    set_target_properties(${target} PROPERTIES UNITY_BUILD ${PHASORBENCH_UNITY} UNITY_BUILD_MODE GROUP)
endfunction()

add_subdirectory(core)
add_subdirectory(ui)
add_subdirectory(app)
include(resources/package/install.cmake)

if(PHASORBENCH_TESTS)
    enable_testing()
    add_subdirectory(tests)
endif()
